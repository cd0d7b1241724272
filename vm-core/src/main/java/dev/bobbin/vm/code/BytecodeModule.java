package dev.bobbin.vm.code;

import dev.bobbin.vm.ErrorCode;
import dev.bobbin.vm.Position;
import dev.bobbin.vm.Program;
import dev.bobbin.vm.VerifyException;
import dev.bobbin.vm.dialect.Dialect;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a compiler produces: functions, the first of which is the entry. Immutable, and not yet verified;
 * {@link Program#link} does that.
 *
 * @param sourceName the file that errors name
 * @param sourceText the source, for the line that an error shows; null if it is not at hand
 * @param language the language that it was compiled from, such as {@code walc}
 * @param languageVersion the version of that language, in whatever form it has for one; or 0
 * @param dialect the instructions and rules that it uses beyond the core's
 * @param doubleInputs whether integers that the host passes in become doubles, for a language that has no others
 * @param imports the host functions that it calls
 * @param functions its functions, at least one
 * @param definitions what its source defines: the procedures, then the classes, then the methods
 */
public record BytecodeModule(
        String sourceName,
        @Nullable String sourceText,
        String language,
        int languageVersion,
        Dialect dialect,
        boolean doubleInputs,
        List<HostImport> imports,
        List<FunctionCode> functions,
        List<Definition> definitions) {
    /** Copies the lists, and puts the definitions in order. */
    public BytecodeModule {
        if (functions.isEmpty()) {
            throw new IllegalArgumentException("a module needs a function");
        }
        imports = List.copyOf(imports);
        functions = List.copyOf(functions);
        definitions = definitions.isEmpty()
                ? List.of()
                : definitions.stream()
                        .sorted(Comparator.comparingInt(BytecodeModule::sectionOf))
                        .toList();
    }

    /** A module with no language version and no definitions. */
    public BytecodeModule(
            String sourceName,
            @Nullable String sourceText,
            String language,
            Dialect dialect,
            boolean doubleInputs,
            List<HostImport> imports,
            List<FunctionCode> functions) {
        this(sourceName, sourceText, language, 0, dialect, doubleInputs, imports, functions, List.of());
    }

    private static int sectionOf(Definition definition) {
        return definition instanceof Definition.Procedure ? 0 : definition instanceof Definition.Type ? 1 : 2;
    }

    /** A raw Walc stream as a module of one wide function. */
    public static BytecodeModule ofStream(String name, byte[] stream) {
        FunctionCode main = new FunctionCode(
                "main",
                Encoding.WIDE,
                Bytes.copyOf(stream),
                0,
                0,
                0,
                List.of(),
                List.of(),
                List.of(),
                List.of(),
                SourceMap.EMPTY);
        return new BytecodeModule(name, null, "walc", Dialect.CORE, true, List.of(), List.of(main));
    }

    /** The entry function. */
    public FunctionCode main() {
        return functions.get(0);
    }

    /**
     * Checks that it was compiled from a language.
     *
     * @throws VerifyException with {@link ErrorCode#UNSUPPORTED_FORMAT} if it was not
     */
    public void requireLanguage(String expected) {
        if (!language.equals(expected)) {
            throw new VerifyException(
                    ErrorCode.UNSUPPORTED_FORMAT,
                    sourceName + ": this program's language is " + language + ", not " + expected,
                    null);
        }
    }

    /** Where an instruction came from: its line and column if those are known, or else its byte offset. */
    public Position positionOf(FunctionCode function, int codeOffset) {
        SourceMap map = function.sourceMap();
        int entry = map.entryAt(codeOffset);
        return entry < 0
                ? Position.atByte(sourceName, codeOffset)
                : Position.inText(sourceName, map.line(entry), map.column(entry), sourceText);
    }

    /** An error at a byte offset of a function, for the caller to throw. */
    public VerifyException errorAt(FunctionCode function, int codeOffset, ErrorCode code, String reason) {
        Position position = positionOf(function, codeOffset);
        boolean needsName = position.line() == 0 && functions.size() > 1;
        return new VerifyException(
                code, needsName ? reason + " (in function " + function.name() + ")" : reason, position);
    }

    @Override
    public String toString() {
        return language + " module " + sourceName;
    }
}
