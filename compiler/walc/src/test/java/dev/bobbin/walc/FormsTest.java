package dev.bobbin.walc;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.bobbin.vm.CompileException;
import dev.bobbin.vm.Hosts;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FormsTest {
    /** In the tables, {@code #1} stands for a number node and {@code ~} for a line end. */
    private static String json(String shorthand) {
        return shorthand
                .replaceAll("#([-.\\de]+)", "{\"Number\":{\"value\":$1}}")
                .replace('~', '\n');
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1 + 2           | 00 000000000000f03f 00 0000000000000040 01
            1 - 2 * 4       | 00 000000000000f03f 00 0000000000000040 00 0000000000001040 03 02
            1 / 2 ** -2     | 00 000000000000f03f 00 0000000000000040 00 00000000000000c0 05 04
            -(1 + 1)        | 00 000000000000f03f 00 000000000000f03f 01 00 000000000000f0bf 03
            x = 1 + 1; x    | 00 000000000000f03f 00 000000000000f03f 01 00 0000000000000040
            pi              | 00 182d4454fb210940
            """)
    void streamsHaveTheOriginalsBytes(String text, String hex) {
        assertEquals(hex.replace(" ", ""), HexFormat.of().formatHex(Walc.generate(Walc.parse(text))));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ''                                          | NO_RESULT at byte 0: No result.
            00 000000000000f03f 01                      | STACK_UNDERFLOW at byte 9: Binary operation attempted with
            00 000000000000f03f 00 0000000000000080 04  | DIVISION_BY_ZERO at byte 18: Cannot divide by zero.
            00 000000000000f03f 00 0000                 | TRUNCATED at byte 9
            00 000000000000f03f ff                      | UNKNOWN_OPCODE at byte 9
            """)
    void badStreamsNameTheirOffset(String hex, String expected) {
        String outcome = Outcomes.of(() -> Walc.interpret(HexFormat.of().parseHex(hex.replace(" ", ""))));
        assertTrue(outcome.startsWith(expected), outcome);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            4.5 - 2            | {"Subtract":{"left":#4.5,"right":#2}}
            (1 + 2) / 3        | {"Divide":{"left":{"Add":{"left":#1,"right":#2}},"right":#3}}
            2 ** 3 ** 4        | {"Exponentiate":{"left":#2,"right":{"Exponentiate":{"left":#3,"right":#4}}}}
            -0                 | #-0
            2e23               | #2e23
            -e                 | {"Multiply":{"left":#2.718281828459045,"right":#-1}}
            x = 2 + 3; x * x   | {"Multiply":{"left":#5,"right":#5}}
            1; x = 1 / 0; 2/0  | {"Divide":{"left":#1,"right":#0}}
            -1e999             | {"Multiply":{"left":#-1e308,"right":#10}}
            x = 1e999 * 0; x   | {"Multiply":{"left":{"Multiply":{"left":#1e308,"right":#10}},"right":#0}}
            """)
    void treesAreWritten(String text, String expected) {
        assertEquals(json(expected), Walc.parse(text).toJson());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {"Subtract":{"right":#2,"left":#4.5}}                           | 4.5 - 2
            {"Divide":{"right":{"Add":{"right":#1,"left":#2}},"left":#3}}   | 3 / (2 + 1)
            ~ { "N\\u0075mber" : {~"value": 1.0E+2 } } ~                    | 100
            {"Number":{"value":-0}}                                         | -0
            {"Number":{"value":123456789012345678901234567890}}             | 1.2345678901234568e29
            """)
    void treesAreRead(String tree, String text) {
        assertEquals(Walc.parse(text), Tree.fromJson(json(tree)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            ` ~`                                  | 1:1: the JSON tree is empty
            [1]                                   | 1:1: expected a tree node
            {}                                    | 1:2: expected a tree node
            {"Add":{"left":1}}                    | 1:16: expected a tree node
            {~ "Modulo":{}}                       | 2:2: unknown tree node 'Modulo'; the nodes are Number, Add,
            {"add":{}}                            | 1:2: unknown tree node 'add'; did you mean 'Add'?
            {"Number":1}                          | 1:11: expected an object with 'value'
            {"Number":{}}                         | 1:2: Number has no 'value'
            {"Add":{"left":#1}}                   | 1:2: Add has no 'right'
            {"Add":{"right":#1}}                  | 1:2: Add has no 'left'
            {"Add":{"left":#1,~"left":#1}}        | 2:1: duplicate key 'left'
            {"Number":{"value":1,"value":1}}      | 1:22: duplicate key 'value'
            {"Add":{"value":1}}                   | 1:9: unknown key 'value'; Add has 'left' and 'right'
            {"Number":{"value":"1"}}              | 1:20: the 'value' of a Number must be a JSON number
            {"Number":{"value":1},"Add":{}}       | 1:23: a tree node has only one key, but this one also has 'Add'
            {"Number":{"value":1}}~ x             | 2:2: unexpected text after the tree
            {"Add":{"left":~                      | 1:16: the JSON ends before the tree does
            {"Num                                 | 1:6: the JSON ends before the tree does
            {"Number" {}}                         | 1:11: not valid JSON
            {"Number":{"value":1]}                | 1:21: not valid JSON
            """)
    void badTreesNameTheirPlace(String tree, String expected) {
        String outcome = Outcomes.of(assertThrows(CompileException.class, () -> Tree.fromJson(json(tree))));
        assertTrue(outcome.startsWith("SYNTAX at " + expected), outcome);
    }

    @Test
    void aTreeFailsAtItsNode() {
        String tree = json("{\"Add\":{\"left\":#1,\"right\":~ {\"Divide\":{\"left\":#1,\"right\":#0}}}}");
        assertEquals(
                "DIVISION_BY_ZERO at 2:3: Cannot divide by zero.",
                Outcomes.agreed(() -> Tree.fromJson(tree), Map.of(), Hosts.none()));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1 + x        | 5 | the input 'x'
            sqrt(4); 1   | 1 | the function 'sqrt'
            7 % 2        | 3 | "'%'"
            """, quoteCharacter = '"')
    void someFormulasHaveNeitherForm(String text, int column, String cause) {
        Tree tree = Walc.parse(text);
        String expected =
                "NO_SUCH_FORM at 1:" + column + ": this formula has no FORM_NAME form, because it needs " + cause;
        assertEquals(
                expected.replace("FORM_NAME", "stream"),
                Outcomes.of(assertThrows(CompileException.class, () -> Walc.generate(tree))));
        assertEquals(
                expected.replace("FORM_NAME", "JSON tree"),
                Outcomes.of(assertThrows(CompileException.class, tree::toJson)));
    }

    @Test
    void variablesAreNotExpanded() {
        Tree doubling = Walc.parse("x = 1" + "; x = x + x".repeat(100));
        assertEquals(9 + 100 * 19, Walc.generate(doubling).length);
        assertEquals(0x1p100, Tree.fromJson(doubling.toJson()).evaluate(Map.of()));
    }

    @Test
    void onlyReadingATreeNeedsJackson() throws Exception {
        List<URL> withoutJackson = new ArrayList<>();
        for (String entry : System.getProperty("java.class.path").split(java.io.File.pathSeparator)) {
            if (!entry.contains("jackson-core")) {
                withoutJackson.add(Path.of(entry).toUri().toURL());
            }
        }
        try (URLClassLoader loader =
                new URLClassLoader(withoutJackson.toArray(new URL[0]), ClassLoader.getPlatformClassLoader())) {
            assertThrows(ClassNotFoundException.class, () -> loader.loadClass("com.fasterxml.jackson.core.JsonParser"));
            Class<?> walc = loader.loadClass(Walc.class.getName());
            assertNotNull(walc.getMethod("compile", String.class).invoke(null, "sqrt(x)"));
            Object tree = walc.getMethod("parse", String.class).invoke(null, "1");
            assertEquals(json("#1"), tree.getClass().getMethod("toJson").invoke(tree));
        }
    }
}
