package dev.bobbin.stress.streams;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.SplittableRandom;
import org.eclipse.collections.impl.list.mutable.primitive.ByteArrayList;
import org.eclipse.collections.impl.list.mutable.primitive.DoubleArrayList;

/**
 * A piece of a stream that adds a series of terms to the one value on the stack. The terms are worked out as the bytes
 * are written, by no code of Bobbin's, so the result of any series of blocks is a plain sum.
 */
final class Block {
    static final byte PUSH = 0;
    static final byte ADD = 1;
    static final byte DIVIDE = 4;
    static final int PUSH_BYTES = 9;

    private static final int SUBTRACT = 2;
    private static final int MULTIPLY = 3;
    private static final int POWER = 5;

    /** Values stay between this and its inverse, so that none is lost in the sum. */
    private static final double LARGEST = 256;

    private final ByteArrayList bytes = new ByteArrayList();
    private final DoubleArrayList terms = new DoubleArrayList();
    private final DoubleArrayList stack = new DoubleArrayList();
    private final SplittableRandom random;

    Block(Shape shape, SplittableRandom random, int leastBytes) {
        this.random = random;
        while (bytes.size() < leastBytes) {
            shape.writeTerm(this, random);
            terms.add(pop());
            bytes.add(ADD);
        }
    }

    static byte[] push(double value) {
        return ByteBuffer.allocate(PUSH_BYTES)
                .order(ByteOrder.LITTLE_ENDIAN)
                .put(PUSH)
                .putDouble(value)
                .array();
    }

    byte[] bytes() {
        return bytes.toArray();
    }

    double[] terms() {
        return terms.toArray();
    }

    /** How many values of the current term are on the stack. */
    int depth() {
        return stack.size();
    }

    void pushAny() {
        double value = random.nextDouble(0.5, 2);
        bytes.addAll(push(value));
        stack.add(value);
    }

    /** Applies a random operator whose result is in range. A product or a quotient always is. */
    void operate(boolean withPowers) {
        double right = pop();
        double left = pop();
        while (true) {
            int code = random.nextInt(ADD, withPowers ? POWER + 1 : POWER);
            double result = switch (code) {
                case ADD -> left + right;
                case SUBTRACT -> left - right;
                case MULTIPLY -> left * right;
                case DIVIDE -> left / right;
                default -> Math.pow(left, right);
            };
            if (Math.abs(result) < LARGEST && Math.abs(result) > 1 / LARGEST) {
                bytes.add((byte) code);
                stack.add(result);
                return;
            }
        }
    }

    private double pop() {
        return stack.removeAtIndex(stack.size() - 1);
    }
}
