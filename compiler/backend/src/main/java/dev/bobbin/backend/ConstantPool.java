package dev.bobbin.backend;

import dev.bobbin.vm.code.Constant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** A function's constants, each stored once, in order of first use. */
final class ConstantPool {
    /** Up to this many, a scan of their hash codes beats a table. */
    private static final int FEW = 32;

    private final List<Constant> constants = new ArrayList<>();
    private int[] hashes = {};

    /** Empty until there are more than a few. */
    private final Map<Key, Integer> indices = new HashMap<>();

    int add(Constant constant) {
        int known = constants.size() < FEW ? scan(constant) : lookUp(constant);
        if (known >= 0) {
            return known;
        }
        constants.add(constant);
        return constants.size() - 1;
    }

    private int scan(Constant constant) {
        int hash = constant instanceof Constant.Real real ? Double.hashCode(real.value()) : constant.hashCode();
        int size = constants.size();
        for (int i = 0; i < size; i++) {
            if (hashes[i] == hash && constants.get(i).equals(constant)) {
                return i;
            }
        }
        if (size == hashes.length) {
            hashes = Arrays.copyOf(hashes, size == 0 ? FEW / 4 : FEW);
        }
        hashes[size] = hash;
        return -1;
    }

    private int lookUp(Constant constant) {
        for (int i = indices.size(); i < constants.size(); i++) {
            indices.put(new Key(constants.get(i)), i);
        }
        return Objects.requireNonNullElse(indices.putIfAbsent(new Key(constant), constants.size()), -1);
    }

    List<Constant> constants() {
        return constants;
    }

    ConstantPool copy() {
        ConstantPool copy = new ConstantPool();
        copy.constants.addAll(constants);
        copy.hashes = hashes.clone();
        copy.indices.putAll(indices);
        return copy;
    }

    /** Comparable, so that constants chosen to share a hash code cost a logarithm each and not a scan. */
    private record Key(Constant constant) implements Comparable<Key> {
        @Override
        public int compareTo(Key other) {
            return compare(constant, other.constant);
        }

        private static int compare(Constant a, Constant b) {
            if (a instanceof Constant.Real x && b instanceof Constant.Real y) {
                return Double.compare(x.value(), y.value());
            } else if (a instanceof Constant.Int x && b instanceof Constant.Int y) {
                return Long.compare(x.value(), y.value());
            } else if (a instanceof Constant.Text x && b instanceof Constant.Text y) {
                return x.value().compareTo(y.value());
            }
            return a.getClass() == b.getClass()
                    ? a.toString().compareTo(b.toString())
                    : a.getClass().getName().compareTo(b.getClass().getName());
        }
    }
}
