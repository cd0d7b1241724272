package dev.bobbin.tcl;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** The examples in the manual of objects give what their comments say. */
class ObjectsManualTest {
    private static final Pattern EXAMPLE = Pattern.compile("(?s)```tcl\\R(.*?)```");
    private static final Pattern CLAIM = Pattern.compile("(?s)(.*?) ;# ([^\\n]*)");

    @Test
    void everyResultIsRight() throws IOException {
        String page = Files.readString(Path.of(System.getProperty("bobbin.root"), "docs", "tcl-objects.md"));
        int checked = 0;
        for (Matcher example = EXAMPLE.matcher(page); example.find(); ) {
            try (Tcl tcl = new Tcl()) {
                for (Matcher claim = CLAIM.matcher(example.group(1)); claim.find(); checked++) {
                    assertEquals(claim.group(2), tcl.eval(claim.group(1)), claim.group(1));
                }
            }
        }
        assertTrue(checked > 0);
    }
}
