package dev.bobbin.jmh.stream;

import dev.bobbin.jmh.gate.Task;
import dev.bobbin.vm.code.Opcode;
import dev.bobbin.vm.code.StreamWriter;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.SplittableRandom;

/** A stream of 100 MB: one push, and then pushes and operators in turn. Its value stays finite and never settles. */
public enum StreamShape implements Task {
    /** The same operator each time, so that every branch is predicted. */
    ALTERNATING(1),
    /** Add, subtract, multiply or divide at random, so that none is. */
    RANDOM(4);

    private static final int BYTES = 100_000_000;
    private static final int STEP_BYTES = 10;
    private static final int STEPS = BYTES / STEP_BYTES - 1;
    private static final Opcode[] OPERATORS = {Opcode.ADD, Opcode.SUB, Opcode.MUL, Opcode.DIV};

    private final int operatorCount;

    StreamShape(int operatorCount) {
        this.operatorCount = operatorCount;
    }

    /** The value is worked out as the steps are chosen, with no stream in between. */
    @Override
    public Object expected() {
        return generate(OutputStream.nullOutputStream());
    }

    byte[] bytes() {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream(BYTES);
        generate(bytes);
        return bytes.toByteArray();
    }

    /** Writes the stream, and gives its value. */
    double generate(OutputStream out) {
        SplittableRandom random = new SplittableRandom(operatorCount);
        double value = 1;
        try (StreamWriter stream = new StreamWriter(out)) {
            stream.push(value);
            for (int i = 0; i < STEPS; i++) {
                Opcode operator = OPERATORS[random.nextInt(operatorCount)];
                // So near 1 that ten million products stay in range, and an early mistake still shows at the end.
                double operand = 1 + (random.nextDouble() - 0.5) / 1024;
                stream.push(operand).operator(operator);
                value = switch (operator) {
                    case ADD -> value + operand;
                    case SUB -> value - operand;
                    case MUL -> value * operand;
                    default -> value / operand;
                };
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return value;
    }
}
