package dev.bobbin.backend.vm;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.bobbin.backend.generated.Operators;
import dev.bobbin.backend.generated.Outcome;
import dev.bobbin.vm.Vm;
import dev.bobbin.vm.code.Opcode;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** The linker picks an instruction by where the operands are, so each case runs with them in every place. */
class OperatorsTest {
    private static final Vm VM = new Vm();
    private static final List<String> SHAPES = List.of(
            "%1$s/%2$s/%3$s",
            "%1$s/store a/load a/%2$s/%3$s",
            "%2$s/store b/%1$s/load b/%3$s",
            "%1$s/store a/%2$s/store b/load a/load b/%3$s/store a/load a");
    private static final List<@Nullable Object> EDGES = Arrays.asList(
            0L, -1L, 2L, 64L, Long.MIN_VALUE, Long.MAX_VALUE, -0.0, 2.0, -0.5, 0x1p63, 1 / 0.0, Double.NaN, true, null);

    @ParameterizedTest(name = "{0} {1} {2}")
    @CsvSource(delimiter = '|', textBlock = """
            9223372036854775806  | add         | 1                     | 9223372036854775807
            9223372036854775807  | add         | 1                     | OVERFLOW
            0.1                  | add         | 0.2                   | 0.30000000000000004
            1                    | add         | 0.5                   | 1.5
            inf                  | add         | -inf                  | NaN
            "1"                  | add         | 1                     | TYPE_MISMATCH
            -9223372036854775807 | sub         | 1                     | -9223372036854775808
            0                    | sub         | -9223372036854775808  | OVERFLOW
            0                    | sub         | -2147483648           | 2147483648
            -0.0                 | sub         | 0.0                   | -0.0
            3037000499           | mul         | 3037000499            | 9223372030926249001
            3037000500           | mul         | 3037000500            | OVERFLOW
            -4611686018427387904 | mul         | 2                     | -9223372036854775808
            4611686018427387904  | mul         | 2                     | OVERFLOW
            1e308                | mul         | 10.0                  | Infinity
            -7                   | div         | 2                     | -3
            7                    | div         | 2.0                   | 3.5
            -9223372036854775808 | div         | -1                    | OVERFLOW
            1                    | div         | 0                     | DIVISION_BY_ZERO
            1.0                  | div         | -0.0                  | DIVISION_BY_ZERO
            NaN                  | div         | 0.0                   | DIVISION_BY_ZERO
            -7                   | rem         | 2                     | -1
            7                    | rem         | -2                    | 1
            -7.5                 | rem         | 2.0                   | -1.5
            -9223372036854775808 | rem         | -1                    | 0
            1.0                  | rem         | 0.0                   | DIVISION_BY_ZERO
            2                    | pow         | 10                    | 1024.0
            2                    | pow         | -1                    | 0.5
            -3.0                 | pow         | 2.0                   | 9.0
            1.0                  | pow         | NaN                   | 1.0
            0.0                  | pow         | -1.0                  | Infinity
            -8.0                 | pow         | 0.5                   | NaN
            -1                   | bit_and     | 4294967296            | 4294967296
            4.0                  | bit_or      | 1                     | 5
            4.5                  | bit_or      | 1                     | TYPE_MISMATCH
            4294967296           | bit_xor     | -1                    | -4294967297
            1                    | shift_left  | 63                    | -9223372036854775808
            3                    | shift_left  | 64                    | 0
            1                    | shift_left  | -1                    | OUT_OF_RANGE
            -8                   | shift_right | 1                     | -4
            -8                   | shift_right | 64                    | -1
            8                    | shift_right | 4294967296            | 0
            1                    | eq          | 1.0                   | true
            0.0                  | eq          | -0.0                  | true
            NaN                  | eq          | NaN                   | false
            9007199254740993     | eq          | 9007199254740992.0    | false
            "a"                  | eq          | "a"                   | true
            1                    | eq          | true                  | false
            NaN                  | ne          | NaN                   | true
            "a"                  | ne          | "b"                   | true
            9223372036854775807  | lt          | 9223372036854775808.0 | true
            "a"                  | lt          | "b"                   | TYPE_MISMATCH
            NaN                  | le          | 1.0                   | false
            9007199254740993     | gt          | 9007199254740992.0    | true
            1                    | ge          | NaN                   | false
            -9223372036854775808 | ge          | -9223372036854775808.0 | true
            """)
    void gives(String left, String operator, String right, String expected) {
        for (String text : programs("push_const " + left, "push_const " + right, operator)) {
            assertEquals(expected, valueOrCode(Runs.result(text)), text);
        }
    }

