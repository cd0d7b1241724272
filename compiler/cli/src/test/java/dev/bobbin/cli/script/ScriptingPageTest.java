package dev.bobbin.cli.script;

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
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The Java in docs/scripting.md gives what its comments say. */
class ScriptingPageTest {
    @Test
    void everyResultIsReachedAndRight(@TempDir Path folder) throws Exception {
        String page = Files.readString(Path.of(System.getProperty("bobbin.root"), "docs", "scripting.md"));
        String blocks = Pattern.compile("(?s)```java\\R(.*?)```")
                .matcher(page)
                .results()
                .map(block -> "{" + block.group(1) + "}")
                .collect(Collectors.joining());
        Pattern claim = Pattern.compile("(\\w+ (\\w+) = .*;) // (.*)");
        Path source = Files.writeString(folder.resolve("Page.java"), """
                import dev.bobbin.vm.*; import java.io.*; import java.util.*; import java.util.function.*;
                import javax.script.*;
                public class Page { public static void run(List<String> seen) throws Exception { %s } }
                """.formatted(
                        claim.matcher(blocks).replaceAll("$1 seen.add(\"\" + $2);")));
        String[] arguments = {"-proc:none", "-cp", System.getProperty("java.class.path"), source.toString()};
        assertEquals(0, ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments));
        List<String> seen = new ArrayList<>();
        try (URLClassLoader loader = new URLClassLoader(
                new URL[] {folder.toUri().toURL()}, getClass().getClassLoader())) {
            loader.loadClass("Page").getMethod("run", List.class).invoke(null, seen);
        }
        assertFalse(seen.isEmpty());
        assertEquals(claim.matcher(blocks).results().map(line -> line.group(3)).toList(), seen);
    }
}
