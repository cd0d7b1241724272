package dev.bobbin.tclweb.server;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;

/** A page whose server is slow, out of reach, or has a new app. */
class ConnectionBrowserTest extends InBrowser {
    private static final String CARET = "[it.value, it.selectionStart, it === document.activeElement].join()";

    @Test
    void typingAheadOfTheServerLosesAndRepeatsNothing() throws IOException {
        Relay network = openFar(serve(projectFile("examples/tcl-web/todo.tclweb")));
        network.holdAnswers();
        widget("task").sendKeys("sew", Keys.ENTER, "sew on a buttom", Keys.BACK_SPACE, "n", Keys.ENTER, "hem");
        network.mend();
        eventually("hem,3,true", () -> of("task", CARET));
        assertEquals(List.of("Wind the bobbin", "Thread the needle", "sew", "sew on a button"), items("tasks"));
    }

    @Test
    void theCaretStaysWhileAScriptRewritesTheTextAndMovesTheField() throws IOException {
        Relay network = openFar(serve("""
                i field -bind text
                l echo ""
                watch text
                  if {$text ne [string toupper $text]}
                    set text [string toupper $text]
                  conf echo -text {$text}
                  if {[string length $text] > 4}
                    pack field -side right
                """));
        widget("field").sendKeys("az", Keys.ARROW_LEFT, "b");
        eventually("ABZ,2,true", () -> of("field", CARET));
        network.holdAnswers();
        press("cde");
        network.mend();
        eventually("ABCDEZ,5,true", () -> of("field", CARET));
        assertEquals("ABCDEZ", text("echo"));
    }

    @Test
    void aFieldThatEachKeystrokeMakesAgainKeepsItsTextAndFocus() throws IOException {
        open("""
                proc build
                  c form
                    l echo "[string length $text]"
                    i field -bind text
                set text ""
                build
                watch text
                  build
                """);
        widget("field").sendKeys("bobin", Keys.ARROW_LEFT, Keys.ARROW_LEFT);
        eventually("5", () -> text("echo"));
        press("b");
        eventually("6", () -> text("echo"));
        assertEquals("bobbin,4,true", of("field", CARET));
    }

    @Test
    void aDroppedConnectionResumesAndRunsEachEventOnce() throws IOException {
        AtomicInteger failures = new AtomicInteger();
        AppServer server = start(describe(COUNTER + """
                    alert "click {clicks}"
                    error "to be counted"
                i field -bind text
                i loose
                l echo ""
                canvas pad 20 20
                draw pad rect 0 0 10 10 -fill red
                watch text
                  conf echo -text {$text}
                """).onFailure(report -> failures.incrementAndGet()));
        Relay network = openFar(server);
        widget("loose").sendKeys("mine");
        network.holdAnswers();
        widget("more").click();
        eventually(1, failures::get);
        network.cut();
        eventually(true, () -> shown("status").contains("Trying again"));
        widget("more").click();
        widget("field").sendKeys("ofline", Keys.HOME, Keys.ARROW_RIGHT, "f");
        network.mend();
        eventually("offline", () -> text("echo"));
        assertEquals("offline,2,true", of("field", CARET));
        assertEquals(List.of("2", "mine", ""), List.of(text("shown"), of("loose", "it.value"), shown("status")));
        assertEquals("255,0,0,255", pixel("pad", 5, 5));
        assertEquals(2L, script("return document.querySelectorAll('#notices .alert').length"));
        assertEquals(1, server.tabs());
    }

    @Test
    void aPageStartsAgainIfItsTabHasGone() throws IOException {
        AppServer server = serve(COUNTER);
        Relay network = openFar(server);
        widget("more").click();
        eventually("1", () -> text("shown"));
        network.cut();
        eventually(true, () -> shown("status").contains("Trying again"));
        widget("more").click();
        server.replace(app(COUNTER));
        network.mend();
        eventually("The app has started again.", () -> shown("notices"));
        assertEquals("0", text("shown"));
        widget("more").click();
        eventually("1", () -> text("shown"));
    }

    @Test
    void anErrorShowsUntilANewAppReloadsThePage() throws IOException {
        AppServer server = serve(COUNTER);
        open(server.uri());
        Object loadedAt = script("return performance.timeOrigin");
        server.showError("test.tclweb:1:1: <b>wrong</b>");
        eventually("test.tclweb:1:1: <b>wrong</b>", () -> shown("error"));
        browser.navigate().refresh();
        eventually("test.tclweb:1:1: <b>wrong</b>", () -> shown("error"));
        eventually(1, server::tabs);
        server.replace(app("l fresh \"New\""));
        eventually("New", () -> text("fresh"));
        assertEquals("", shown("error"));
        assertNotEquals(loadedAt, script("return performance.timeOrigin"));
    }
}
