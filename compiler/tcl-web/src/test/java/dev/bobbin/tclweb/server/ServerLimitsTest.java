package dev.bobbin.tclweb.server;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.bobbin.tclweb.TabOptions;
import dev.bobbin.vm.Limits;
import java.io.IOException;
import java.net.BindException;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;

class ServerLimitsTest extends Served {
    private static final TabOptions ENDLESS =
            TabOptions.defaults().withLimits(Limits.defaults().withFuel(Limits.UNLIMITED));

    @Test
    void aMessageThatNoPageSendsEndsItsTab() throws IOException {
        AppServer server = serve(COUNTER);
        for (String message : List.of(
                "",
                "{}",
                "[".repeat(5000),
                "[1,'click','more',0,0]",
                "[1,'click','more',0,0,'','']",
                "[1,'click','more',0,0,''] 1",
                "[1,'press','more',0,0,'']",
                "[1,'click','more',0.5,0,'']",
                "[1,'click','more',99999999999,0,'']",
                "[2,'click','more',0,0,'']")) {
            Wire tab = closing(new Wire(server.uri()));
            tab.send(message);
            assertEquals("closed 1008", tab.next(), message);
        }
        assertEquals(0, server.tabs());
    }

    @Test
    void aMessageHasALargestSize() throws IOException {
        Wire tab = closing(new Wire(serve("i field -bind text").uri()));
        int room = Connection.MESSAGE_BYTES - "[1,'change','field',0,0,'','']".length();
        assertEquals("{'ack':1,'changes':[]}", tab.type("field", "", "x".repeat(room)));
        assertEquals("closed 1009", tab.type("field", "", "x".repeat(room + 1)));
    }

    @Test
    void eventsPastTheRateWaitTheirTurn() {
        Pace pace = new Pace(10, 0);
        for (int event = 0; event < 20; event++) {
            assertEquals(0, pace.delayAfterEvent(0));
        }
        assertEquals(TimeUnit.MILLISECONDS.toNanos(100), pace.delayAfterEvent(0));
        assertEquals(TimeUnit.MILLISECONDS.toNanos(100), pace.delayAfterEvent(TimeUnit.MILLISECONDS.toNanos(100)));
        assertEquals(0, pace.delayAfterEvent(TimeUnit.SECONDS.toNanos(1)));
    }

    @Test
    void noEventPastTheRateIsLost() throws IOException {
        Wire tab = closing(new Wire(start(describe(COUNTER).eventsPerSecond(50)).uri()));
        for (int event = 1; event <= 120; event++) {
            tab.fire("click", "more", "''");
        }
        for (int event = 1; event <= 120; event++) {
            assertEquals("{'ack':" + event + ",'changes':[['configure','shown','text','" + event + "']]}", tab.next());
        }
    }

    @Test
    void aFullServerMakesRoomOnlyByEndingATabThatIsLost() throws IOException {
        AppServer server = start(describe(COUNTER).maxTabs(1));
        Wire first = closing(new Wire(server.uri()));
        assertEquals("closed 1013", closing(new Wire(server.uri())).greeting());
        assertTrue(first.click("more").contains("'text','1'"));
        first.close();
        eventually(true, () -> closing(new Wire(server.uri())).greeting().startsWith("{'tab'"));
        assertEquals(1, server.tabs());
    }

    @Test
    void aTabEndsWhenItIsLeftIdleOrLostForTooLong() throws IOException {
        AppServer patient = serve(COUNTER);
        closing(new Wire(patient.uri())).leave();
        eventually(0, patient::tabs);

        AppServer idling = start(describe(COUNTER).idleTime(Duration.ofMillis(1)));
        Wire idle = closing(new Wire(idling.uri()));
        assertEquals("closed 4002", idle.greeting().startsWith("closed") ? idle.greeting() : idle.next());

        AppServer forgetful = start(describe(COUNTER).resumeTime(Duration.ZERO));
        Wire lost = new Wire(forgetful.uri());
        lost.close();
        eventually(0, forgetful::tabs);
        assertNotEquals(lost.token(), closing(lost.resume(forgetful.uri(), 0)).token());
    }

    @Test
    void endlessLoopsHoldUpNoOtherTabAndEndWithTheirOwn() throws IOException {
        AppServer server = start(describe(COUNTER + """
                bind shown
                  .click
                    while {1}
                      set spin 1
                """).tabOptions(ENDLESS));
        int loops = Runtime.getRuntime().availableProcessors() + 1;
        for (int i = 0; i < loops; i++) {
            closing(new Wire(server.uri())).fire("click", "shown", "''");
        }
        eventually((long) loops, ServerLimitsTest::runningScripts);
        assertTrue(closing(new Wire(server.uri())).click("more").contains("'text','1'"));
        server.replace(app(COUNTER));
        eventually(0L, ServerLimitsTest::runningScripts);
    }

    @Test
    void anEndlessStartEndsWithTheServer() throws IOException, InterruptedException {
        AppServer server = start(describe("while {1}\n  set spin 1").tabOptions(ENDLESS));
        Thread page = new Thread(() -> new Wire(server.uri()).close());
        page.start();
        eventually(1L, ServerLimitsTest::runningScripts);
        server.close();
        eventually(0L, ServerLimitsTest::runningScripts);
        page.join();
    }

    @Test
    void anAppWaitsForAPageThatDoesNotRead() throws IOException {
        AppServer server = serve(COUNTER + "    conf more -text [string repeat [format %03d $clicks] 300000]\n");
        Relay network = closing(new Relay(server.uri()));
        Wire slow = closing(new Wire(network.uri()));
        network.holdAnswers();
        for (int event = 0; event < 100; event++) {
            slow.fire("click", "more", "''");
        }
        // The sockets' buffers take a few megabytes, and this tab has time to go through as many events.
        Wire other = closing(new Wire(server.uri()));
        for (int event = 0; event < 30; event++) {
            other.click("more");
        }
        String greeting = closing(slow.resume(server.uri(), 0)).greeting();
        assertTrue(greeting.substring(0, 100).matches(".*'ack':1?\\d,.*"), greeting.substring(0, 100));
    }

    @Test
    void aPortThatIsTakenIsRefusedAndOneThatIsClosedIsFree() throws IOException {
        AppServer first = serve(COUNTER);
        AppServer.Builder second = describe(COUNTER).port(first.uri().getPort());
        assertThrows(BindException.class, second::start);
        first.close();
        assertFalse(closing(new Wire(start(second).uri())).greeting().startsWith("closed"));
    }

    private static long runningScripts() {
        return Thread.getAllStackTraces().entrySet().stream()
                .filter(thread -> thread.getKey().getName().equals("tclweb-tab"))
                .filter(thread -> Arrays.toString(thread.getValue()).contains("dev.bobbin.vm."))
                .count();
    }
}
