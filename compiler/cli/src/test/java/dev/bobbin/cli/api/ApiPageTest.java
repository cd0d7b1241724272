package dev.bobbin.cli.api;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.bobbin.backend.Source;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Holds {@code docs/api.md} against the code. */
class ApiPageTest {
    private static final Path ROOT = Path.of(System.getProperty("bobbin.root"));
    private static final Pattern CLAIM = Pattern.compile("(\\w+) = .*; // (.*)");

    private static String page() throws IOException {
        return Source.read(ROOT.resolve("docs/api.md")).text();
    }

    private static List<String> find(Pattern pattern, int group, String text) {
        return pattern.matcher(text).results().map(match -> match.group(group)).toList();
    }

    @Test
    void theExamplesGiveWhatTheirCommentsSay(@TempDir Path folder) throws Exception {
        String blocks = find(Pattern.compile("(?s)```java\n(.*?)```"), 1, page()).stream()
                .collect(Collectors.joining("} {", "{", "}"));
        String recording = CLAIM.matcher(blocks).replaceAll("$0\nseen.add(String.valueOf($1));");
        Path file = Files.writeString(folder.resolve("Page.java"), """
                import dev.bobbin.backend.*; import dev.bobbin.froth.*; import dev.bobbin.tcl.*;
                import dev.bobbin.tclweb.*; import dev.bobbin.template.*; import dev.bobbin.vm.*;
                import dev.bobbin.walc.*; import java.nio.file.*; import java.time.*; import java.util.*;
                public class Page { public static void run(Path folder, List<String> seen) throws Exception { %s } }
                """.formatted(recording));
        String[] arguments = {"-proc:none", "-cp", System.getProperty("java.class.path"), file.toString()};
        assertEquals(0, ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments));
        List<String> seen = new ArrayList<>();
        try (URLClassLoader loader = new URLClassLoader(
                new URL[] {folder.toUri().toURL()}, getClass().getClassLoader())) {
            loader.loadClass("Page").getMethod("run", Path.class, List.class).invoke(null, folder, seen);
        }
        assertFalse(seen.isEmpty());
        assertEquals(find(CLAIM, 2, blocks), seen);
    }

    @Test
    void theTableNamesOnlyWhatIsExported() throws Exception {
        String surface = Surface.types(ROOT).stream()
                .flatMap(type -> Surface.linesOf(type).stream())
                .collect(Collectors.joining("\n", "", "\n"));
        String table = page().substring(page().indexOf("| Compile |"), page().indexOf("\n\n- "));
        for (String code : find(Pattern.compile("`([^`]+)`"), 1, table)) {
            String bare = code.replaceAll("\\([^)]*\\)|new |\\b[a-z]+\\.(?=[a-z])", " ");
            for (String name : find(Pattern.compile("\\w+"), 0, bare)) {
                assertTrue(
                        Pattern.compile("[ .$]" + name + "[ ($\n]")
                                .matcher(surface)
                                .find(),
                        name + " in " + code);
            }
        }
    }
}
