package dev.bobbin.walc.syntax;

import dev.bobbin.backend.Source;
import dev.bobbin.vm.CompileException;
import dev.bobbin.vm.ErrorCode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A syntax tree laid out flat, children before their parent. That is the order of evaluation, so a walk of any depth
 * is one loop. Immutable, and equal by structure: positions do not count.
 */
public final class Formula {
    /** The most nodes that a formula may have. */
    public static final int MAX_NODES = 10_000_000;

    private final Source source;
    private final int size;
    private final Node[] nodes;
    private final int[] offsets;
    // A number's bits; or a name's index, with a call's argument count in the upper half.
    private final long[] operands;
    private final List<String> names;

    private Formula(Builder builder) {
        source = builder.source;
        size = builder.size;
        nodes = builder.nodes;
        offsets = builder.offsets;
        operands = builder.operands;
        names = builder.names;
    }

    /** The error for input that goes past {@link #MAX_NODES} at {@code offset}. */
    public static CompileException tooLarge(Source source, int offset) {
        return source.error(ErrorCode.TOO_LARGE, offset, "a formula may have at most 10,000,000 values and operators");
    }

    /** The text that it was read from. */
    public Source source() {
        return source;
    }

    /** How many nodes it has: none if the text held no statement. */
    public int size() {
        return size;
    }

    /** The kind of a node. */
    public Node node(int index) {
        return nodes[index];
    }

    /** Where a node stands in the source. */
    public int offset(int index) {
        return offsets[index];
    }

    /** The value of a number. */
    public double number(int index) {
        return Double.longBitsToDouble(operands[index]);
    }

    /** The name that a node reads, assigns or calls. */
    public String name(int index) {
        return names.get(nameIndex(index));
    }

    /** How many arguments a call passes. */
    public int argumentCount(int index) {
        return (int) (operands[index] >>> Integer.SIZE);
    }

    int nameIndex(int index) {
        return (int) operands[index];
    }

    int nameCount() {
        return names.size();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Formula that
                && Arrays.equals(nodes, 0, size, that.nodes, 0, that.size)
                && Arrays.equals(operands, 0, size, that.operands, 0, that.size)
                && names.equals(that.names);
    }

    @Override
    public int hashCode() {
        int hash = names.hashCode();
        for (int i = 0; i < size; i++) {
            hash = 31 * (31 * hash + nodes[i].opcode().code()) + Long.hashCode(operands[i]);
        }
        return hash;
    }

    /** Collects nodes, children first. It must not be used after {@link #build}. */
    public static final class Builder {
        private static final int MOST_NODES_GUESSED = 128;

        /** So many names are found by a scan, with no string made. */
        private static final int FEW_NAMES = 8;

        private final Source source;
        private final List<String> names = new ArrayList<>();
        private final Map<String, Integer> laterNames = new HashMap<>();
        private Node[] nodes;
        private int[] offsets;
        private long[] operands;
        private int size;

        /** A builder whose offsets are into {@code source}. */
        public Builder(Source source) {
            this.source = source;
            int capacity = Math.min(source.text().length() / 2 + 1, MOST_NODES_GUESSED);
            nodes = new Node[capacity];
            offsets = new int[capacity];
            operands = new long[capacity];
        }

        /** How many nodes it holds. */
        public int size() {
            return size;
        }

        /** Adds a number. */
        public void number(double value, int offset) {
            add(Node.NUMBER, Double.doubleToLongBits(value), offset);
        }

        /** Adds a node that has only children. The negation of a number is a negative number. */
        public void operator(Node node, int offset) {
            if (node == Node.NEGATE && nodes[size - 1] == Node.NUMBER) {
                size--;
                number(-Double.longBitsToDouble(operands[size]), offset);
            } else {
                add(node, 0, offset);
            }
        }

        /** The formula. */
        public Formula build() {
            return new Formula(this);
        }

        /** The index of the name that is written between two offsets, which it gets now if it is new. */
        int indexOfName(int start, int end) {
            String text = source.text();
            for (int i = 0; i < Math.min(names.size(), FEW_NAMES); i++) {
                if (names.get(i).length() == end - start && text.startsWith(names.get(i), start)) {
                    return i;
                }
            }
            String name = text.substring(start, end);
            Integer known = names.size() < FEW_NAMES ? null : laterNames.putIfAbsent(name, names.size());
            if (known != null) {
                return known;
            }
            names.add(name);
            return names.size() - 1;
        }

        void variable(Node node, int nameIndex, int offset) {
            add(node, nameIndex, offset);
        }

        void call(int nameIndex, int argumentCount, int offset) {
            add(Node.CALL, (long) argumentCount << Integer.SIZE | nameIndex, offset);
        }

        private void add(Node node, long operand, int offset) {
            if (size == nodes.length) {
                grow(offset);
            }
            nodes[size] = node;
            offsets[size] = offset;
            operands[size++] = operand;
        }

        private void grow(int offset) {
            if (size == MAX_NODES) {
                throw tooLarge(source, offset);
            }
            int capacity = Math.min(2 * size, MAX_NODES);
            nodes = Arrays.copyOf(nodes, capacity);
            offsets = Arrays.copyOf(offsets, capacity);
            operands = Arrays.copyOf(operands, capacity);
        }
    }
}
