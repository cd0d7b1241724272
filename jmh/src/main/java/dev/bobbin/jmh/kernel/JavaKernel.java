package dev.bobbin.jmh.kernel;

import dev.bobbin.jmh.gate.Work;

/** The kernels in plain Java: the limit that no interpreter reaches. */
final class JavaKernel implements Work {
    private static final int MAX_STEPS = 100;

    private final Kernel kernel;

    JavaKernel(Kernel kernel) {
        this.kernel = kernel;
    }

    @Override
    public double run() {
        return switch (kernel) {
            case FIB -> fib(kernel.size());
            case LOOP -> loop(kernel.size());
            case SIEVE -> sieve(kernel.size());
            case MANDELBROT -> mandelbrot(kernel.size());
        };
    }

    static int fib(int n) {
        return n < 2 ? n : fib(n - 1) + fib(n - 2);
    }

    private static int loop(int n) {
        long s = 0;
        for (long i = 0; i < n; i++) {
            s = (s + i * i) % 1_000_003;
        }
        return (int) s;
    }

    private static int sieve(int n) {
        boolean[] composite = new boolean[n];
        int count = 0;
        for (int i = 2; i < n; i++) {
            if (!composite[i]) {
                count++;
                for (long j = (long) i * i; j < n; j += i) {
                    composite[(int) j] = true;
                }
            }
        }
        return count;
    }

    private static int mandelbrot(int size) {
        int count = 0;
        for (int y = 0; y < size; y++) {
            for (int x = 0; x < size; x++) {
                if (mandelbrotSteps(x, y, size) == MAX_STEPS) {
                    count++;
                }
            }
        }
        return count;
    }

    static int mandelbrotSteps(int x, int y, int size) {
        double cr = 3.0 * x / size - 2.0;
        double ci = 3.0 * y / size - 1.5;
        double zr = 0;
        double zi = 0;
        int i = 0;
        while (i < MAX_STEPS && zr * zr + zi * zi <= 4.0) {
            double t = zr * zr - zi * zi + cr;
            zi = 2.0 * zr * zi + ci;
            zr = t;
            i++;
        }
        return i;
    }
}
