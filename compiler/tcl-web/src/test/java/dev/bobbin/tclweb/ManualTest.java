package dev.bobbin.tclweb;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.sun.net.httpserver.HttpServer;
import dev.bobbin.tclweb.codegen.Instructions;
import dev.bobbin.tclweb.page.Event;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The examples in the manual do what it says. */
class ManualTest {
    private static List<String> blocksOf(String language) throws IOException {
        String page = Files.readString(Path.of(System.getProperty("bobbin.root"), "docs", "tcl-web.md"));
        return Pattern.compile("(?s)```" + language + "\\R(.*?)```")
                .matcher(page)
                .results()
                .map(block -> block.group(1))
                .toList();
    }

    private static List<String> pageAfter(String source, Event... events) throws InterruptedException {
        try (Tab tab = Forms.compile(source).open(TabOptions.defaults().withNetwork(true))) {
            assertTrue(tab.awaitResponses(Duration.ofMinutes(1)));
            Screen screen = new Screen().apply(tab.changes());
            List.of(events).forEach(event -> screen.send(tab, event));
            assertEquals(List.of(), screen.messages);
            return screen.lines();
        }
    }

    @Test
    void theListOfChoresGrows() throws Exception {
        List<String> page = pageAfter(
                blocksOf("tclweb").get(0), Event.click("add"), Event.type("field", "Sweep"), Event.enter("field"));
        assertEquals("listbox shown [Water the ferns, Sweep]", page.get(3));
    }

    @Test
    void aTagThatIsClickedGoes() throws Exception {
        assertEquals(
                List.of("container row", "  button tag_blue bg=blue text=blue .click"),
                pageAfter(blocksOf("tclweb").get(1), Event.click("tag_green"), Event.click("tag_red")));
    }

    @Test
    void aBadSumIsAnswered() throws Exception {
        assertEquals(
                "label answer text=No good: divide by zero",
                pageAfter(blocksOf("tclweb").get(2), Event.type("sum", "1/0"), Event.enter("sum"))
                        .get(1));
    }

    @Test
    void theTitlesAreFetched() throws Exception {
        byte[] posts =
                "[{\"title\": \"One\", \"author\": \"Ann\"}, {\"title\": \"Two\"}]".getBytes(StandardCharsets.UTF_8);
        HttpServer server = HttpServer.create(new InetSocketAddress("127.0.0.1", 0), 0);
        server.createContext("/posts", exchange -> {
            exchange.sendResponseHeaders(200, posts.length);
            exchange.getResponseBody().write(posts);
            exchange.close();
        });
        server.start();
        try {
            String source = blocksOf("tclweb").get(3);
            assertTrue(source.contains("//127.0.0.1:8081/"));
            assertEquals(
                    List.of("listbox titles [One, Two]", "label status text=The first is by Ann"),
                    pageAfter(source.replace(":8081", ":" + server.getAddress().getPort())));
        } finally {
            server.stop(0);
        }
    }

    @Test
    void theJavaGivesWhatItsCommentsSay(@TempDir Path folder) throws Exception {
        Matcher claims = Pattern.compile("(String (\\w+) = .*;) // (.*)")
                .matcher(blocksOf("java").get(0));
        List<String> claimed = claims.results().map(claim -> claim.group(3)).toList();
        Path source =
                Files.writeString(folder.resolve("Example.java"), """
                import dev.bobbin.backend.*; import dev.bobbin.tclweb.*; import dev.bobbin.tclweb.page.*;
                import java.util.*;
                public class Example { public static void run(List<String> seen) { %s } }
                """.formatted(claims.replaceAll("$1 seen.add($2);")));
        String[] arguments = {"-proc:none", "-cp", System.getProperty("java.class.path"), source.toString()};
        assertEquals(0, ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments));
        List<String> seen = new ArrayList<>();
        try (var loader = new URLClassLoader(new URL[] {folder.toUri().toURL()}, App.class.getClassLoader())) {
            loader.loadClass("Example").getMethod("run", List.class).invoke(null, seen);
        }
        assertEquals(claimed, seen);
    }

    @Test
    void everyInstructionIsListed() throws IOException {
        String page = Files.readString(Path.of(System.getProperty("bobbin.root"), "docs", "tcl-web.md"));
        Instructions.TABLE.forEach(row -> assertTrue(page.contains("`" + row.mnemonic()), row.mnemonic()));
    }
}