    @ParameterizedTest
    @EnumSource(
            mode = EnumSource.Mode.MATCH_ALL,
            names = "ADD|SUB|MUL|DIV|REM|POW|BIT_(AND|OR|XOR)|SHIFT_.*|EQ|NE|LT|LE|GT|GE")
    void agreesWithExactArithmeticOnEveryPairOfEdges(Opcode opcode) {
        for (Object left : EDGES) {
            for (Object right : EDGES) {
                String expected = Operators.outcomeOf(opcode, left, right);
                for (String text : programs(push(left), push(right), opcode.mnemonic())) {
                    assertEquals(
                            expected,
                            valueOrCode(Outcome.of(VM.load(Runs.link(text))).result()),
                            text);
                }
            }
        }
    }

    @ParameterizedTest(name = "{0} * {1}, {2}")
    @CsvSource(delimiter = '|', textBlock = """
            3                   | 4    | 5                    | 17                  | 7                   | -7
            2147483648          | 2147483648 | 4611686018427387904 | OVERFLOW      | 0                   | 0
            1                   | 1    | 9223372036854775807  | OVERFLOW | -9223372036854775806 | 9223372036854775806
            0                   | 0    | -9223372036854775808 | -9223372036854775808 | OVERFLOW | -9223372036854775808
            4611686018427387904 | 2    | -1                   | OVERFLOW            | OVERFLOW            | OVERFLOW
            0.1                 | 10.0 | -1.0                 | 0.0                 | 2.0                 | -2.0
            -0.0                | 1.0  | 0.0                  | 0.0                 | -0.0                | 0.0
            3                   | 4    | 0.5                  | 12.5                | 11.5                | -11.5
            inf                 | 0.0  | 1.0                  | NaN                 | NaN                 | NaN
            """)
    void aFusedProductRoundsAndOverflowsAsTwoStepsDo(
            String a, String b, String c, String plus, String minus, String takenFrom) {
        String start =
                ".locals a b c/push_const %s/store a/push_const %s/store b/push_const %s/store c/".formatted(a, b, c);
        for (String product : List.of("load a/load b/mul/", "load a/push_const " + b + "/mul/")) {
            for (String other : List.of("load c/", "push_const " + c + "/")) {
                assertEquals(plus, valueOrCode(Runs.result(start + product + other + "add")));
                assertEquals(plus, valueOrCode(Runs.result(start + other + product + "add")));
                assertEquals(minus, valueOrCode(Runs.result(start + product + other + "sub")));
                assertEquals(takenFrom, valueOrCode(Runs.result(start + other + product + "sub")));
            }
        }
    }

    private static List<String> programs(String left, String right, String operator) {
        List<String> endings = operator.matches("eq|ne|[lg][te]")
                ? List.of(
                        operator,
                        operator + "/jump_if yes/push_false/return/yes: push_true",
                        operator + "/jump_unless no/push_true/return/no: push_false")
                : List.of(operator);
        return endings.stream()
                .flatMap(ending -> SHAPES.stream().map(shape -> ".locals a b/" + shape.formatted(left, right, ending)))
                .toList();
    }

    private static String push(@Nullable Object value) {
        return value == null ? "push_null" : "push_const " + value.toString().replace("Infinity", "inf");
    }

    private static String valueOrCode(String result) {
        return result.split(" ")[0];
    }
}
