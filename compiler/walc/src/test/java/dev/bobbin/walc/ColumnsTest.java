package dev.bobbin.walc;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.sun.management.ThreadMXBean;
import dev.bobbin.backend.Assembler;
import dev.bobbin.backend.CompileOptions;
import dev.bobbin.backend.Emitter;
import dev.bobbin.backend.FunctionEmitter;
import dev.bobbin.backend.Label;
import dev.bobbin.backend.Source;
import dev.bobbin.vm.CompileException;
import dev.bobbin.vm.ErrorCode;
import dev.bobbin.vm.HostFunction;
import dev.bobbin.vm.Hosts;
import dev.bobbin.vm.LimitException;
import dev.bobbin.vm.Program;
import dev.bobbin.vm.RunException;
import dev.bobbin.vm.Vm;
import dev.bobbin.vm.code.BytecodeModule;
import dev.bobbin.vm.code.Disassembler;
import dev.bobbin.vm.code.Opcode;
import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ColumnsTest {
    private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();

    @Property(tries = 1500, seed = "1")
    void rowsAgreeWithTheVm(@ForAll("seeds") long seed) {
        SplittableRandom random = new SplittableRandom(seed + 1);
        checkAgainstVm(
                new RandomFormula(seed, false).text(), random.nextInt(random.nextInt(8) == 0 ? 5000 : 100), random);
    }

    @Property(tries = 40, seed = "2")
    void copiedBlocksAgreeWithTheVm(@ForAll("seeds") long seed) {
        checkAgainstVm(crowded(new RandomFormula(seed, false).text()), 5000, new SplittableRandom(seed + 1));
    }

    /** The formula after a statement that keeps so many values alive that 5,000 rows cannot be done in place. */
    private static String crowded(String text) {
        return "max(" + "abs(a), ".repeat(500) + "a)\n" + text;
    }

    /** One formula for each fused loop, run for long enough that its vector form is what is checked. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "a",
                "2 - a * 3",
                "(a + b) * 3 + 1",
                "-(a * b)",
                "(a - b) ** 2",
                "(a + b) + (c - d)",
                "a * b - c * d",
                "(a - b) ** 2 - (c - d) ** 2",
                "(a + 1) * (b - c) + 2",
                "(a * b + 1) * c + 2",
                "a / b",
                "(a + b) / (c + d)",
                "3 / a",
                "a / 3",
                "sqrt(a)",
                "sqrt(a * a + b * b)",
                "sqrt((a - b) ** 2 + (c - d) ** 2)",
                "abs(a)",
                "floor(a)",
                "ceil(a)",
                "min(a, b)",
                "max(a, 0)",
                "-a * -b * -2"
            })
    void eachLoopAgreesWithTheVm(String text) {
        SplittableRandom random = new SplittableRandom(text.hashCode());
        for (int round = 0; round < 8; round++) {
            checkAgainstVm(text, 40_000, random);
        }
    }

    @Provide
    Arbitrary<Long> seeds() {
        return Arbitraries.randomValue(Random::nextLong);
    }

    private static void checkAgainstVm(String text, int rows, SplittableRandom random) {
        Program program = Walc.compile(text);
        Columns columns = new Columns(program);
        int odds = random.nextBoolean() ? 3 : 1 + rows / 8;
        double[][] inputs = new double[program.inputs().size()][rows];
        double[] out = new double[rows];
        double[] outBefore = null;
        for (int slot = 0; slot < inputs.length; slot++) {
            if (random.nextInt(5) == 0) {
                double value = RandomFormula.value(random, 4);
                Arrays.fill(inputs[slot], value);
                columns.set(slot, value);
                continue;
            }
            Arrays.setAll(inputs[slot], row -> RandomFormula.value(random, odds));
            double[] column = inputs[slot].clone();
            columns.set(slot, column);
            if (random.nextInt(8) == 0) {
                out = column;
                outBefore = inputs[slot];
            }
        }
        double[] expected = outBefore != null ? outBefore.clone() : new double[rows];
        RowException expectedError = runRowByRow(program, inputs, expected);
        if (expectedError == null) {
            columns.evaluate(out);
            assertArrayEquals(expected, out, text);
            return;
        }
        double[] target = out;
        RowException error = assertThrows(RowException.class, () -> columns.evaluate(target), text);
        assertEquals(expectedError.row(), error.row(), text);
        assertEquals(Outcomes.of(expectedError), Outcomes.of(error), text);
        int meaningful = outBefore != null ? rows : error.row();
        assertArrayEquals(Arrays.copyOf(expected, meaningful), Arrays.copyOf(out, meaningful), text);
    }

    private static @Nullable RowException runRowByRow(Program program, double[][] inputs, double[] out) {
        Vm vm = new Vm().load(program);
        for (int row = 0; row < out.length; row++) {
            for (int slot = 0; slot < inputs.length; slot++) {
                vm.set(slot, inputs[slot][row]);
            }
            try {
                out[row] = vm.runDouble();
            } catch (RunException e) {
                return new RowException(row, e);
            }
        }
        return null;
    }

    @ParameterizedTest
    @CsvSource({
        "10, 7, 3, 3, 11",
        "10, 3, 3, 3, 3",
        "5000, 2048, 2047, 2047, 11",
        "2200001, 2200000, 2199999, 2199999, 11"
    })
    void anErrorNamesTheFirstRowAndItsFirstError(int rows, int zeroInA, int zeroInB, int row, int column) {
        double[] a = new double[rows];
        Arrays.fill(a, 1);
        double[] b = a.clone();
        a[0] = Double.NaN;
        a[zeroInA] = 0;
        b[zeroInB] = -0.0;
        Columns columns = new Columns(Walc.compile("1 / a + 1 / b")).set("a", a).set("b", b);
        RowException error = assertThrows(RowException.class, () -> columns.evaluate(new double[rows]));
        assertEquals(row, error.row());
        assertEquals("DIVISION_BY_ZERO at 1:" + column + ": Cannot divide by zero.", Outcomes.of(error));
        assertTrue(error.toString().endsWith("(row " + row + ")"));
    }

    @Test
    void isReusedWithOtherBindingsAndAfterErrors() {
        Columns columns = new Columns(Walc.compile("a / b"));
        double[] out = new double[2];
        assertEquals(
                ErrorCode.UNSET_VARIABLE,
                assertThrows(RunException.class, () -> columns.evaluate(out)).code());
        columns.set("a", new double[] {6, 8}).set("b", 0);
        assertThrows(RowException.class, () -> columns.evaluate(out));
        columns.set("b", 2).evaluate(out);
        assertArrayEquals(new double[] {3, 4}, out);
        columns.set("a", 12).set("b", out).evaluate(out);
        assertArrayEquals(new double[] {4, 3}, out);
        columns.set("b", 0).evaluate(new double[0]);
    }

    @Test
    void refusesMisuse() {
        Columns columns = new Columns(Walc.compile("a")).set(0, new double[3]);
        assertEquals(
                "column 'a' has 3 rows, but the output has 2",
                assertThrows(IllegalArgumentException.class, () -> columns.evaluate(new double[2]))
                        .getMessage());
        assertThrows(IllegalArgumentException.class, () -> columns.set(1, 1));
        assertThrows(IllegalArgumentException.class, () -> columns.set("b", 1));
    }

    @Test
    void plansFromBytecodeAlone() {
        byte[] stream = Walc.generate(Walc.parse("1; 2 ** 3"));
        double[] out = new double[2];
        new Columns(Program.link(BytecodeModule.ofStream("stream", stream), Hosts.none())).evaluate(out);
        assertArrayEquals(new double[] {8, 8}, out);
    }

    @Test
    void worksOnAFormulaReadFromAssembly() {
        String assembly =
                Disassembler.text(Walc.compile("θ = größe * 2; sqrt(θ) / θ").module());
        Program program = Assembler.compile(Source.of("formula.basm", assembly), CompileOptions.defaults());
        double[] rows = {2, 8};
        new Columns(program).set("größe", rows).evaluate(rows);
        assertArrayEquals(new double[] {0.5, 0.25}, rows);
    }

    @Test
    void refusesOtherPrograms() {
        assertRefused("uses 'push_int'", main -> main.pushLong(1));
        assertRefused("reads 't' before it is set", main -> main.emit(Opcode.LOAD, main.newLocal("t")));
        assertRefused(
                "calls 'print' without 'to_double' after it",
                main -> main.pushDouble(1).callHost("print", 1));
        assertRefused("uses 'jump'", main -> {
            Label end = main.newLabel();
            main.pushDouble(1).emit(Opcode.JUMP, end).bind(end);
        });
    }

    private static void assertRefused(String fault, Consumer<FunctionEmitter> code) {
        Emitter emitter = new Emitter(Source.of("other", ""), "other");
        code.accept(emitter.function("main", List.of()));
        Program program = Program.link(emitter.finish(null), Hosts.standard());
        CompileException error = assertThrows(CompileException.class, () -> new Columns(program));
        assertEquals(ErrorCode.NO_SUCH_FORM, error.code());
        assertEquals("only a formula can be evaluated over columns, and this program " + fault, error.reason());
    }

    @Test
    void stopsWhenInterrupted() {
        int[] calls = {0};
        HostFunction interrupting = HostFunction.ofDouble(() -> {
            Thread.currentThread().interrupt();
            return ++calls[0];
        });
        Columns slow = new Columns(Walc.compile("f()", CompileOptions.defaults().withFunction("f", interrupting)));
        Columns quick = new Columns(Walc.compile("x + 1")).set("x", new double[9]);
        try {
            for (Columns columns : List.of(slow, quick)) {
                assertEquals(
                        ErrorCode.CANCELLED,
                        assertThrows(LimitException.class, () -> columns.evaluate(new double[9]))
                                .code());
            }
        } finally {
            assertTrue(Thread.interrupted());
        }
        assertEquals(1, calls[0]);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void evaluatingAgainAllocatesNothing(boolean copiesBlocks) {
        String text = "sin(a) / (a + k * 2) + f(a) % 3 + min(a, k)";
        CompileOptions options = CompileOptions.defaults().withFunction("f", HostFunction.ofUnaryDouble(x -> x));
        Columns columns = new Columns(Walc.compile(copiesBlocks ? crowded(text) : text, options));
        double[] x = new double[5000];
        double[] out = new double[5000];
        long least = Long.MAX_VALUE;
        // The JVM allocates now and then for itself as it compiles.
        for (int round = 1; round <= 6; round++) {
            long before = allocatedBytes();
            columns.set(0, x).set(1, round).evaluate(out);
            least = Math.min(least, allocatedBytes() - before);
        }
        assertEquals(0, least);
    }

    @Test
    void aDeepFormulaTakesBoundedScratch() {
        Columns columns = new Columns(Walc.compile("abs(x) ** ".repeat(5_000) + "1"));
        double[] x = new double[2_100];
        Arrays.fill(x, -1);
        long before = allocatedBytes();
        columns.set(0, x).evaluate(x);
        assertTrue(allocatedBytes() - before < 4 << 20);
        assertTrue(Arrays.stream(x).allMatch(value -> value == 1));
    }

    private static long allocatedBytes() {
        return THREADS.getCurrentThreadAllocatedBytes();
    }
}
