package dev.bobbin.froth.value;

import dev.bobbin.vm.Meter;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Persistent AVL trees with int keys. A node is {@code [ key value left right height ]}, and the empty tree is nil. */
public final class Trees {
    private static final int KEY = 0;
    private static final int VALUE = 1;
    private static final int LEFT = 2;
    private static final int RIGHT = 3;
    private static final int HEIGHT = 4;
    private static final int BYTES_PER_LEVEL = 256;

    private Trees() {}

    /** The value of a key, or null. */
    public static @Nullable Object get(Object tree, long key, Meter meter) {
        for (Object node = tree; node != Nil.NIL; node = part(node, key < number(node, KEY) ? LEFT : RIGHT)) {
            meter.charge(1, 0);
            if (key == number(node, KEY)) {
                return part(node, VALUE);
            }
        }
        return null;
    }

    /** A tree with a key added or replaced. */
    public static Object set(Object tree, long key, Object value, Meter meter) {
        Deque<Object> path = new ArrayDeque<>();
        Object node = tree;
        for (; node != Nil.NIL && key != number(node, KEY); node = part(node, key < number(node, KEY) ? LEFT : RIGHT)) {
            meter.charge(1, BYTES_PER_LEVEL);
            path.push(node);
        }
        meter.charge(1, BYTES_PER_LEVEL);
        Object result =
                node == Nil.NIL ? node(key, value, node, node) : node(key, value, part(node, LEFT), part(node, RIGHT));
        for (Object parent : path) {
            result = balanced(parent, key < number(parent, KEY) ? LEFT : RIGHT, result);
        }
        return result;
    }

    /** A node whose child on one side has been replaced by one that may be too high. */
    private static Object balanced(Object parent, int side, Object child) {
        int other = LEFT + RIGHT - side;
        if (height(child) <= height(part(parent, other)) + 1) {
            return with(parent, side, child);
        }
        Object inner = part(child, other);
        Object top = height(inner) > height(part(child, side))
                ? with(inner, side, with(child, other, part(inner, side)))
                : child;
        return with(top, other, with(parent, side, part(top, other)));
    }

    private static Object with(Object node, int side, Object child) {
        return node(
                number(node, KEY),
                part(node, VALUE),
                side == LEFT ? child : part(node, LEFT),
                side == LEFT ? part(node, RIGHT) : child);
    }

    private static Object node(long key, Object value, Object left, Object right) {
        return FrothArray.of(List.of(key, value, left, right, Math.max(height(left), height(right)) + 1));
    }

    private static long height(Object node) {
        return node == Nil.NIL ? 0 : number(node, HEIGHT);
    }

    private static long number(Object node, int index) {
        return Faults.as(Long.class, "int", part(node, index));
    }

    private static Object part(Object node, int index) {
        FrothArray array = Faults.as(FrothArray.class, "array", node);
        return array.get(Faults.index(index, array.size()));
    }
}
