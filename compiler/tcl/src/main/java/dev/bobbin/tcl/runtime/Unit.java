package dev.bobbin.tcl.runtime;

import static java.util.Objects.requireNonNull;

import dev.bobbin.backend.Source;
import dev.bobbin.tcl.codegen.Compiled;
import dev.bobbin.tcl.codegen.Constants;
import dev.bobbin.tcl.math.MathFunction;
import dev.bobbin.tcl.saved.SavedText;
import dev.bobbin.tcl.syntax.Parser;
import dev.bobbin.tcl.value.Ambient;
import dev.bobbin.tcl.value.Completion;
import dev.bobbin.tcl.value.Text;
import dev.bobbin.tcl.value.Value;
import dev.bobbin.vm.Closure;
import dev.bobbin.vm.Hosts;
import dev.bobbin.vm.Position;
import dev.bobbin.vm.Program;
import dev.bobbin.vm.Sized;
import dev.bobbin.vm.code.BytecodeModule;
import dev.bobbin.vm.code.Constant;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Compiled code that has been linked for one interpreter. */
public final class Unit implements Sized {
    /** What positions call a script that is in no file. */
    public static final String NO_FILE = "<script>";

    private static final int LONGEST_COMMAND = 150;
    private static final int FIXED_BYTES = 2048;
    private static final int BYTES_PER_CODE_BYTE = 40;

    public final Compiled compiled;
    final Closure code;

    /** The saved code of the bodies in its source, if it came from a file. */
    final @Nullable SavedText saved;

    /** Where and when its assumptions were last found to hold. */
    private @Nullable Namespace heldIn;

    private int heldAt;

    /** Links code that holds in a namespace now. */
    public Unit(Compiled compiled, Interp in, @Nullable Namespace namespace) {
        this(compiled, in, namespace, null);
    }

    Unit(Compiled compiled, Interp in, @Nullable Namespace namespace, @Nullable SavedText saved) {
        this.saved = saved;
        BytecodeModule plain = compiled.module();
        this.compiled = compiled;
        this.heldIn = namespace == null ? null : namespace.scope;
        this.heldAt = in.namespaces.epoch;
        Ambient.charge(plain.main().code().length() + 100L, ownBytes());
        BytecodeModule bound = new BytecodeModule(
                plain.sourceName(),
                plain.sourceText(),
                plain.language(),
                new TclDialect(this),
                false,
                List.of(),
                plain.functions());
        this.code =
                requireNonNull(Program.link(bound, Hosts.none()).instantiate().get(0));
    }

    /** Whether each command that was compiled in line still means that built-in in a namespace. */
    @SuppressWarnings("ReferenceEquality")
    public boolean holdsIn(Namespace namespace, Interp in) {
        return (heldIn == namespace.scope && heldAt == in.namespaces.epoch) || recheck(namespace.scope, in);
    }

    private boolean recheck(Namespace namespace, Interp in) {
        Ambient.charge(8L * compiled.assumptions().size(), 0);
        for (Map.Entry<List<String>, String> assumption : compiled.assumptions().entrySet()) {
            if (!assumption.getValue().equals(in.scripts.builtinOf(namespace, assumption.getKey()))) {
                return false;
            }
        }
        heldIn = namespace;
        heldAt = in.namespaces.epoch;
        return true;
    }

    /** Adds to an error's {@code errorInfo} the command of this code that it is leaving. */
    void log(Completion error) {
        Position place = error.here != null ? error.here : error.position();
        if (!error.isError() || place == null || place.line() == 0) {
            return;
        }
        Source source = compiled.source();
        if (error.placeInFile == null && !source.name().equals(NO_FILE)) {
            error.placeInFile = place;
        }
        int start = source.offsetOf(place);
        int end = compiled.commandEnds().getIfAbsent(start, start);
        if (!error.isLogged && end > start) {
            String command = source.text().substring(start, Math.min(end, start + LONGEST_COMMAND));
            error.info = error.info == null
                    ? new StringBuilder(error.result.text()).append("\n    while executing\n\"")
                    : error.info.append("\n    invoked from within\n\"");
            error.info.append(command).append(end - start > LONGEST_COMMAND ? "...\"" : "\"");
            error.line = place.line() - source.position(compiled.start()).line() + 1;
            Ambient.charge(command.length(), 2L * command.length());
        }
        error.isLogged = false;
    }

    /** The run-time form of a constant: see {@link Constants}. */
    Object valueOf(Constant constant) {
        if (constant instanceof Constant.Text text) {
            return Value.of(text.value());
        }
        List<Constant> fields = ((Constant.Sequence) constant).items();
        return switch (text(fields.get(0))) {
            case Constants.COMMAND -> new CallSite(text(fields.get(1)), Value.of(text(fields.get(2))));
            case Constants.VARIABLE -> new VariableSite(text(fields.get(1)), number(fields.get(2)));
            case Constants.FUNCTION -> MathFunction.named(text(fields.get(1)));
            default -> word(number(fields.get(1)), number(fields.get(2)));
        };
    }

    private Value word(int start, int end) {
        String text = compiled.source().text();
        Objects.checkFromToIndex(start, end, text.length());
        Text.Origin origin = new Text.Origin(compiled.source(), start, end);
        boolean isEnclosed = start > 0 && (text.charAt(start - 1) == '{' || text.charAt(start - 1) == '"');
        Ambient.charge(isEnclosed ? (end - start) / 8 : 0, isEnclosed ? end - start : 0);
        Value word = isEnclosed ? Text.at(origin, Parser.bracedText(text, start, end)) : new Remainder(origin);
        if (saved != null) {
            word.remember(saved);
        }
        return word;
    }

    private static String text(Constant text) {
        return ((Constant.Text) text).value();
    }

    private static int number(Constant number) {
        return (int) ((Constant.Int) number).value();
    }

    @Override
    public long ownBytes() {
        return FIXED_BYTES
                + (long) BYTES_PER_CODE_BYTE * compiled.module().main().code().length();
    }

    @Override
    public void forEachPart(Consumer<@Nullable Object> visitor) {
        visitor.accept(compiled.source().text());
        visitor.accept(saved);
    }
}
