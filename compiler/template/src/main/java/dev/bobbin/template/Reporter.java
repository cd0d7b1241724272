package dev.bobbin.template;

import dev.bobbin.template.misc.ErrorType;
import dev.bobbin.template.misc.Misc;
import dev.bobbin.template.misc.STCompiletimeMessage;
import dev.bobbin.template.misc.STGroupCompiletimeMessage;
import dev.bobbin.template.misc.STLexerMessage;
import dev.bobbin.template.misc.STMessage;
import dev.bobbin.template.runtime.GroupState;
import dev.bobbin.template.syntax.Problem;
import dev.bobbin.template.syntax.Problems;
import dev.bobbin.vm.CompileException;
import dev.bobbin.vm.ErrorCode;
import dev.bobbin.vm.Position;
import java.util.Locale;

/** Tells a group's listener of the faults that compiling finds; or in strict mode, throws the first. */
record Reporter(STGroup group) implements Problems {
    /** What positions call a template that is a string of the program's. */
    static final String NO_FILE = "<template>";

    boolean isStrict() {
        return GroupState.of(group).settings().strict();
    }

    @Override
    public void report(Problem problem) {
        ErrorType type = problem.type();
        Position place = problem.position();
        if (isStrict()) {
            String reason = type == ErrorType.NO_DEFAULT_VALUE
                    ? "this option needs a value"
                    : String.format(
                            Locale.ROOT, type.message, problem.arguments().toArray());
            throw new CompileException(codeOf(type), reason, place);
        }
        String file = place == null || place.file().equals(NO_FILE) ? null : Misc.getFileName(place.file());
        group.getListener()
                .compileTimeError(
                        switch (problem.level()) {
                            case CHARACTERS -> new STLexerMessage(type, file, place, problem.arguments());
                            case TEMPLATE -> new STCompiletimeMessage(type, file, place, problem.arguments());
                            case GROUP -> new STGroupCompiletimeMessage(type, file, place, problem.arguments());
                        });
    }

    void cannotRead(String file, Exception cause) {
        if (isStrict()) {
            throw cause instanceof CompileException placed
                    ? placed
                    : new CompileException(
                            ErrorCode.UNKNOWN_NAME, "cannot read " + file + ": " + cause.getMessage(), null);
        }
        group.getListener().IOError(new STMessage(ErrorType.CANT_LOAD_GROUP_FILE, null, cause, file));
    }

    private static ErrorCode codeOf(ErrorType type) {
        return switch (type) {
            case ALIAS_TARGET_UNDEFINED,
                    NO_SUCH_REGION,
                    NO_SUCH_OPTION,
                    CANT_IMPORT,
                    REF_TO_IMPLICIT_ATTRIBUTE_OUT_OF_SCOPE -> ErrorCode.UNKNOWN_NAME;
            case ANON_ARGUMENT_MISMATCH -> ErrorCode.WRONG_ARGUMENT_COUNT;
            default -> ErrorCode.SYNTAX;
        };
    }
}
