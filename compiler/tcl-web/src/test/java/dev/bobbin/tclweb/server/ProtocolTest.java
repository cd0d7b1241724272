package dev.bobbin.tclweb.server;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What passes over a tab's WebSocket. */
class ProtocolTest extends Served {
    @Test
    void theManualsExampleStartsAServerAndEnds(@TempDir Path folder) throws IOException, InterruptedException {
        String block = projectFile("docs/serving.md").split("```java\n")[1].split("```")[0];
        Path file = Files.writeString(folder.resolve("Manual.java"), """
                import dev.bobbin.backend.*; import dev.bobbin.tclweb.*; import dev.bobbin.tclweb.server.*;
                class Manual { public static void main(String[] none) throws Exception { %s } }
                """.formatted(block));
        Path out = folder.resolve("out");
        Process java = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:TieredStopAtLevel=1",
                        "-cp",
                        System.getProperty("java.class.path"),
                        file.toString())
                .redirectErrorStream(true)
                .redirectOutput(out.toFile())
                .start();
        closing(java::destroyForcibly);
        assertTrue(java.waitFor(1, TimeUnit.MINUTES), "a thread has outlived the server");
        assertTrue(Files.readString(out).strip().matches("(?s).*http://127.0.0.1:\\d+/"), Files.readString(out));
    }

    @Test
    void eachTabHasItsOwnState() throws IOException {
        URI page = serve(COUNTER).uri();
        Wire first = closing(new Wire(page));
        Wire second = closing(new Wire(page));
        first.click("more");
        assertEquals("{'ack':2,'changes':[['configure','shown','text','2']]}", first.click("more"));
        assertEquals("{'ack':1,'changes':[['configure','shown','text','1']]}", second.click("more"));
    }

    @Test
    void addingOneItemToTenThousandSendsOneItem() throws IOException {
        Wire tab = closing(new Wire(serve("""
                listbox all
                b add "Add"
                set items []
                set n 0
                while {$n < 10000}
                  lappend items "item {n}"
                  incr n
                conf all -items {$items}
                watch items
                  conf all -items {$items}
                bind add
                  .click
                    lappend items "one more"
                """).uri()));
        assertTrue(tab.greeting().contains("'item 9999'"));
        assertEquals("{'ack':1,'changes':[['items','all',10000,0,['one more']]]}", tab.click("add"));
    }

    @Test
    void onlyWhatIsBoundAndEnabledCanBeFiredOrSet() throws IOException {
        Wire tab = closing(new Wire(serve(COUNTER + """
                conf more -state disabled
                set secret kept
                i locked -bind secret -state readonly
                i loose
                watch secret
                  alert changed
                """).uri()));
        assertEquals("{'ack':1,'changes':[]}", tab.click("more"));
        assertEquals("{'ack':2,'changes':[]}", tab.click("shown"));
        assertEquals("{'ack':3,'changes':[]}", tab.type("secret", "kept", "x"));
        assertEquals("{'ack':4,'changes':[['configure','locked','value','kept']]}", tab.type("locked", "kept", "x"));
        assertEquals("{'ack':5,'changes':[['configure','loose','value','']]}", tab.type("loose", "", "x"));
    }

    @Test
    void typingIsNotEchoedUnlessItCrossedAChange() throws IOException {
        Wire tab = closing(new Wire(serve("""
                i field -bind text
                bind field
                  .click
                    set text ""
                """).uri()));
        assertEquals("{'ack':1,'changes':[]}", tab.type("field", "", "milk"));
        tab.click("field");
        assertEquals("{'ack':3,'changes':[['configure','field','value','e']]}", tab.type("field", "milk", "milke"));
    }

    @Test
    void aNewConnectionTakesOverWithTheStateAndTheAlertsThatWereMissed() throws IOException {
        URI page = serve(COUNTER + "    alert \"alert {clicks}\"\n").uri();
        Wire first = closing(new Wire(page));
        first.click("more");
        first.click("more");
        Wire second = closing(first.resume(page, 1));
        assertTrue(first.next().startsWith("closed"));
        assertEquals(first.token(), second.token());
        assertTrue(second.greeting().contains("'seen':1,'ack':2,'changes':[['alert','alert 2'],"), second.greeting());
        assertFalse(second.greeting().contains("alert 1"));
        assertTrue(second.click("more").contains("['configure','shown','text','3']"));
    }

    @Test
    void aFailureIsToldWithItsLineAndTheAppGoesOn() throws IOException {
        List<String> failures = new CopyOnWriteArrayList<>();
        AppServer server = start(describe(COUNTER + """
                bind shown
                  .click
                    set x [expr {1 / 0}]
                """).onFailure(failures::add));
        Wire tab = closing(new Wire(server.uri()));
        assertTrue(tab.click("shown").contains("['failure','test.tclweb:10:"));
        assertTrue(failures.get(0).contains("set x [expr {1 / 0}]"), failures.toString());
        assertTrue(tab.click("more").contains("'text','1'"));
    }

    @Test
    void anErrorIsShownUntilTheAppIsReplaced() throws IOException {
        AppServer server = serve(COUNTER);
        Wire before = closing(new Wire(server.uri()));
        server.showError("wrong");
        assertEquals("{'error':'wrong'}", before.next());
        server.replace(app("l fresh \"New\""));
        assertEquals("closed 4001", before.next());
        Wire after = closing(before.resume(server.uri(), 0));
        assertNotEquals(before.token(), after.token());
        assertTrue(after.greeting().contains("'ack':0,'changes':[['create','fresh','label',null]"));
    }
}
