package dev.bobbin.backend.limits;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.sun.management.ThreadMXBean;
import dev.bobbin.backend.Assembler;
import dev.bobbin.backend.CompileOptions;
import dev.bobbin.backend.Emitter;
import dev.bobbin.backend.FunctionEmitter;
import dev.bobbin.backend.Source;
import dev.bobbin.vm.Hosts;
import dev.bobbin.vm.Program;
import dev.bobbin.vm.Vm;
import dev.bobbin.vm.code.BytecodeModule;
import dev.bobbin.vm.code.Constant;
import dev.bobbin.vm.code.Encoding;
import dev.bobbin.vm.code.Opcode;
import java.lang.management.ManagementFactory;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class LargeProgramTest {
    private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();

    @Test
    void aMillionConstants() {
        Emitter emitter = new Emitter(Source.of("sum", ""), "test");
        FunctionEmitter main = emitter.function("main", List.of()).pushLong(0);
        for (int i = 1; i <= 1_000_000; i++) {
            main.emit(Opcode.PUSH_CONST, main.constant(new Constant.Int(i))).emit(Opcode.ADD);
        }
        BytecodeModule module = emitter.finish(null);
        assertEquals(1_000_000, module.main().constants().size());
        assertEquals(500_000_500_000L, runWide(module));
    }

    @Test
    void aHundredThousandLocals() {
        assertEquals(100_000, runWide(Assembler.assemble(Shape.LOCALS.source(100_000), CompileOptions.defaults())));
    }

    @Test
    void branchesOverMegabytesInBothDirections() {
        String text = ".locals sum\npush_int 0\nstore sum\njump test\nbody:\n"
                + "load sum\npush_int 1\nadd\nstore sum\n".repeat(100_000)
                + "test: load sum\npush_int 250000\nlt\njump_if body\nload sum";
        assertEquals(300_000, runWide(Assembler.assemble(Source.of("far.basm", text), CompileOptions.defaults())));
    }

    /** Bytes stand in for time, which a test cannot rely on. Both sizes have the same encoding. */
    @ParameterizedTest
    @EnumSource
    void tenTimesTheCodeAllocatesAboutTenTimesAsMuch(Shape shape) {
        allocatedFor(shape, 10);
        long small = allocatedFor(shape, 1_500);
        long large = allocatedFor(shape, 15_000);
        assertTrue(large < 14 * small, () -> small + " bytes, then " + large);
    }

    private static long allocatedFor(Shape shape, int size) {
        Source source = shape.source(size);
        long before = THREADS.getCurrentThreadAllocatedBytes();
        Program program = Assembler.compile(source, CompileOptions.defaults().withEncoding(Encoding.WIDE));
        long allocated = THREADS.getCurrentThreadAllocatedBytes() - before;
        assertEquals(size, new Vm().load(program).runLong());
        return allocated;
    }

    private static long runWide(BytecodeModule module) {
        assertEquals(Encoding.WIDE, module.main().encoding());
        return new Vm().load(Program.link(module, Hosts.none())).runLong();
    }
}
