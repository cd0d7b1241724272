package dev.bobbin.stress.load;

import dev.bobbin.backend.Assembler;
import dev.bobbin.backend.CompileOptions;
import dev.bobbin.backend.Source;
import dev.bobbin.stress.harness.Failure;
import dev.bobbin.vm.Program;
import dev.bobbin.walc.Walc;
import java.util.Locale;

/** A program of two inputs, and the same computation in Java. */
enum Workload {
    /** Straight-line arithmetic, which the VM runs without frames. */
    FORMULA {
        @Override
        Program compile() {
            return Walc.compile("(a * 1.5 + b / 4) * (a - b) / (1 + a * a) + sqrt(b)");
        }

        @Override
        double expected(double a, double b) {
            return (a * 1.5 + b / 4) * (a - b) / (1 + a * a) + Math.sqrt(b);
        }
    },
    /** A loop, a branch and calls, which take the dispatch loop. */
    CALLS {
        @Override
        Program compile() {
            return Assembler.compile(Source.of("calls.basm", """
                    .function main a b
                    .locals turn
                        push_int 0
                        store turn
                    again:
                        load a
                        load b
                        call distance
                        store a
                        load turn
                        push_int 1
                        add
                        dup
                        store turn
                        push_int 3
                        lt
                        jump_if again
                        load a
                    .function distance p q
                        load p
                        load q
                        sub
                        dup
                        push 0.0
                        ge
                        jump_if done
                        neg
                    done:
                    """), CompileOptions.defaults());
        }

        @Override
        double expected(double a, double b) {
            return Math.abs(Math.abs(Math.abs(a - b) - b) - b);
        }
    };

    abstract Program compile();

    abstract double expected(double a, double b);

    /** Throws unless {@code actual} is the result for these inputs. Allocates nothing if it is. */
    void check(double a, double b, double actual) {
        if (actual != expected(a, b)) {
            throw new Failure(label() + " gave " + actual + " for " + a + " and " + b + ", not " + expected(a, b));
        }
    }

    String label() {
        return name().toLowerCase(Locale.ROOT);
    }
}
