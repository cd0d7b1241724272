package dev.bobbin.jmh.kernel;

import com.sun.management.ThreadMXBean;
import dev.bobbin.backend.Assembler;
import dev.bobbin.backend.CompileOptions;
import dev.bobbin.backend.Source;
import dev.bobbin.jmh.gate.Count;
import dev.bobbin.jmh.gate.Resources;
import dev.bobbin.jmh.gate.Task;
import dev.bobbin.jmh.gate.Work;
import dev.bobbin.vm.LinkOption;
import dev.bobbin.vm.Program;
import dev.bobbin.vm.Vm;
import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.OptionalLong;

/** The programs of {@code examples/kernels}. Each sets its own size, and the peers are given the same. */
public enum Kernel implements Task {
    FIB(30, 832_040),
    /** The result is (n - 1) n (2n - 1) / 6 modulo 1000003. */
    LOOP(5_000_000, 998_763),
    SIEVE(1_000_000, 78_498),
    MANDELBROT(256, 11_307);

    /** An element's 64 bits, tag and reference, rounded up. */
    private static final long ARRAY_ELEMENT_BYTES = 16;

    private final int size;
    private final double result;

    Kernel(int size, int result) {
        this.size = size;
        this.result = result;
    }

    int size() {
        return size;
    }

    Program compile() {
        String file = id() + ".basm";
        return Assembler.compile(Source.of(file, Resources.read("kernels/" + file)), CompileOptions.defaults());
    }

    @Override
    public Object expected() {
        return result;
    }

    @Override
    public OptionalLong allowedBytes() {
        return OptionalLong.of(this == SIEVE ? size * ARRAY_ELEMENT_BYTES : 0);
    }

    @Override
    public List<Count> counts() {
        return List.of(dispatches(LinkOption.COUNT_DISPATCHES), bytesOfOneRun());
    }

    /** An iteration has so few runs that JMH's own allocation would hide an object made once in each. This is exact. */
    private Count bytesOfOneRun() {
        ThreadMXBean threads = ManagementFactory.getPlatformMXBean(ThreadMXBean.class);
        long least = Long.MAX_VALUE;
        try (Work work = Interpreter.BOBBIN.prepare(this)) {
            for (int run = 0; run < 5; run++) {
                long before = threads.getCurrentThreadAllocatedBytes();
                work.run();
                least = Math.min(least, threads.getCurrentThreadAllocatedBytes() - before);
            }
        }
        return new Count("bytes of one run", least, allowedBytes().orElseThrow());
    }

    Count dispatches(LinkOption... options) {
        Program program = compile();
        Vm vm = new Vm().load(Program.link(program.module(), program.hosts(), options));
        vm.run();
        return new Count("dispatches", vm.dispatches(), DispatchCeiling.of(this));
    }
}
