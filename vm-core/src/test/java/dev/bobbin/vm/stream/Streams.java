package dev.bobbin.vm.stream;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HexFormat;
import java.util.Scanner;

/** Makes and evaluates streams with none of the VM's code. */
final class Streams {
    private static final String OPERATORS = " +-*/^";

    private Streams() {}

    /** From words in postfix order: numbers, operators, and raw bytes such as {@code #06}. */
    static byte[] of(String words) {
        ByteBuffer out = ByteBuffer.allocate(9 * words.length()).order(ByteOrder.LITTLE_ENDIAN);
        new Scanner(words).tokens().forEach(word -> {
            if (word.startsWith("#")) {
                out.put(HexFormat.of().parseHex(word.substring(1)));
            } else if (OPERATORS.contains(word)) {
                out.put((byte) OPERATORS.indexOf(word));
            } else {
                out.put((byte) 0).putDouble(Double.parseDouble(word));
            }
        });
        return Arrays.copyOf(out.array(), out.position());
    }

    /** A stream whose result is {@code count}. */
    static byte[] counting(int count) {
        ByteBuffer out = ByteBuffer.allocate(9 + 10 * count).put(of("0"));
        byte[] step = of("1 +");
        while (out.hasRemaining()) {
            out.put(step);
        }
        return out.array();
    }

    /** What {@link Feed#outcome} should give. */
    static String evaluate(byte[] stream) {
        ByteBuffer in = ByteBuffer.wrap(stream).order(ByteOrder.LITTLE_ENDIAN);
        Deque<Double> stack = new ArrayDeque<>();
        while (in.hasRemaining()) {
            String at = " at " + in.position();
            int code = in.get();
            if (code < 0 || code > 5) {
                return "UNKNOWN_OPCODE" + at;
            } else if (code == 0 && in.remaining() < 8) {
                return "TRUNCATED" + at;
            } else if (code == 0) {
                stack.push(in.getDouble());
            } else if (stack.size() < 2) {
                return "STACK_UNDERFLOW" + at;
            } else if (code == 4 && stack.element() == 0) {
                return "DIVISION_BY_ZERO" + at;
            } else {
                double right = stack.pop();
                stack.push(apply(code, stack.pop(), right));
            }
        }
        return stack.isEmpty() ? "NO_RESULT at 0" : String.valueOf(stack.element());
    }

    private static double apply(int code, double a, double b) {
        return switch (code) {
            case 1 -> a + b;
            case 2 -> a - b;
            case 3 -> a * b;
            case 4 -> a / b;
            // IEEE 754 gives 1 in these two cases, and Java NaN.
            default -> a == 1 || (a == -1 && Double.isInfinite(b)) ? 1 : Math.pow(a, b);
        };
    }
}
