package dev.bobbin.jmh.stream;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.Arrays;

/** The baseline: the stream interpreter that anyone would write first, with every check of form. */
final class PlainLoop {
    private static final VarHandle OPERANDS =
            MethodHandles.byteArrayViewVarHandle(double[].class, ByteOrder.LITTLE_ENDIAN);

    private double[] stack = new double[16];

    double run(byte[] code) {
        double[] values = stack;
        int depth = 0;
        int at = 0;
        while (at < code.length) {
            int opcode = code[at++];
            if (opcode != 0 && depth < 2) {
                throw fault("too few operands", at);
            }
            switch (opcode) {
                case 0 -> {
                    if (code.length - at < Double.BYTES) {
                        throw fault("a cut-off operand", at);
                    }
                    if (depth == values.length) {
                        values = Arrays.copyOf(values, 2 * depth);
                        stack = values;
                    }
                    values[depth++] = (double) OPERANDS.get(code, at);
                    at += Double.BYTES;
                    continue;
                }
                case 1 -> values[depth - 2] += values[depth - 1];
                case 2 -> values[depth - 2] -= values[depth - 1];
                case 3 -> values[depth - 2] *= values[depth - 1];
                case 4 -> {
                    if (values[depth - 1] == 0) {
                        throw fault("a division by zero", at);
                    }
                    values[depth - 2] /= values[depth - 1];
                }
                case 5 -> values[depth - 2] = Math.pow(values[depth - 2], values[depth - 1]);
                default -> throw fault("an unknown opcode", at);
            }
            depth--;
        }
        if (depth == 0) {
            throw fault("no result", at);
        }
        return values[depth - 1];
    }

    private static IllegalArgumentException fault(String what, int after) {
        return new IllegalArgumentException(what + " before byte " + after);
    }
}
