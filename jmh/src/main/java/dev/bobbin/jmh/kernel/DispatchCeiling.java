package dev.bobbin.jmh.kernel;

import java.util.BitSet;

/**
 * The most dispatches that a kernel may take: how often each part of it runs, times what that part costs once the
 * linker has fused it. There is no slack in a loop, so losing one fusion breaks the ceiling. Lower a cost here when
 * the linker learns a new one.
 */
final class DispatchCeiling {
    /** What runs only once: setting the size and the variables, a loop's last test, and the return. */
    private static final int ONCE = 16;

    private DispatchCeiling() {}

    static long of(Kernel kernel) {
        int size = kernel.size();
        long repeated = switch (kernel) {
            case FIB -> fib(size);
            case LOOP -> loop(size);
            case SIEVE -> sieve(size);
            case MANDELBROT -> mandelbrot(size);
        };
        return ONCE + repeated;
    }

    private static long fib(int n) {
        long leaves = JavaKernel.fib(n + 1);
        long branches = leaves - 1;
        return leaves // test and return
                + 4 * branches; // test, subtract-and-call twice, add and return
    }

    private static long loop(int n) {
        return 2L * n; // all the arithmetic, step and test
    }

    private static long sieve(int n) {
        BitSet composite = new BitSet(n);
        long primes = 0;
        long strikes = 0;
        for (int i = 2; i < n; i = composite.nextClearBit(i + 1)) {
            primes++;
            for (long j = (long) i * i; j < n; j += i) {
                composite.set((int) j);
                strikes++;
            }
        }
        return 2L * n // read and branch, step and test
                + 3 * primes // count, square, test
                + 2 * strikes; // write, step and test
    }

    private static long mandelbrot(int size) {
        long steps = 0;
        for (int y = 0; y < size; y++) {
            for (int x = 0; x < size; x++) {
                steps += JavaKernel.mandelbrotSteps(x, y, size);
            }
        }
        return 8L * size // five for ci, x = 0, test, step and test
                + 13L * size * size // five for cr, three zeros, test, two to escape, test, step and test
                + 7 * steps; // ten operations on doubles and their test in five, a move, step and test
    }
}
