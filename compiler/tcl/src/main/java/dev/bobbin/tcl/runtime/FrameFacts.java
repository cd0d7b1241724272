package dev.bobbin.tcl.runtime;

import dev.bobbin.backend.Source;
import dev.bobbin.tcl.value.Ambient;
import dev.bobbin.tcl.value.ListSyntax;
import dev.bobbin.tcl.value.TclDict;
import dev.bobbin.tcl.value.TclList;
import dev.bobbin.tcl.value.Value;
import dev.bobbin.vm.Position;
import dev.bobbin.vm.dialect.Frame;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** What {@code info frame} says of a level: the command that is running there, and where that stands. */
public final class FrameFacts {
    private FrameFacts() {}

    /**
     * The facts of a frame at or below the current one.
     *
     * @param asking the words of the command that wants them
     */
    public static TclDict of(Interp in, CallFrame frame, Value[] asking, UnaryOperator<Value> fullFileName) {
        CallFrame callee = in.frame.atLevel(frame.level + 1L);
        Position place = callee == null ? in.machine().position() : placeOfCall(in, callee);
        boolean isInFile = place != null && !place.file().equals(Unit.NO_FILE);
        TclDict facts = TclDict.EMPTY
                .with("type", Value.of(isInFile ? "source" : frame.procedure == null ? "eval" : "proc"))
                .with("line", Value.of(place == null ? 1 : Math.max(1, place.line())));
        if (place != null && isInFile) {
            facts = facts.with("file", fullFileName.apply(Value.of(place.file())));
        }
        facts = facts.with("cmd", commandAt(frame, place, callee == null ? asking : callee.words));
        if (frame.context instanceof Members method) {
            facts = method.describe(facts);
        }
        CommandEntry entry = frame.procedure == null ? null : frame.procedure.entry;
        return (entry == null ? facts : facts.with("proc", Value.of(entry.fullName())))
                .with("level", Value.of(in.frame.level - frame.level));
    }

    /** Only a procedure has a frame in the core from which to find its caller's. */
    private static @Nullable Position placeOfCall(Interp in, CallFrame callee) {
        Frame caller =
                callee.procedure == null ? null : callee.slots(in.machine()).caller();
        return caller == null ? null : caller.position();
    }

    /** The command as it was written if that is in the frame's own body, and otherwise its words. */
    private static Value commandAt(CallFrame frame, @Nullable Position place, Value[] words) {
        Unit body = frame.callee;
        if (body != null && place != null && place.line() > 0) {
            Source source = body.compiled.source();
            int start = source.name().equals(place.file()) ? source.offsetOf(place) : -1;
            int end = body.compiled.commandEnds().getIfAbsent(start, start);
            if (end > start) {
                Ambient.charge(end - start, 2L * (end - start));
                return Value.of(source.text().substring(start, end));
            }
        }
        // The first word may hold an ensemble and its subcommand.
        return ListSyntax.concat(new Value[] {words[0], TclList.copyOf(words, 1, words.length)}, 0);
    }
}
