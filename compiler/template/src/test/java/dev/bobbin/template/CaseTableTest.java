package dev.bobbin.template;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.bobbin.template.compiler.STException;
import dev.bobbin.template.misc.ErrorType;
import dev.bobbin.template.oracle.Case;
import dev.bobbin.template.oracle.Outcome;
import dev.bobbin.template.oracle.Samples;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** Renders the tables of {@link Case cases} with both libraries. */
class CaseTableTest {
    private static final List<String> TABLES = List.of("syntax.cases", "groups.cases", "evaluation.cases");

    private static final Set<String> KINDS_SEEN = new HashSet<>();

    @TempDir
    Path scratch;

    @TestFactory
    Stream<DynamicTest> bothAgree() {
        return TABLES.stream()
                .flatMap(table -> Case.read(table).stream())
                .map(what -> DynamicTest.dynamicTest(what.title(), () -> {
                    Comparison comparison = new Comparison(what, scratch, Samples::fresh);
                    Outcome expected = comparison.render(Comparison.ST4);
                    assertFalse(
                            expected.aborted(),
                            () -> what.title() + " is a difference: " + expected + "\nBobbin: "
                                    + comparison.render(Comparison.BOBBIN));
                    KINDS_SEEN.addAll(expected.kinds());
                    comparison.check(expected);
                }));
    }

    @TestFactory
    Stream<DynamicTest> bobbinDepartsOnPurpose() {
        return Case.read("differences.cases").stream()
                .map(what -> DynamicTest.dynamicTest(what.title(), () -> {
                    Comparison comparison = new Comparison(what, scratch, Samples::fresh);
                    String expected = what.option("output", null) + " " + what.option("errors", "");
                    Outcome ours = comparison.render(Comparison.BOBBIN);
                    assertEquals(expected, summary(ours), () -> what.title() + "\n" + ours);
                    assertFalse(ours.thrown() != null && !(ours.thrown() instanceof STException), ours::toString);
                    Outcome theirs = comparison.render(Comparison.ST4);
                    KINDS_SEEN.addAll(theirs.kinds());
                    assertTrue(
                            theirs.aborted() || !expected.equals(summary(theirs)),
                            () -> what.title() + " is no difference");
                    comparison.checkOtherForms(ours);
                }));
    }

    private static String summary(Outcome outcome) {
        return outcome.output() + " " + String.join(" ", outcome.kinds());
    }

    /** Of the rest, two need a writer and are in {@link ApiTest}, and no input was found that gives the others. */
    @AfterAll
    static void theTablesHoldEveryKindOfError() {
        Set<ErrorType> unseen = EnumSet.allOf(ErrorType.class);
        unseen.removeIf(type -> KINDS_SEEN.contains(type.name()));
        assertEquals(
                Set.of(
                        ErrorType.WRITER_CTOR_ISSUE,
                        ErrorType.WRITE_IO_ERROR,
                        ErrorType.TEMPLATE_REDEFINITION_AS_MAP,
                        ErrorType.NO_SUCH_FUNCTION),
                unseen);
    }
}
