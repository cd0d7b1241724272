package dev.bobbin.tclweb.server;

import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assumptions.abort;

import java.io.File;
import java.util.List;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;

/** The one headless browser of all the tests. Both its programs are named to Selenium, which then downloads nothing. */
final class Chromium {
    private static final String MISSING = "the browser tests need chromium and chromedriver, on the PATH or in the"
            + " environment variables CHROMIUM and CHROMEDRIVER";

    /** Held, since a logger that is collected forgets its level. */
    private static final Logger SELENIUM = Logger.getLogger("org.openqa.selenium");

    private static ChromeDriver shared;
    private static boolean hasSaidSo;

    private Chromium() {}

    /** Skips the test if there is no browser, except under CI. */
    static ChromeDriver driver() {
        if (shared == null) {
            File browser = find("CHROMIUM", "chromium", "chromium-browser", "google-chrome");
            File driver = find("CHROMEDRIVER", "chromedriver");
            if (browser == null || driver == null) {
                assertNull(System.getenv("CI"), "CI is set, and " + MISSING);
                if (!hasSaidSo) {
                    System.err.println("Skipped: " + MISSING);
                }
                hasSaidSo = true;
                abort(MISSING);
            }
            shared = start(browser, driver);
            Runtime.getRuntime().addShutdownHook(new Thread(shared::quit));
        }
        return shared;
    }

    private static ChromeDriver start(File browser, File driver) {
        // It would warn of the version of a debugging protocol that the tests do not use.
        SELENIUM.setLevel(Level.SEVERE);
        ChromeOptions options = new ChromeOptions()
                .setBinary(browser)
                .addArguments(
                        "--headless",
                        "--disable-gpu",
                        "--disable-quic",
                        "--no-first-run",
                        "--disable-background-networking",
                        "--disable-component-update",
                        "--disable-sync",
                        "--disable-dev-shm-usage",
                        "--no-proxy-server",
                        "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
                        "--window-size=900,900");
        if ("root".equals(System.getProperty("user.name"))) {
            options.addArguments("--no-sandbox");
        }
        return new ChromeDriver(
                new ChromeDriverService.Builder().usingDriverExecutable(driver).build(), options);
    }

    private static File find(String variable, String... names) {
        String setting = System.getenv(variable);
        if (setting != null) {
            return new File(setting).canExecute() ? new File(setting) : null;
        }
        for (String folder : System.getenv().getOrDefault("PATH", "").split(File.pathSeparator)) {
            for (String name : names) {
                for (File program : List.of(new File(folder, name), new File(folder, name + ".exe"))) {
                    if (program.isFile() && program.canExecute()) {
                        return program;
                    }
                }
            }
        }
        return null;
    }
}
