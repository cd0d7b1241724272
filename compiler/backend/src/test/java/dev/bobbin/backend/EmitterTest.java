package dev.bobbin.backend;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.bobbin.vm.CompileException;
import dev.bobbin.vm.ErrorCode;
import dev.bobbin.vm.code.AuxData;
import dev.bobbin.vm.code.BytecodeModule;
import dev.bobbin.vm.code.Constant;
import dev.bobbin.vm.code.Encoding;
import dev.bobbin.vm.code.ExceptionRange;
import dev.bobbin.vm.code.FunctionCode;
import dev.bobbin.vm.code.HostImport;
import dev.bobbin.vm.code.Opcode;
import dev.bobbin.vm.code.SourceMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EmitterTest {
    private final Emitter emitter = new Emitter(Source.of("f", "a\n  b"), "test");
    private final FunctionEmitter main = emitter.function("main", List.of("x"));

    @Test
    void equalConstantsAndImportsShareAnEntry() {
        main.pushDouble(0.0)
                .pushDouble(-0.0)
                .pushLong(0)
                .pushDouble(0.0)
                .pushString("s")
                .pushString("s");
        main.callHost("f", 1).callHost("f", 2).callHost("f", 1);
        BytecodeModule module = emitter.finish(null);
        assertEquals(
                List.of(new Constant.Text("s"), new Constant.Real(0.0), new Constant.Real(-0.0), new Constant.Int(0)),
                module.main().constants());
        assertEquals(List.of(new HostImport("f", 1), new HostImport("f", 2)), module.imports());
    }

    @ParameterizedTest
    @CsvSource({"COMPACT, 3", "WIDE, 9"})
    void labelsAndPositionsFollowTheEncoding(Encoding encoding, int size) {
        Label start = main.newLabel();
        Label end = main.newLabel();
        main.at(0).bind(start).emit(Opcode.SWITCH, main.integerTable(Map.of(5L, end)));
        main.at(4).emit(Opcode.JUMP, end).bind(end).catchRange(start, end, end);
        FunctionCode code = emitter.finish(encoding).main();
        assertEquals(2 * size, code.code().operandAt(size + 1, encoding));
        assertEquals(List.of(new AuxData.IntegerTable(new TreeMap<>(Map.of(5L, 2 * size)))), code.auxData());
        assertEquals(
                List.of(new ExceptionRange(ExceptionRange.Kind.CATCH, 0, 2 * size, 2 * size, ExceptionRange.NONE)),
                code.ranges());
        assertEquals(SourceMap.of(0, 1, 1, size, 2, 3), code.sourceMap());
    }

    @ParameterizedTest
    @CsvSource({
        "PUSH, constant", "PUSH_INT, constant", "PUSH_CONST, constant", "LOAD, local", "LOAD_CAPTURE, capture",
        "JUMP, branch target", "ARRAY_OF, count", "CALL, function", "CALL_HOST, host function", "SWITCH, table"
    })
    void aFunctionGoesWideOnePastTheLargestCompactOperand(Opcode opcode, String what) {
        assertEquals(
                Encoding.COMPACT,
                withOperand(opcode, 65_535).finish(null).main().encoding());
        for (int operand : new int[] {65_536, 65_537}) {
            Emitter large = withOperand(opcode, operand);
            assertEquals(Encoding.WIDE, large.finish(null).main().encoding());
            CompileException error = assertThrows(CompileException.class, () -> large.finish(Encoding.COMPACT));
            assertEquals(ErrorCode.TOO_LARGE, error.code());
            assertTrue(error.reason().contains(what + " " + operand), error.reason());
        }
    }

    @Test
    void misuseIsRefused() {
        Label foreign = emitter.function("other", List.of()).newLabel();
        Label bound = main.newLabel();
        main.bind(bound);
        assertThrows(IllegalArgumentException.class, () -> main.emit(Opcode.JUMP, foreign));
        assertThrows(IllegalArgumentException.class, () -> main.emit(Opcode.LOAD, bound));
        assertThrows(IllegalArgumentException.class, () -> main.emit(Opcode.LOAD));
        assertThrows(IllegalArgumentException.class, () -> main.emit(SampleDialects.BASE.operation(0x60)));
        assertThrows(IllegalStateException.class, () -> main.bind(bound));
        assertThrows(IllegalStateException.class, () -> main.bind(main.labelAtByte(0)));
        main.emit(Opcode.JUMP, main.newLabel());
        assertThrows(IllegalStateException.class, () -> emitter.finish(null));
    }

    /** One instruction whose operand, if the function were compact, would be {@code operand}. */
    private static Emitter withOperand(Opcode opcode, int operand) {
        Emitter module = new Emitter(Source.of("f", ""), "test");
        FunctionEmitter function = module.function("main", List.of());
        switch (opcode.operands().get(0)) {
            case DOUBLE, INTEGER -> {
                IntStream.range(0, operand).forEach(i -> function.constant(new Constant.Int(i)));
                function.emit(opcode, -1);
            }
            case TARGET -> {
                Label end = function.newLabel();
                function.emit(opcode, end);
                IntStream.range(Encoding.COMPACT.sizeOf(opcode), operand).forEach(i -> function.emit(Opcode.NOP));
                function.bind(end);
            }
            default -> function.emit(opcode, operand);
        }
        return module;
    }
}
