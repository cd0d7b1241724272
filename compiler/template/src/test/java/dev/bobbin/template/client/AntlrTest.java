package dev.bobbin.template.client;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.bobbin.template.STGroup;
import dev.bobbin.template.oracle.RelocatingLoader;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** ANTLR writes all its code and messages through StringTemplate. On ours it must write what it does on its own. */
class AntlrTest {
    private static final ClassLoader STOCK = AntlrTest.class.getClassLoader();
    private static final ClassLoader RELOCATED = new RelocatingLoader("org.antlr.");
    private static final String GRAMMARS = "RecipeLexer.g4 RecipeParser.g4 Ledger.g4";

    @TempDir
    Path folder;

    /** The files of one run by name, and all that it printed but for Java stack frames. */
    private record Result(Map<String, String> files, String printed) {}

    @Test
    void theRelocatedToolCanReachOnlyOurTemplates() throws ReflectiveOperationException {
        Class<?> generator = RELOCATED.loadClass("org.antlr.v4.codegen.CodeGenerator");
        assertEquals(STGroup.class, generator.getMethod("getTemplates").getReturnType());
        assertThrows(ClassNotFoundException.class, () -> RELOCATED.loadClass("org.stringtemplate.v4.ST"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"Cpp", "CSharp", "Dart", "Go", "Java", "JavaScript", "PHP", "Python3", "Swift", "TypeScript"})
    void generatesTheSameCode(String language) throws Exception {
        Result result = compare("-Dlanguage=" + language + " -listener -visitor -package kitchen " + GRAMMARS);
        // Some targets have faults in their templates, of which both tools warn.
        assertFalse(result.printed().contains("error("), result::printed);
        for (String part : List.of("lexer", "parser", "listener", "visitor")) {
            assertTrue(
                    result.files().keySet().stream()
                            .map(name -> name.toLowerCase(Locale.ROOT))
                            .anyMatch(name -> name.startsWith("ledger") && name.contains(part)),
                    part);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"-no-listener -Xforce-atn Ledger.g4", "-atn RecipeLexer.g4 RecipeParser.g4"})
    void generatesTheSameUnderOtherOptions(String arguments) throws Exception {
        assertFalse(compare(arguments).files().isEmpty());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Faulty.g4",
                "-message-format gnu -long-messages Faulty.g4",
                "-message-format vs2005 Faulty.g4",
                "-depend Ledger.g4"
            })
    void printsTheSameMessages(String arguments) throws Exception {
        assertTrue(compare(arguments).printed().contains(".g4"));
    }

    private Result compare(String arguments) throws Exception {
        Result expected = run(STOCK, arguments);
        Result found = run(RELOCATED, arguments);
        assertEquals(expected.printed(), found.printed());
        assertEquals(expected.files().keySet(), found.files().keySet());
        expected.files()
                .forEach(
                        (name, text) -> assertSameText(name, text, found.files().get(name)));
        return found;
    }

    private static void assertSameText(String name, String expected, String found) {
        String[] theirs = expected.split("\n", -1);
        String[] ours = found.split("\n", -1);
        for (int line = 0; line < Math.min(theirs.length, ours.length); line++) {
            assertEquals(theirs[line], ours[line], name + ":" + (line + 1));
        }
        assertEquals(theirs.length, ours.length, name);
    }

    private Result run(ClassLoader loader, String arguments) throws Exception {
        Path grammars = Path.of(AntlrTest.class.getResource("/grammars").toURI());
        List<String> words = new ArrayList<>(List.of("-encoding", "UTF-8", "-Xexact-output-dir"));
        words.addAll(List.of("-o", folder.toString(), "-lib", grammars.toString()));
        for (String word : arguments.split(" ")) {
            words.add(word.endsWith(".g4") ? grammars.resolve(word).toString() : word);
        }
        ByteArrayOutputStream printed = new ByteArrayOutputStream();
        PrintStream out = System.out;
        PrintStream err = System.err;
        try (PrintStream capture = new PrintStream(printed, true, StandardCharsets.UTF_8)) {
            System.setOut(capture);
            System.setErr(capture);
            Class<?> tool = loader.loadClass("org.antlr.v4.Tool");
            Object instance = tool.getConstructor(String[].class).newInstance((Object) words.toArray(String[]::new));
            tool.getMethod("processGrammarsOnCommandLine").invoke(instance);
        } finally {
            System.setOut(out);
            System.setErr(err);
        }
        String messages = printed.toString(StandardCharsets.UTF_8)
                .replaceAll("(?m)^\\t(at|\\.\\.\\.) .*\\R", "")
                .replace("org.stringtemplate.v4", "dev.bobbin.template");
        return new Result(takeFiles(), messages);
    }

    /** Empties the folder, so that both tools can be given the same paths. */
    private Map<String, String> takeFiles() throws IOException {
        Map<String, String> files = new TreeMap<>();
        try (Stream<Path> all = Files.list(folder)) {
            for (Path file : all.toList()) {
                files.put(file.getFileName().toString(), Files.readString(file, StandardCharsets.ISO_8859_1));
                Files.delete(file);
            }
        }
        return files;
    }
}
