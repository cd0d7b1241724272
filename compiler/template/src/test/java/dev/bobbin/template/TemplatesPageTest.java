package dev.bobbin.template;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs each Java example of the manual's page. A comment after a declaration is the variable's value. */
class TemplatesPageTest {
    private static final String EXAMPLE = """
            import dev.bobbin.template.*;
            import dev.bobbin.vm.*;
            import java.nio.file.*;
            import java.time.*;
            import java.util.*;
            public class Example { public static void run(Path folder) throws Exception { %s } }
            """;

    private static List<String> blocks(String language) throws IOException {
        String page = Files.readString(Path.of(System.getProperty("bobbin.root"), "docs", "templates.md"));
        return Pattern.compile("(?s)```" + language + "\\R(.*?)```")
                .matcher(page)
                .results()
                .map(block -> block.group(1))
                .toList();
    }

    static List<String> examples() throws IOException {
        return blocks("java");
    }

    @ParameterizedTest(name = "example {index}")
    @MethodSource("examples")
    void givesWhatItSays(String example, @TempDir Path folder) throws Exception {
        Files.writeString(folder.resolve("page.stg"), blocks("stg").get(0));
        String checked = Pattern.compile("(String (\\w+) = .*;) // (.*)")
                .matcher(example)
                .replaceAll(line -> "$1 org.junit.jupiter.api.Assertions.assertEquals(\"$3\", $2);");
        assertFalse(checked.contains(" // ") || checked.equals(example), checked);
        Path source = Files.writeString(folder.resolve("Example.java"), EXAMPLE.formatted(checked));
        String[] arguments = {"-proc:none", "-cp", System.getProperty("java.class.path"), source.toString()};
        assertEquals(0, ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments));
        try (URLClassLoader loader =
                URLClassLoader.newInstance(new URL[] {folder.toUri().toURL()}, ST.class.getClassLoader())) {
            loader.loadClass("Example").getMethod("run", Path.class).invoke(null, folder);
        }
    }
}
