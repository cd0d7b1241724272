package dev.bobbin.backend;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.bobbin.vm.BobbinException;
import dev.bobbin.vm.CompileException;
import dev.bobbin.vm.ErrorCode;
import dev.bobbin.vm.ValueText;
import dev.bobbin.vm.Vm;
import dev.bobbin.vm.code.BytecodeModule;
import dev.bobbin.vm.code.Constant;
import dev.bobbin.vm.code.Encoding;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** In the tables, {@code /} stands for a line end. */
class AssemblerTest {
    private static final CompileOptions DEFAULTS = CompileOptions.defaults();

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            push 1/push 2/add                          | WIDE    | 00 000000000000f03f 00 0000000000000040 01
            push 1/push 2/push 1.0                     | COMPACT | 00 0000 00 0100 00 0000
            push -inf                                  | WIDE    | 00 000000000000f0ff
            push NaN(7ff8000000000001)                 | WIDE    | 00 010000000000f87f
            push_int -0x2                              | WIDE    | 18 feffffffffffffff
            push_int 7/push_const "a"                  | COMPACT | 18 0100 19 0000
            a: b: nop ; note/jump c/jump b/c:          | COMPACT | 20 30 0700 30 0000
            jump 1                                     | COMPACT | 30 0100
            .function f x/.locals "y z"/load "y z"/load x | COMPACT | 24 0100 24 0000
            .function f/call g/closure 0/.function g   | COMPACT | 38 0100 3e 0000
            .import b 0/call_host a 1/call_host b 0    | COMPACT | 3a 0100 3a 0000
            .const @a 1/.const @b 2/push_const @b      | COMPACT | 19 0100
            .table @t {}/switch {1: 0,}/switch @t      | COMPACT | 33 0100 33 0000
            add/core.add/base.add/top-level.add        | COMPACT | 01 01 60 70
            each [] 0/top-level.each 2/null? 5 6       | COMPACT | 61 0000 0000 71 0200 63 0500 0600
            """)
    void encodes(String text, Encoding encoding, String code) {
        BytecodeModule module =
                Assembler.assemble(lines(text), DEFAULTS.withEncoding(encoding), SampleDialects.DERIVED);
        assertEquals(code.replace(" ", ""), module.main().code().toString());
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            3              | Int[value=3]
            3.0            | Real[value=3.0]
            -.5e1          | Real[value=-5.0]
            inf            | Real[value=Infinity]
            false          | Bool[value=false]
            "a;\\u0041\\"" | Text[value=a;A"]
            -0x100n        | BigInt[value=-256]
            bytes(00Ff)    | Binary[value=00ff]
            [1, []]        | Sequence[items=[Int[value=1], Sequence[items=[]]]]
            {"k": true}    | Dictionary[keysAndValues=[Text[value=k], Bool[value=true]]]
            chunk "::a" main | Chunk[namespace=::a, function=0]
            lambda n [x] 7 | Lambda[namespace=n, parameters=[Parameter[name=x, fallback=null]], function=7]
            lambda n [x: 1] 0 | Lambda[namespace=n, parameters=[Parameter[name=x, fallback=Int[value=1]]], function=0]
            """)
    void readsConstants(String text, String constant) {
        assertEquals(
                "[" + constant + "]",
                assemble("push_const " + text).main().constants().toString());
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            psuh 1                     | 1:1: unknown instruction 'psuh'; did you mean 'push'?
            push                       | 1:5: expected a number but found the end of the line
            push 1,5                   | 1:7: expected the end of the line but found ','
            push 1d                    | 1:6: expected a number but found '1d'
            push 1e999                 | 1:6: '1e999' does not fit a double
            push NaN(0000000000000001) | 1:6: expected a number but found 'NaN(0000000000000001)'
            push_int 1.5               | 1:10: expected an integer but found '1.5'
            push_int 9223372036854775808 | 1:10: '9223372036854775808' does not fit 64 bits
            push_const "a              | 1:12: this string is not closed on its line
            push_const "\\u12"         | 1:13: a backslash must be followed by n, r, t, ", \\, or u and four hex digits
            push_const word            | 1:12: expected a constant but found 'word'
            push_const [1 2]           | 1:15: expected ',' or ']' but found '2'
            push_const bytes(0)        | 1:12: expected pairs of hex digits, as in bytes(00ff), but found 'bytes(0)'
            push_const @a              | 1:12: unknown constant '@a'
            .const @a 1/.const @a 2    | 2:8: '@a' is defined twice
            12                         | 1:1: expected an instruction or a label but found '12'
            done:/jump dome            | 2:6: unknown label 'dome'; did you mean 'done'?
            a:/a:                      | 2:1: the label 'a' is defined twice
            .function f/a:/.function g/jump a | 4:6: unknown label 'a'
            load x                     | 1:6: unknown local 'x'
            .locals x x/load x         | 2:6: more than one local is called 'x'; rename one, or give its number
            call f                     | 1:6: unknown function 'f'
            call_host sqrt             | 1:15: expected the number of its arguments but found the end of the line
            switch done                | 1:8: expected a table such as {1: one, 2: two} but found 'done'
            switch {1: 0, 1: 0}        | 1:15: the key '1' is in the table twice
            switch {1: 0, "a": 0}      | 1:15: expected an integer key but found "a"
            .catch 0 0                 | 1:11: expected a label but found the end of the line
            .function                  | 1:10: expected the name of the function but found the end of the line
            .fuction f/.function g     | 1:1: unknown directive '.fuction'; did you mean '.function'?
            nop/.function f            | 1:1: 'nop' stands before the first .function
            nop/.language x            | 2:1: .language belongs at the top, before any function
            .language a/.language b    | 2:1: .language is given twice
            .language a 1.0            | 1:13: expected its version, an integer, but found '1.0'
            push_const chunk "::" f    | 1:23: unknown function 'f'
            push_const chunk a 4294967296 | 1:20: '4294967296' does not fit 32 bits
            push_const lambda "::" x 0 | 1:24: expected '[' but found 'x'
            .procedure p "" "" 0       | 1:14: a procedure needs a namespace, such as "::"
            .procedure p "::" "" 0 0   | 1:24: expected the end of the line but found '0'
            .class                     | 1:7: expected the name of a class but found the end of the line
            .method C metod m "" 0     | 1:11: unknown kind of method 'metod'; did you mean 'method'?
            nop/.class C               | 2:1: .class belongs at the top, before any function
            .dialect none              | 1:10: the dialect 'none' is not on the class path
            .encoding narrow           | 1:11: expected 'compact' or 'wide' but found 'narrow'
            """)
    void refuses(String text, String message) {
        assertEquals(
                "t.basm:" + message,
                assertThrows(CompileException.class, () -> assemble(text)).getMessage());
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            push 9/call_host sqrt 1                                              | 3.0
            .function main/push_int 4/call sq/.function sq n/load n/dup/mul      | 16
            push_const "b"/switch {"b": hit}/push_int 0/return/hit: push_int 1   | 1
            a: push_const "x"/throw/b:/.catch a b b                              | x
            nop/ jump 2/push_null                                                | BAD_TARGET on line 2
            push 1/push 0//  div                                                 | DIVISION_BY_ZERO on line 4
            nop/call_host nowhere 0                                              | UNRESOLVED on line 2
            """)
    void runs(String text, String outcome) {
        String actual;
        try {
            actual = String.valueOf(
                    new Vm().load(Assembler.compile(lines(text), DEFAULTS)).run());
        } catch (BobbinException error) {
            actual = error.code() + " on line " + error.position().line();
        }
        assertEquals(outcome, actual);
    }

    @Test
    void theOptionsOverrideTheText() {
        Source wide = lines(".encoding wide/nop");
        assertEquals(Encoding.WIDE, Assembler.assemble(wide, DEFAULTS).main().encoding());
        assertEquals(
                Encoding.COMPACT,
                Assembler.assemble(wide, DEFAULTS.withEncoding(Encoding.COMPACT))
                        .main()
                        .encoding());
    }

    @Test
    void nestingAndDigitsAreLimited() {
        IntFunction<String> nested = depth -> "push_const " + "[".repeat(depth) + "]".repeat(depth);
        IntFunction<String> digits = count -> "push_const " + "9".repeat(count) + "n";
        IntFunction<String> lambdas = depth -> "push_const " + "lambda n [x: ".repeat(depth) + 1 + "] 0".repeat(depth);
        for (String text :
                List.of(nested.apply(Constant.MAX_NESTING), lambdas.apply(Constant.MAX_NESTING), digits.apply(1000))) {
            assertEquals(1, assemble(text).main().constants().size());
        }
        for (String text : List.of(
                nested.apply(Constant.MAX_NESTING + 1),
                nested.apply(100_000),
                lambdas.apply(Constant.MAX_NESTING + 1),
                digits.apply(1001))) {
            assertEquals(
                    ErrorCode.TOO_LARGE,
                    assertThrows(CompileException.class, () -> assemble(text)).code());
        }
    }

    @Test
    void theExamplesOfTheManualGiveWhatTheySay() throws IOException {
        String manual = Files.readString(Path.of(System.getProperty("bobbin.root"), "docs", "assembly.md"));
        String[] examples = manual.split("```basm\n");
        assertTrue(examples.length > 1);
        for (int i = 1; i < examples.length; i++) {
            String text = examples[i].substring(0, examples[i].indexOf("```"));
            StringBuilder result = new StringBuilder("; gives ");
            ValueText.write(
                    new Vm()
                            .load(Assembler.compile(Source.of("manual", text), DEFAULTS))
                            .run(),
                    result::append);
            assertEquals(text.lines().findFirst().orElseThrow(), result.toString());
        }
    }

    private static BytecodeModule assemble(String text) {
        return Assembler.assemble(lines(text), DEFAULTS);
    }

    private static Source lines(String text) {
        return Source.of("t.basm", text.replace('/', '\n'));
    }
}
