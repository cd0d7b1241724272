package dev.bobbin.walc;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.bobbin.backend.Source;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the examples of the README and the pages on Walc, streams, limits and compiled files as they stand there. */
class ManualTest {
    private static List<MatchResult> find(String regex, int atLeast) throws IOException {
        Path root = Path.of(System.getProperty("bobbin.root"));
        StringBuilder manual = new StringBuilder();
        for (String page :
                List.of("README.md", "docs/walc.md", "docs/streams.md", "docs/limits.md", "docs/compiled-files.md")) {
            manual.append(Source.read(root.resolve(page)).text());
        }
        List<MatchResult> found =
                Pattern.compile(regex).matcher(manual).results().toList();
        assertTrue(found.size() >= atLeast, regex);
        return found;
    }

    @Test
    void formulasGiveTheirValues() throws IOException {
        List<MatchResult> examples = new ArrayList<>(find("(?m)^\\| `([^`]+)` \\| `([^`]+)` \\|$", 10));
        examples.addAll(find("(?s)```walc\n(.*?)# gives (\\S+)\n```", 1));
        for (MatchResult example : examples) {
            assertEquals(example.group(2), Outcomes.agreed(example.group(1)), example.group(1));
        }
    }

    @Test
    void faultsGiveTheirMessages() throws IOException {
        for (MatchResult row : find("(?m)^\\| `([^`]+)` \\| `(\\w+)` \\| (\\d+) \\| `([^`]+)` \\|$", 5)) {
            assertEquals(row.group(2) + " at 1:" + row.group(3) + ": " + row.group(4), Outcomes.agreed(row.group(1)));
        }
    }

    /** A comment after a declaration is the text of the variable's value. */
    @Test
    void javaGivesWhatItsCommentsSay(@TempDir Path folder) throws Exception {
        Pattern commented = Pattern.compile("(\\w+) = [^\n]*; +// (.*)");
        List<String> expected = new ArrayList<>();
        StringBuilder code = new StringBuilder("""
                import dev.bobbin.backend.*;
                import dev.bobbin.vm.*;
                import dev.bobbin.walc.*;
                import dev.bobbin.vm.code.*;
                import java.io.*;
                import java.nio.file.*;
                import java.time.*;
                import java.util.*;
                import java.util.function.*;
                public class Manual { public static void run(List<String> seen, Path folder) throws Exception {
                """);
        for (MatchResult block : find("(?s)```java\n(.*?)```", 7)) {
            code.append("{\n").append(block.group(1));
            commented.matcher(block.group(1)).results().forEach(line -> {
                code.append("seen.add(String.valueOf(").append(line.group(1)).append("));\n");
                expected.add(line.group(2));
            });
            code.append("}\n");
        }
        Path file = Files.writeString(folder.resolve("Manual.java"), code.append("}}"));
        String classPath = System.getProperty("java.class.path");
        assertEquals(0, ToolProvider.getSystemJavaCompiler().run(null, null, null, "-cp", classPath, file.toString()));
        List<String> seen = new ArrayList<>();
        try (URLClassLoader loader = new URLClassLoader(
                new URL[] {folder.toUri().toURL()}, getClass().getClassLoader())) {
            loader.loadClass("Manual").getMethod("run", List.class, Path.class).invoke(null, seen, folder);
        }
        assertEquals(expected, seen);
    }
}
