package dev.bobbin.tcl;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The Java in the manual gives what its comments say. */
class ManualTest {
    @ParameterizedTest
    @ValueSource(strings = {"tcl.md", "tcl-events.md", "tcl-saving.md"})
    void everyResultIsReachedAndRight(String name, @TempDir Path folder) throws Exception {
        String page = Files.readString(Path.of(System.getProperty("bobbin.root"), "docs", name));
        String blocks = Pattern.compile("(?s)```java\\R(.*?)```")
                .matcher(page)
                .results()
                .map(block -> "{" + block.group(1) + "}")
                .collect(Collectors.joining());
        Pattern claim = Pattern.compile("(String (\\w+) = .*;) // (.*)");
        Path source = Files.writeString(
                folder.resolve("Page.java"), """
                import dev.bobbin.backend.*; import dev.bobbin.tcl.*; import dev.bobbin.vm.*;
                import java.nio.charset.*; import java.nio.file.*; import java.util.*;
                public class Page { public static void run(Path folder, List<String> seen) throws Exception { %s } }
                """.formatted(claim.matcher(blocks).replaceAll("$1 seen.add($2);")));
        assertEquals(
                0,
                ToolProvider.getSystemJavaCompiler()
                        .run(
                                null,
                                null,
                                null,
                                "-proc:none",
                                "-cp",
                                System.getProperty("java.class.path"),
                                source.toString()));
        List<String> seen = new ArrayList<>();
        try (URLClassLoader loader =
                new URLClassLoader(new URL[] {folder.toUri().toURL()}, Tcl.class.getClassLoader())) {
            loader.loadClass("Page").getMethod("run", Path.class, List.class).invoke(null, folder, seen);
        }
        assertFalse(seen.isEmpty());
        assertEquals(claim.matcher(blocks).results().map(line -> line.group(3)).toList(), seen);
    }
}
