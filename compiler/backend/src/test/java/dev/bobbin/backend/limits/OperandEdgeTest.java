package dev.bobbin.backend.limits;

import static dev.bobbin.backend.limits.Shape.each;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.bobbin.backend.Assembler;
import dev.bobbin.backend.CompileOptions;
import dev.bobbin.backend.Source;
import dev.bobbin.vm.CompileException;
import dev.bobbin.vm.ErrorCode;
import dev.bobbin.vm.HostFunction;
import dev.bobbin.vm.Hosts;
import dev.bobbin.vm.Program;
import dev.bobbin.vm.Vm;
import dev.bobbin.vm.code.BytecodeModule;
import dev.bobbin.vm.code.Encoding;
import dev.bobbin.vm.code.Flow;
import dev.bobbin.vm.code.FunctionCode;
import dev.bobbin.vm.code.Operand;
import dev.bobbin.vm.code.Operation;
import dev.bobbin.vm.dialect.Dialect;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Each kind of operand on both sides of 16 bits. The values cover 65,535 to 65,537 both as a count and as an index. */
class OperandEdgeTest {
    private static final Dialect NUMBERS = new Dialect(
            "numbers",
            1,
            Dialect.CORE,
            List.of(
                    Operation.of(0x60, "number", 0, 0, Flow.NEXT, Operand.NUMBER),
                    Operation.of(0x61, "slots", 0, 0, Flow.NEXT, Operand.AUX))) {};

    @ParameterizedTest
    @EnumSource
    void goesWideByItselfAndNamesWhatDoesNotFit(Operand kind) {
        for (int operand = 65_534; operand <= 65_537; operand++) {
            Source source = Source.of("edge.basm", program(kind, operand));
            BytecodeModule module = Assembler.assemble(source, CompileOptions.defaults(), NUMBERS);
            FunctionCode subject = module.functions().get(kind == Operand.CAPTURE ? 1 : 0);
            assertEquals(operand > 65_535 ? Encoding.WIDE : Encoding.COMPACT, subject.encoding());
            assertEquals(
                    operand,
                    new Vm().load(Program.link(module, hostsOf(module))).runLong());
            if (operand > 65_535) {
                CompileOptions compact = CompileOptions.defaults().withEncoding(Encoding.COMPACT);
                CompileException error =
                        assertThrows(CompileException.class, () -> Assembler.assemble(source, compact, NUMBERS));
                assertEquals(ErrorCode.TOO_LARGE, error.code());
                String expected = "function '" + subject.name() + "' does not fit compact operands: " + nameOf(kind)
                        + " 6553[67] is past 65535.*";
                assertTrue(error.reason().matches(expected), error::reason);
            }
        }
    }

    @Test
    void onlyTheFunctionThatNeedsItGoesWide() {
        String text = ".function main\ncall large\n.function large\n" + program(Operand.COUNT, 65_536);
        BytecodeModule module = Assembler.assemble(Source.of("two.basm", text), CompileOptions.defaults());
        assertEquals(
                List.of(Encoding.COMPACT, Encoding.WIDE),
                module.functions().stream().map(FunctionCode::encoding).toList());
        assertEquals(65_536, new Vm().load(Program.link(module, Hosts.none())).runLong());
    }

    /** A program that has {@code n} as its largest operand of this kind, and gives n. */
    private static String program(Operand kind, int n) {
        return switch (kind) {
            case DOUBLE -> each(n, i -> "push " + i + "\npop") + "push " + n;
            case INTEGER -> each(n, i -> "push_int " + i + "\npop") + "push_int " + n;
            case CONSTANT -> each(n + 1, i -> ".const @c" + i + " " + i) + "push_const @c" + n;
            case LOCAL ->
                each(n + 1, i -> ".locals v" + i) + "push_int " + n + "\nstore v" + n + "\npush_null\nstore v"
                        + n % 65_536 / 2 + "\nload v" + n;
            case CAPTURE ->
                ".function main\n" + "push_null\n".repeat(n) + "push_int " + n + "\nclosure last\ncall_value 0\n"
                        + ".function last\n.captures " + (n + 1) + "\nload_capture " + n;
            case TARGET -> "jump far\n" + "push_null\nreturn\n" + "nop\n".repeat(n - 5) + "far: push_int " + n;
            case COUNT -> "push_null\n".repeat(n) + "array_of " + n + "\narray_length";
            case NUMBER -> "push_int " + n + "\nreturn\nnumber " + n;
            case CALLEE -> ".function main\ncall f" + n + "\n" + functions(n);
            case FUNCTION -> ".function main\nclosure f" + n + "\ncall_value 0\n" + functions(n);
            case HOST -> each(n + 1, i -> ".import h" + i + " 0") + "call_host h" + n + " 0";
            case TABLE ->
                each(n, i -> ".table @t" + i + " {}") + "push_int 1\nswitch {1: hit}\npush_null\nreturn\nhit: push_int "
                        + n;
            case AUX -> each(n, i -> ".table @t" + i + " []") + "push_int " + n + "\nreturn\nslots []";
        };
    }

    private static String functions(int last) {
        return each(last, i -> ".function f" + (i + 1) + "\npush_int " + (i + 1));
    }

    private static Hosts hostsOf(BytecodeModule module) {
        List<Hosts> all = IntStream.range(0, module.imports().size())
                .mapToObj(i -> Hosts.none().with("h" + i, HostFunction.ofDouble(() -> i)))
                .toList();
        return all.isEmpty() ? Hosts.none() : merged(all);
    }

    private static Hosts merged(List<Hosts> parts) {
        int half = parts.size() / 2;
        return half == 0
                ? parts.get(0)
                : merged(parts.subList(0, half)).withAll(merged(parts.subList(half, parts.size())));
    }

    private static String nameOf(Operand kind) {
        return switch (kind) {
            case DOUBLE, INTEGER -> "constant";
            case TARGET -> "branch target";
            case CALLEE -> "function";
            case HOST -> "host function";
            case AUX -> "table";
            default -> kind.name().toLowerCase(Locale.ROOT);
        };
    }
}
