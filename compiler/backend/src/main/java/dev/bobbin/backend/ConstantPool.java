package dev.bobbin.backend;

import dev.bobbin.vm.code.Constant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** A function's constants, each stored once, in order of first use. */
final class ConstantPool {
    /** Up to this many, a scan beats hashing. */
    private static final int FEW = 8;

    private final List<Constant> constants = new ArrayList<>();

    /** Empty until there are more than a few. */
    private final Map<Key, Integer> indices = new HashMap<>();

    int add(Constant constant) {
        for (int i = indices.size(); constants.size() >= FEW && i < constants.size(); i++) {
            indices.put(new Key(constants.get(i)), i);
        }
        int known = constants.size() < FEW
                ? constants.indexOf(constant)
                : Objects.requireNonNullElse(indices.putIfAbsent(new Key(constant), constants.size()), -1);
        if (known >= 0) {
            return known;
        }
        constants.add(constant);
        return constants.size() - 1;
    }

    List<Constant> constants() {
        return constants;
    }

    ConstantPool copy() {
        ConstantPool copy = new ConstantPool();
        copy.constants.addAll(constants);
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
