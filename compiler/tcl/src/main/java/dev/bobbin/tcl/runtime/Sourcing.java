package dev.bobbin.tcl.runtime;

import dev.bobbin.tcl.value.Completion;
import dev.bobbin.tcl.value.Value;

/** The end of a file that is being evaluated. */
final class Sourcing extends Callback {
    private final String outerScript;
    private final String file;

    Sourcing(String outerScript, String file) {
        this.outerScript = outerScript;
        this.file = file;
    }

    @Override
    protected Value succeed(Interp in, Value result) {
        in.scriptName = outerScript;
        return result;
    }

    @Override
    protected Value fail(Interp in, Completion completion) {
        in.scriptName = outerScript;
        return Completions.leaveLevel(completion.note("file \"" + file + "\" line " + completion.line));
    }
}
