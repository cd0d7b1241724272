package dev.bobbin.walc;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import dev.bobbin.backend.CompileOptions;
import dev.bobbin.vm.Hosts;
import dev.bobbin.vm.Vm;
import dev.bobbin.vm.code.BytecodeModule;
import dev.bobbin.vm.code.InstructionCursor;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LanguageTest {
    /** In the tables, {@code ~} stands for a line end. */
    private static String outcome(String text) {
        return Outcomes.agreed(text.replace('~', '\n'));
    }

    @ParameterizedTest(name = "{0} gives {1}")
    @CsvSource(delimiter = '|', textBlock = """
            1 + 2 * 3               | 7
            (1 + 2) * 3             | 9
            20 - 6 - 4              | 10
            64 / 4 / 2              | 8
            5-3                     | 2
            5--3                    | 8
            -3 ** 2                 | -9
            (-3) ** 2               | 9
            2 ** -1                 | 0.5
            2 ** -1 * 3             | 1.5
            2 ** -1 ** 2            | 0.5
            2 ** 2 ** 3             | 256
            2 * -3 ** 2             | -18
            -(1 + 2) * 2            | -6
            -0                      | -0
            -(1 - 1)                | -0
            7 % 4 * 2               | 6
            -7.5 % 2                | -1.5
            .5 + 1e-3               | 0.501
            6.02E23                 | 6.02e23
            2e+23                   | 2e23
            007                     | 7
            1e999                   | inf
            -1e308 * 10             | -inf
            1e999 - 1e999           | NaN
            1 ** sqrt(-1)           | 1
            1 / 5e-324              | inf
            x = 4                   | 4
            x = y = 2; x + y        | 4
            x = 2; x = x * x; x * x | 16
            x = 1; x + (x = 5) + x  | 11
            max(x = 3, 1) + x       | 6
            1; 2; 3                 | 3
            ;;1;;~~                 | 1
            1~-2                    | -2
            1 -~~2                  | -1
            x =~3                   | 3
            -~3                     | -3
            (1~+ 2~)                | 3
            max(1,~2 # two~)        | 2
            ~# one~1 + # )~2 # end  | 3
            x = 2~x~(3)             | 3
            pi                      | 3.141592653589793
            e                       | 2.718281828459045
            pi - (pi = 3) - pi      | -2.858407346410207
            e = e * 0; e            | 0
            θ_1 = 2; 𝑥 = 3; θ_1 * 𝑥 | 6
            max = max(1,5); max     | 5
            min(4, 2, 8, 3)         | 2
            min(0, -0)              | -0
            abs(-2) + signum(-9)    | 1
            sqrt(16) + cbrt(27)     | 7
            exp(0) + log(1)         | 1
            log2(1024) + log10(100) | 12
            floor(-1.5) * ceil(2.1) | -6
            pow(2, 10)              | 1024
            """)
    void values(String text, String expected) {
        assertEquals(expected, outcome(text));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            sin(pi / 6)             | 0.5
            cos(pi / 3)             | 0.5
            tan(pi / 4)             | 1
            asin(0.5) * 6 / pi      | 1
            acos(0.5) * 3 / pi      | 1
            atan(1) * 4 / pi        | 1
            atan2(1, -1) / pi       | 0.75
            sinh(log(2))            | 0.75
            cosh(log(2))            | 1.25
            tanh(log(2))            | 0.6
            """)
    void trigonometry(String text, double expected) {
        assertEquals(expected, Double.parseDouble(outcome(text)), 1e-15);
    }

    @ParameterizedTest(name = "{0} fails with {1}")
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            (4 + 1))       | SYNTAX at 1:8: this ')' closes nothing
            4 5            | SYNTAX at 1:3: expected an operator, but found '5'
            2 *** 3        | SYNTAX at 1:5: expected a number, a name or '(', but found '*'
            x =            | SYNTAX at 1:4: expected a number, a name or '(', but found the end of the formula
            x =~~          | SYNTAX at 1:4: expected a number, a name or '(', but found the end of the formula
            ""             | SYNTAX at 1:1: the formula is empty
            "; # nothing~" | SYNTAX at 1:1: the formula is empty
            1~+ 2          | SYNTAX at 2:1: expected a number, a name or '(', but found '+'
            1 +; 2         | SYNTAX at 1:4: expected a number, a name or '(', but found ';'
            ()             | SYNTAX at 1:2: expected a number, a name or '(', but found ')'
            max(1,)        | SYNTAX at 1:7: expected a number, a name or '(', but found ')'
            2 * (1~        | SYNTAX at 1:7: expected ')' to close the '(' at 1:5, but found the end of the formula
            abs(1; 2)      | SYNTAX at 1:6: expected ')' to close the call at 1:1, but found ';'
            2x             | SYNTAX at 1:2: expected an operator, but found 'x'
            2e             | SYNTAX at 1:2: expected an operator, but found 'e'
            2(3)           | SYNTAX at 1:2: expected an operator, but found '('
            1.2.3          | SYNTAX at 1:4: expected an operator, but found '.3'
            5.             | SYNTAX at 1:2: expected a digit after the decimal point
            (a, b)         | SYNTAX at 1:3: a ',' may only separate arguments
            1 + x = 2      | SYNTAX at 1:7: only a name by itself can stand before '='
            -x = 2         | SYNTAX at 1:4: only a name by itself can stand before '='
            (x) = 2        | SYNTAX at 1:5: only a name by itself can stand before '='
            2 ^ 3          | SYNTAX at 1:3: unexpected character '^'; a power is written '**'
            𝑥 − 1          | SYNTAX at 1:3: unexpected character U+2212
            1 / 0 + sine(1)| UNKNOWN_NAME at 1:9: unknown function 'sine'; did you mean 'sin'?
            x + print(1)   | UNKNOWN_NAME at 1:5: unknown function 'print'
            sqrt()         | WRONG_ARGUMENT_COUNT at 1:1: 'sqrt' takes 1 argument, not 0
            sqrt(1,5)      | WRONG_ARGUMENT_COUNT at 1:1: 'sqrt' takes 1 argument, not 2
            min(1)         | WRONG_ARGUMENT_COUNT at 1:1: 'min' takes 2 or more arguments, not 1
            1 / 0 + y * x  | UNSET_VARIABLE at 1:9: input 'y' has no value
            x = x + 1      | UNSET_VARIABLE at 1:5: input 'x' has no value
            1 / -0         | DIVISION_BY_ZERO at 1:3: Cannot divide by zero.
            1~2 % 0~3      | DIVISION_BY_ZERO at 2:3: Cannot divide by zero.
            0 * (0 / 0)    | DIVISION_BY_ZERO at 1:8: Cannot divide by zero.
            1/0 + 1/0      | DIVISION_BY_ZERO at 1:2: Cannot divide by zero.
            """)
    void errors(String text, String expected) {
        assertEquals(expected, outcome(text));
    }

    @Test
    void lineEndsAndByteOrderMarksChangeNothing() {
        assertEquals(Walc.parse("x = 1 # one\nx +\n2"), Walc.parse("\uFEFFx = 1 # one\r\nx +\r2"));
    }

    @Test
    void inputsAreInOrderOfFirstRead() {
        Tree tree = Walc.parse("t = z + y; y = t * e; x + y + z");
        assertEquals(List.of("z", "y", "x"), tree.inputs());
        assertEquals(tree.inputs(), tree.compile(CompileOptions.defaults()).inputs());
        assertEquals(
                List.of("z", "y", "e", "x"),
                tree.withInputs(List.of("e", "pi", "t")).inputs());
        assertEquals(
                tree.withInputs(List.of("e")), tree.withInputs(List.of("e")).withInputs(List.of("pi")));
    }

    @Test
    void anInputHidesAConstant() {
        assertEquals("6", Outcomes.agreed("e * pi", Map.of("e", 2.0, "pi", 3.0), Hosts.none()));
        assertEquals(4, Walc.parse("2 * e").evaluate(Map.of("e", 2.0)));
    }

    @Test
    void assigningAnInputDoesNotChangeTheNextRun() {
        Vm vm = new Vm().load(Walc.compile("x = x + 1; x")).set("x", 1);
        assertEquals(2, vm.runDouble());
        assertEquals(2, vm.runDouble());
    }

    @Test
    void treesAreEqualByStructure() {
        assertEquals(Walc.parse("a+f(1)*2"), Walc.parse("(a) + (f(1.0) * 2) # same"));
        assertEquals(
                Walc.parse("a+f(1)*2").hashCode(), Walc.parse("a + f(1e0) * 2").hashCode());
        for (String other : List.of("b+f(1)*2", "a+g(1)*2", "(a+f(1))*2", "a+f(1)*3", "a+f(1)*2; 1")) {
            assertNotEquals(Walc.parse("a+f(1)*2"), Walc.parse(other));
        }
        assertNotEquals(Walc.parse("e"), Walc.parse("e").withInputs(List.of("e")));
    }

    @Test
    void codeIsPlainAndUnfolded() {
        BytecodeModule module = Walc.compile("x = 1 + 2; -y; z = x").module();
        StringJoiner code = new StringJoiner(" ");
        InstructionCursor cursor = new InstructionCursor(module, module.main());
        while (cursor.next()) {
            code.add(cursor.operation().mnemonic());
        }
        assertEquals("push push add store load neg pop load dup store", code.toString());
    }
}
