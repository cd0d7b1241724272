package dev.bobbin.tclweb.server;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.logging.Level;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.openqa.selenium.By;
import org.openqa.selenium.OutputType;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;

/** Drives a page in Chromium. A script error or a breach of the page's policy fails the test. */
abstract class InBrowser extends Served {
    ChromeDriver browser;

    @BeforeEach
    void findBrowser() {
        browser = Chromium.driver();
    }

    @AfterEach
    void checkConsole() {
        if (browser != null) {
            browser.get("about:blank");
            List<String> complaints = browser.manage().logs().get(LogType.BROWSER).getAll().stream()
                    .filter(entry -> entry.getLevel().equals(Level.SEVERE))
                    .map(LogEntry::getMessage)
                    .filter(message -> !message.contains("WebSocket connection to"))
                    .toList();
            assertEquals(List.of(), complaints);
        }
    }

    void open(String source) throws IOException {
        open(serve(source).uri());
    }

    void open(URI page) {
        browser.get(page.toString());
        eventually(true, () -> script("return document.querySelector('[data-widget]') !== null"));
    }

    /** Opens an app over a network that the test can spoil. */
    Relay openFar(AppServer server) throws IOException {
        Relay network = closing(new Relay(server.uri()));
        open(network.uri());
        return network;
    }

    /** Until the test ends. */
    void usePhone() {
        browser.executeCdpCommand(
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", 360, "height", 640, "deviceScaleFactor", 1, "mobile", true));
        closing(() -> browser.executeCdpCommand("Emulation.clearDeviceMetricsOverride", Map.of()));
    }

    WebElement widget(String name) {
        return browser.findElement(By.cssSelector("[data-widget=" + name + "]"));
    }

    Object script(String text, Object... arguments) {
        return browser.executeScript(text, arguments);
    }

    /** The value of an expression in which {@code it} is a widget's element, or null if there is no such widget. */
    Object of(String name, String expression) {
        return script("const it = document.querySelector('[data-widget=" + name + "]'); return it && " + expression);
    }

    Object text(String name) {
        return of(name, "it.textContent");
    }

    Object items(String name) {
        return of(name, "[...it.children].map(item => item.textContent)");
    }

    /** As in {@code 255,0,0,255}. */
    Object pixel(String canvas, int x, int y) {
        return of(canvas, "it.getContext('2d').getImageData(" + x + ", " + y + ", 1, 1).data.join()");
    }

    /** The text of a part of the page that is no widget. */
    String shown(String id) {
        return (String) script("return document.getElementById(arguments[0])?.textContent ?? ''", id);
    }

    Actions user() {
        return new Actions(browser, Duration.ZERO);
    }

    /** Types wherever the focus is. */
    void press(CharSequence... keys) {
        user().sendKeys(keys).perform();
    }

    /** Saves the page to the folder that the property {@code screenshots} names, if it is set. */
    void photograph(String name) throws IOException {
        String folder = System.getProperty("screenshots");
        if (folder != null) {
            Files.write(
                    Path.of(folder, name + ".png"),
                    browser.findElement(By.tagName("body")).getScreenshotAs(OutputType.BYTES));
        }
    }
}
