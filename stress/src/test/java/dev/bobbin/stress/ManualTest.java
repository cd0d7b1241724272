package dev.bobbin.stress;

import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.bobbin.stress.harness.Scenario;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class ManualTest {
    @Test
    void listsEveryScenario() throws IOException {
        String page = Files.readString(Path.of(System.getProperty("bobbin.root"), "docs", "stress.md"));
        for (Scenario scenario : Main.scenarios()) {
            assertTrue(page.contains("`" + scenario.name() + "`"), scenario.name());
        }
    }
}
