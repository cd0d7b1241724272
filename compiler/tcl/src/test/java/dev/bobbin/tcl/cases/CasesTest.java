package dev.bobbin.tcl.cases;

import dev.bobbin.vm.code.Encoding;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Bobbin gives each case its recorded outcome: at top level and as a procedure's body, compact and wide, from source
 * and from a saved file.
 */
class CasesTest {
    @ParameterizedTest
    @MethodSource("dev.bobbin.tcl.cases.Case#files")
    void agreesWithTheRecord(Path file, @TempDir Path scratch) throws IOException {
        List<String> differences = new ArrayList<>();
        for (Case each : Case.read(file)) {
            Map<String, String> wrong = new LinkedHashMap<>();
            for (boolean isBody : each.marks().contains("@top") ? List.of(false) : List.of(false, true)) {
                for (Encoding encoding : Encoding.values()) {
                    String way = (isBody ? "body, " : "top level, ") + encoding;
                    wrong.putIfAbsent(outcome(each, isBody, encoding, false, scratch), way);
                    // Saving takes longer than most cases, so each encoding is saved in only one of the two places.
                    if (each.marks().contains("@top") || isBody == (encoding == Encoding.WIDE)) {
                        wrong.putIfAbsent(outcome(each, isBody, encoding, true, scratch), way + ", saved");
                    }
                }
            }
            wrong.remove(each.outcome());
            wrong.forEach((actual, way) -> differences.add("%s (%s): %s\n  expected: %s\n  actual:   %s"
                    .formatted(each.place(), way, each.script(), each.outcome(), actual)));
        }
        Bobbin.assertNoDifferences(differences);
    }

    private static String outcome(Case each, boolean isBody, Encoding encoding, boolean isSaved, Path scratch)
            throws IOException {
        try (Bobbin bobbin = new Bobbin(each.marks().contains("@tcl9"), encoding)) {
            if (each.marks().contains("@files")) {
                bobbin.grantFiles(Files.createTempDirectory(scratch, "case"));
            }
            boolean showsErrorCode = each.marks().contains("@code");
            return isSaved
                    ? bobbin.outcomeWhenSaved(each.script(), isBody, showsErrorCode)
                    : bobbin.outcome(each.script(), isBody, showsErrorCode);
        } catch (RuntimeException e) {
            // So that one crash does not hide the other cases of its file.
            return e + " at " + Stream.of(e.getStackTrace()).limit(4).toList();
        }
    }
}
