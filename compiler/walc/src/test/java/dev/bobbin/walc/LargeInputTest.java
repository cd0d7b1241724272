package dev.bobbin.walc;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.bobbin.backend.CompileOptions;
import dev.bobbin.vm.CompileException;
import dev.bobbin.vm.ErrorCode;
import dev.bobbin.vm.Hosts;
import dev.bobbin.vm.Program;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LargeInputTest {
    private static final int MILLION = 1_000_000;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            'x + '  | 0 | 1000000
            'x ** ' | 2 | 1
            '-'     | x | 1
            """)
    void aMillionOperatorsWork(String repeated, String last, double expected) {
        Tree tree = Walc.parse(repeated.repeat(MILLION) + last);
        assertEquals(expected, tree.evaluate(Map.of("x", 1.0)));
        Program program = tree.compile(CompileOptions.defaults());
        assertEquals(expected, Outcomes.run(program, Map.of("x", 1.0)));
        double[] rows = {1};
        new Columns(program).set("x", rows).evaluate(rows);
        assertEquals(expected, rows[0]);
    }

    @Test
    void aLongSumHasEveryForm() {
        Tree sum = Walc.parse(
                IntStream.rangeClosed(1, MILLION).mapToObj(Integer::toString).collect(Collectors.joining("+")));
        assertEquals(500_000_500_000.0, Walc.interpret(Walc.generate(sum)));
        assertEquals(500_000_500_000.0, Outcomes.run(sum.compile(CompileOptions.defaults()), Map.of()));
        Tree read = Tree.fromJson(sum.toJson());
        assertEquals(sum, read);
        assertEquals(sum.hashCode(), read.hashCode());
    }

    @ParameterizedTest
    @CsvSource({"left, right", "right, left"})
    void aTreeMayBeAHundredThousandDeep(String deep, String shallow) {
        String one = "{\"Number\":{\"value\":1}}";
        String json = ("{\"Add\":{\"" + deep + "\":").repeat(100_000)
                + one
                + (",\"" + shallow + "\":" + one + "}}").repeat(100_000);
        Tree tree = Tree.fromJson(json);
        assertEquals("100001", Outcomes.agreed(() -> tree, Map.of(), Hosts.none()));
        assertEquals(100_001, Walc.interpret(Walc.generate(tree)));
        assertEquals(tree, Tree.fromJson(tree.toJson()));
    }

    @Test
    void manyNamesAndArgumentsWork() {
        String assignments = IntStream.range(0, 70_000)
                .mapToObj(i -> "v" + i + " = x + " + i)
                .collect(Collectors.joining("\n"));
        String call = IntStream.range(0, 70_000).mapToObj(i -> "v" + i).collect(Collectors.joining(",", "max(", ")"));
        assertEquals("70000", Outcomes.agreed(assignments + "\n" + call, Map.of("x", 1.0), Hosts.none()));
    }

    @ParameterizedTest
    @ValueSource(strings = {"(", "abs("})
    void parenthesesNestAThousandDeep(String open) {
        assertEquals("1", Outcomes.agreed(open.repeat(1_000) + "1" + ")".repeat(1_000)));
        assertEquals(
                "TOO_LARGE at 1:" + 1_001 * open.length() + ": parentheses may nest at most 1,000 deep",
                Outcomes.agreed(open.repeat(1_001) + "1" + ")".repeat(1_001)));
    }

    @Test
    void aFormulaHasAtMostTenMillionNodes() {
        String atTheLimit = "-x" + "+1".repeat(5 * MILLION - 1);
        assertEquals(List.of("x"), Walc.parse(atTheLimit).inputs());
        assertEquals(
                ErrorCode.TOO_LARGE,
                assertThrows(CompileException.class, () -> Walc.parse("-" + atTheLimit))
                        .code());
    }

    @Test
    void longTokensAreReadAndQuotedBriefly() {
        String third = "0." + "3".repeat(MILLION);
        assertEquals("0.3333333333333333", Outcomes.agreed(third));
        assertEquals(Walc.parse(third), Tree.fromJson("{\"Number\":{\"value\":" + third + "}}"));
        assertTrue(Outcomes.agreed("f".repeat(MILLION) + "(1)").length() < 100);
    }
}
