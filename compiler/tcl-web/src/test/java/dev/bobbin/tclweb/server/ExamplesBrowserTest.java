package dev.bobbin.tclweb.server;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import com.sun.net.httpserver.HttpServer;
import dev.bobbin.tclweb.TabOptions;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.interactions.PointerInput;

class ExamplesBrowserTest extends InBrowser {
    private static final String BLANK = "0,0,0,0";
    private static final String CRIMSON = "220,20,60,255";

    @Test
    void theToDoListTakesTasksAsTypedAndDropsThoseThatAreDone() throws IOException {
        open(example("todo.tclweb"));
        widget("task").sendKeys("Oil the treadle");
        widget("add").click();
        eventually("3 left", () -> text("count"));
        widget("tasks").findElements(By.tagName("li")).get(1).click();
        eventually(true, widget("done")::isEnabled);
        photograph("todo");
        widget("done").click();
        String markup = "<img src=x onerror=alert(1)> [exit] {$task}";
        widget("task").sendKeys(markup, Keys.ENTER);
        eventually(List.of("Wind the bobbin", "Oil the treadle", markup), () -> items("tasks"));
        assertEquals(List.of(), browser.findElements(By.tagName("img")));
        assertEquals("", of("task", "it.value"));
        assertFalse(widget("done").isEnabled());
    }

    @Test
    void theToDoListWorksByKeyboardAndFitsAPhone() throws IOException {
        usePhone();
        open(example("todo.tclweb"));
        String word = "long".repeat(30);
        press(Keys.TAB, word, Keys.TAB, Keys.SPACE);
        eventually("3 left", () -> text("count"));
        press(Keys.TAB, Keys.ARROW_DOWN, Keys.ARROW_DOWN);
        eventually(true, widget("done")::isEnabled);
        photograph("todo-phone");
        press(Keys.TAB, Keys.ENTER);
        eventually(List.of("Wind the bobbin", word), () -> items("tasks"));
        assertEquals(
                0L, script("const main = document.querySelector('main'); return main.scrollWidth - main.clientWidth"));
        assertEquals(360L, script("return document.documentElement.scrollWidth"));
    }

    @Test
    void theDrawingPadDrawsWhereThePointerIsDragged() throws IOException {
        open(example("sketch.tclweb"));
        WebElement pad = widget("pad");
        // Selenium counts from the middle, which is at 360, 200.
        user().moveToElement(pad, -300, -150)
                .moveToElement(pad, -260, -100)
                .clickAndHold()
                .moveByOffset(100, 0)
                .release()
                .moveByOffset(100, 0)
                .perform();
        eventually(CRIMSON, () -> pixel("pad", 150, 100));
        widget("colour").sendKeys(Keys.chord(Keys.CONTROL, "a"), "#0000ff");
        widget("bold").click();
        user().moveToElement(pad).clickAndHold().moveByOffset(0, 100).release().perform();
        eventually("0,0,255,255", () -> pixel("pad", 365, 250));
        photograph("sketch");
        assertEquals(List.of(BLANK, BLANK), List.of(pixel("pad", 250, 100), pixel("pad", 150, 105)));
        widget("wipe").click();
        eventually(BLANK, () -> pixel("pad", 150, 100));
    }

    @Test
    void theDrawingPadFollowsAFingerOnASmallScreenAndTheKeys() throws IOException {
        usePhone();
        open(example("sketch.tclweb"));
        WebElement pad = widget("pad");
        user().setActivePointer(PointerInput.Kind.TOUCH, "finger")
                .moveToElement(pad)
                .clickAndHold()
                .moveByOffset(pad.getSize().getWidth() / 4, 0)
                .release()
                .perform();
        // The canvas has shrunk, so a pixel of the screen is more than two of its own.
        eventually(true, () -> of("pad", "it.getContext('2d').getImageData(530, 196, 1, 8).data.includes(255)"));
        of("pad", "it.focus()");
        user().sendKeys(Keys.ARROW_LEFT)
                .keyDown(Keys.SHIFT)
                .sendKeys(Keys.ARROW_UP, Keys.ARROW_UP)
                .keyUp(Keys.SHIFT)
                .perform();
        eventually(CRIMSON, () -> pixel("pad", 350, 185));
        photograph("sketch-phone");
    }

    @Test
    void theFetcherListsAFieldOrSaysWhyNot() throws IOException {
        byte[] json = example("rivers.json").getBytes(StandardCharsets.UTF_8);
        AtomicInteger status = new AtomicInteger(200);
        HttpServer data = HttpServer.create(new InetSocketAddress("127.0.0.1", 0), 0);
        data.createContext("/rivers.json", exchange -> {
            try (exchange) {
                exchange.sendResponseHeaders(status.get(), json.length);
                exchange.getResponseBody().write(json);
            }
        });
        data.start();
        closing(() -> data.stop(0));
        String source = example("rivers.tclweb")
                .replace(":8081", ":" + data.getAddress().getPort());
        open(start(describe(source).tabOptions(TabOptions.defaults().withNetwork(true)))
                .uri());
        widget("fetch").click();
        eventually(List.of("Nile", "Amazon", "Yangtze", "Río Bravo"), () -> items("names"));
        widget("names").sendKeys(Keys.END);
        eventually("The Río Bravo flows into the Gulf of Mexico.", () -> text("status"));
        photograph("rivers");
        status.set(503);
        widget("fetch").click();
        eventually(true, () -> text("status").toString().matches("No rivers: .*503.*"));
    }

    private static String example(String name) throws IOException {
        return projectFile("examples/tcl-web/" + name);
    }
}
