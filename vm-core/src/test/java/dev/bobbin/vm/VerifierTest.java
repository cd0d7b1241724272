package dev.bobbin.vm;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.bobbin.vm.code.AuxData;
import dev.bobbin.vm.code.BytecodeModule;
import dev.bobbin.vm.code.Bytes;
import dev.bobbin.vm.code.Constant;
import dev.bobbin.vm.code.Encoding;
import dev.bobbin.vm.code.ExceptionRange;
import dev.bobbin.vm.code.Flow;
import dev.bobbin.vm.code.FunctionCode;
import dev.bobbin.vm.code.HostImport;
import dev.bobbin.vm.code.Operand;
import dev.bobbin.vm.code.Operation;
import dev.bobbin.vm.code.SourceMap;
import dev.bobbin.vm.dialect.Dialect;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Raw code, in a module whose pool, tables, functions and imports are those of {@link #module}. */
class VerifierTest {
    private static final Dialect NUMBERED = new Dialect(
            "numbered",
            1,
            Dialect.CORE,
            List.of(
                    Operation.of(0x60, "number", 0, 1, Flow.NEXT, Operand.NUMBER),
                    Operation.of(0x61, "aux", 0, 1, Flow.NEXT, Operand.AUX),
                    Operation.counted(0x62, "pairs", 0, 2, 1),
                    Operation.of(0x63, "flood", 0, FunctionCode.MAX_SLOTS, Flow.NEXT))) {};
    private static final List<Constant> POOL = List.of(new Constant.Real(1), new Constant.Int(1));
    private static final List<AuxData> TABLES = List.of(table(0), new AuxData.Slots(List.of(0)));

    @ParameterizedTest(name = "{3}")
    @CsvSource(delimiter = '|', textBlock = """
            COMPACT | 1a 17                   | UNKNOWN_OPCODE at 1   | unknown opcode 0x17
            COMPACT | 1a 3d ff                | UNKNOWN_OPCODE at 2   | unknown opcode 0xff
            COMPACT | 01 64                   | UNKNOWN_OPCODE at 1   | unknown opcode 0x64
            COMPACT | 1a 24 00                | TRUNCATED at 1        | the operand of load is cut off
            WIDE    | 1a 00 00000000000000    | TRUNCATED at 1        | the operand of push is cut off
            COMPACT | 1a 00 0100              | BAD_OPERAND at 1      | push needs a double as constant 1
            COMPACT | 1a 18 0000              | BAD_OPERAND at 1      | push_int needs an integer as constant 0
            COMPACT | 1a 00 0200              | BAD_OPERAND at 1      | push needs a double as constant 2
            COMPACT | 1a 19 0200              | BAD_OPERAND at 1      | constant 2 is out of range
            COMPACT | 1a 24 0100              | BAD_OPERAND at 1      | load: local 1 is out of range
            COMPACT | 1a 3d 25 0100           | BAD_OPERAND at 2      | store: local 1 is out of range
            WIDE    | 1a 24 0000000001000000  | BAD_OPERAND at 1      | local 4294967296 is out of range
            WIDE    | 1a 24 ffffffffffffffff  | BAD_OPERAND at 1      | local 18446744073709551615 is out of range
            COMPACT | 1a 26 0000              | BAD_OPERAND at 1      | capture 0 is out of range
            WIDE    | 1a 41 0100000100000000  | BAD_OPERAND at 1      | count 16777217 is out of range
            WIDE    | 1a 60 0000008000000000  | BAD_OPERAND at 1      | number 2147483648 is out of range
            COMPACT | 1a 3e 0300              | BAD_OPERAND at 1      | closure: function 3 is out of range
            COMPACT | 1a 38 0300              | BAD_OPERAND at 1      | call: function 3 is out of range
            COMPACT | 1a 38 0200              | BAD_OPERAND at 1      | captures values, so call it as a closure
            COMPACT | 1a 3b 0200              | BAD_OPERAND at 1      | captures values, so call it as a closure
            COMPACT | 1a 3a 0400              | BAD_OPERAND at 1      | host function 4 is out of range
            COMPACT | 1a 3a 0300              | BAD_OPERAND at 1      | call_host: arity
            COMPACT | 1a 61 0200              | BAD_OPERAND at 1      | aux: table 2 is out of range
            COMPACT | 1a 33 0200              | BAD_OPERAND at 1      | switch: table 2 is out of range
            COMPACT | 1a 33 0100              | BAD_OPERAND at 1      | table 1 is not a jump table
            COMPACT | 1a 30 0200              | BAD_TARGET at 1       | byte 2, which is inside an operand
            COMPACT | 1a 31 0500              | BAD_TARGET at 1       | byte 5, which is outside the code
            WIDE    | 1a 30 0000000001000000  | BAD_TARGET at 1       | byte 4294967296, which is outside the code
            COMPACT | 1a 01                   | STACK_UNDERFLOW at 1  | insufficient operands
            COMPACT | 1a 23                   | STACK_UNDERFLOW at 1  | swap needs 2 values but the stack holds 1
            COMPACT | 20 3d                   | STACK_UNDERFLOW at 1  | return needs 1 values
            COMPACT | 1a 38 0100              | STACK_UNDERFLOW at 1  | call needs 2 values
            COMPACT | 1a 39 0100              | STACK_UNDERFLOW at 1  | call_value needs 2 values
            COMPACT | 20 3a 0000              | STACK_UNDERFLOW at 1  | call_host needs 1 values
            COMPACT | 20 3e 0200              | STACK_UNDERFLOW at 1  | closure needs 1 values
            COMPACT | 1a 1a 1a 62 0200        | STACK_UNDERFLOW at 3  | pairs needs 4 values
            COMPACT | 1a 1b 31 0600 1a 3d     | STACK_MISMATCH at 6   | one path arrives with
            COMPACT | 20 1a 30 0100           | STACK_MISMATCH at 1   | 0 values on the stack and another with 1
            COMPACT | 1a 1a 33 0000           | STACK_MISMATCH at 0   | 0 values on the stack and another with 1
            COMPACT | ''                      | NO_RESULT at 0        | No result.
            COMPACT | 1a 21                   | NO_RESULT at 2        | No result.
            COMPACT | 63 1a                   | TOO_LARGE at 1        | the stack holds more than 16777216 values
            COMPACT | 1a 3a 0100              | UNRESOLVED at 1       | no host function 'absent' was provided
            COMPACT | 1a 3a 0200              | WRONG_ARGUMENT_COUNT at 1 | takes 1 arguments, not 0
            """)
    void refusesCode(Encoding encoding, String code, String expected, String reason) {
        assertRefused(expected, reason, function(encoding, code, POOL, TABLES, List.of()));
    }

    /** Ranges are written as kind, start, end, handler and continue target. */
    @ParameterizedTest(name = "{1}")
    @CsvSource(delimiter = '|', textBlock = """
            20 30 0400 1a  | CATCH 2 4 5 -1                | BAD_RANGE at 2      | land on instructions
            20 30 0400 1a  | CATCH 1 3 5 -1                | BAD_RANGE at 1      | land on instructions
            20 30 0400 1a  | CATCH 1 6 5 -1                | BAD_RANGE at 1      | land on instructions
            20 30 0400 1a  | CATCH 4 1 5 -1                | BAD_RANGE at 4      | needs bounds in order
            20 30 0400 1a  | CATCH -1 1 5 -1               | BAD_RANGE at 0      | land on instructions
            20 30 0400 1a  | CATCH 1 4 2 -1                | BAD_RANGE at 1      | land on instructions
            20 30 0400 1a  | LOOP 1 4 4 2                  | BAD_RANGE at 1      | land on instructions
            20 30 0400 1a  | CATCH 1 4 5 4                 | BAD_RANGE at 1      | land on instructions
            20 20 20 1a    | CATCH 0 2 4 -1,CATCH 1 3 4 -1 | BAD_RANGE at 1      | overlap without nesting
            1a 20 21 1a 3d 3d | CATCH 1 3 5 -1             | BAD_RANGE at 2      | from before its exception range
            30 0400 20 20 1a | CATCH 3 5 6 -1              | BAD_RANGE at 4      | whose start is never reached
            20 20 1a       | CATCH 0 1 2 -1                | STACK_MISMATCH at 2 | one path arrives with
            20 1a          | LOOP 0 1 1 2                  | NO_RESULT at 2      | No result.
            """)
    void refusesRanges(String code, String ranges, String expected, String reason) {
        List<ExceptionRange> parsed = Stream.of(ranges.split(","))
                .map(range -> range.split(" "))
                .map(fields -> new ExceptionRange(
                        ExceptionRange.Kind.valueOf(fields[0]),
                        Integer.parseInt(fields[1]),
                        Integer.parseInt(fields[2]),
                        Integer.parseInt(fields[3]),
                        Integer.parseInt(fields[4])))
                .toList();
        assertRefused(expected, reason, function(Encoding.COMPACT, code, POOL, List.of(), parsed));
    }

    @Test
    void refusesATableAtTheFirstInstructionThatUsesIt() {
        assertRefused("BAD_TARGET at 2", "inside an operand", withTable("1a 1a 33 0000", table(3)));
        assertRefused("BAD_TARGET at 0", "outside the code", withTable("1a", table(2)));
        AuxData strings = new AuxData.StringTable(new TreeMap<>(Map.of("key", -1)));
        assertRefused("BAD_TARGET at 2", "outside the code", withTable("1a 1a 33 0000", strings));
        assertRefused("BAD_OPERAND at 1", "local 1", withTable("20 61 0000", new AuxData.Slots(List.of(0, 1))));
        AuxData groups = new AuxData.SlotGroups(List.of(List.of(0), List.of(-1)));
        assertRefused("BAD_OPERAND at 1", "local -1", withTable("20 61 0000", groups));
    }

    @ParameterizedTest
    @CsvSource({"-1, 0, 0, 0", "2, 1, 0, 0", "0, 1, 0, 2", "0, 16777217, 0, 0", "0, 0, -1, 0", "0, 0, 16777217, 0"})
    void refusesCounts(int parameters, int locals, int captures, int names) {
        assertRefused("BAD_OPERAND at 0", "are not valid", declared(parameters, locals, captures, names));
    }

    @Test
    void refusesAnEntryThatCaptures() {
        assertRefused("BAD_OPERAND at 0", "the first function cannot capture", declared(0, 0, 1, 0));
    }

    @Test
    void constantsNestToTheLimitAndNoFurther() {
        Constant nested = new Constant.Int(0);
        for (int depth = 0; depth < Constant.MAX_NESTING; depth++) {
            nested = new Constant.Sequence(List.of(nested));
        }
        Program.link(
                module(function(Encoding.COMPACT, "19 0000", List.of(nested), List.of(), List.of())), Hosts.none());
        List<Constant> deeper = List.of(new Constant.Dictionary(List.of(POOL.get(0), nested)));
        assertRefused("TOO_LARGE at 0", "nests", function(Encoding.COMPACT, "1a", deeper, List.of(), List.of()));
    }

    @ParameterizedTest
    @ValueSource(strings = {"1b 3d 01 01", "1b 30 0400", "1b 3d 3a 0100", "1a 1a 1b"})
    void acceptsDeadCodeAJumpToTheEndAndLeftOverValues(String code) {
        BytecodeModule module = module(function(Encoding.COMPACT, code, POOL, TABLES, List.of()));
        assertEquals(true, new Vm().load(Program.link(module, Hosts.none())).run());
    }

    private static void assertRefused(String expected, String reason, FunctionCode main) {
        VerifyException error = assertThrows(VerifyException.class, () -> Program.link(module(main), Hosts.math()));
        assertEquals(expected, error.code() + " at " + error.position().offset(), error.reason());
        assertTrue(error.reason().contains(reason) && error.reason().endsWith("(in function f)"), error.reason());
    }

    private static BytecodeModule module(FunctionCode main) {
        List<HostImport> imports = List.of(
                new HostImport("sqrt", 1),
                new HostImport("absent", 0),
                new HostImport("abs", 0),
                new HostImport("x", -1));
        List<FunctionCode> functions = List.of(main, declared(2, 2, 0, 0), declared(0, 0, 1, 0));
        return new BytecodeModule("raw", null, "test", NUMBERED, false, imports, functions);
    }

    private static AuxData table(int target) {
        return new AuxData.IntegerTable(new TreeMap<>(Map.of(7L, target)));
    }

    private static FunctionCode withTable(String code, AuxData table) {
        return function(Encoding.COMPACT, code, POOL, List.of(table), List.of());
    }

    private static FunctionCode function(
            Encoding encoding, String hex, List<Constant> pool, List<AuxData> tables, List<ExceptionRange> ranges) {
        return new FunctionCode("f", encoding, bytes(hex), 0, 1, 0, List.of(), pool, tables, ranges, SourceMap.EMPTY);
    }

    private static FunctionCode declared(int parameters, int locals, int captures, int names) {
        return new FunctionCode(
                "f",
                Encoding.COMPACT,
                bytes("1a"),
                parameters,
                locals,
                captures,
                Collections.nCopies(names, ""),
                List.of(),
                List.of(),
                List.of(),
                SourceMap.EMPTY);
    }

    private static Bytes bytes(String hex) {
        return Bytes.copyOf(HexFormat.of().parseHex(hex.replace(" ", "")));
    }
}
