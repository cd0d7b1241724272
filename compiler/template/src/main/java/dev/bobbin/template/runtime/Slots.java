package dev.bobbin.template.runtime;

import dev.bobbin.template.ST;
import dev.bobbin.template.compiler.CompiledST;
import dev.bobbin.template.compiler.FormalArgument;
import java.util.Arrays;
import org.eclipse.collections.impl.map.mutable.primitive.ObjectIntHashMap;
import org.jspecify.annotations.Nullable;

/** The formal arguments of a template, by slot and by name. */
public final class Slots {
    /** Up to this many, a scan beats a map. */
    private static final int FEW = 8;

    private static final int FINDS_BEFORE_INTERNING = 100;

    private static final FormalArgument[] NONE = {};
    private static final String[] NO_NAMES = {};
    private static final Object[] NO_LOCALS = {};

    private FormalArgument[] arguments = NONE;

    /** Interned once they are much sought, as the names in a caller's code are. To do so at once slows loading. */
    private String[] names = NO_NAMES;

    private @Nullable ObjectIntHashMap<String> byName;
    private int size;
    private int slowFinds;

    /** A bit for each name, by its hash, so that a search through many scopes passes most of them at once. */
    long present;

    /** How many of the last slots are a subtemplate's counters. */
    int counters;

    /** None yet. */
    public Slots() {}

    /** Those of a template. */
    public static Slots of(CompiledST template) {
        return Insides.templates().slots(template);
    }

    /** Adds one at the next slot. */
    public void add(FormalArgument argument) {
        if (size == arguments.length) {
            arguments = Arrays.copyOf(arguments, Math.max(4, 2 * size));
            names = Arrays.copyOf(names, arguments.length);
        }
        arguments[size] = argument;
        names[size] = argument.name;
        size++;
        present |= bitOf(argument.name);
        if (byName != null) {
            byName.put(argument.name, size - 1);
        } else if (size > FEW) {
            byName = new ObjectIntHashMap<>();
            for (int slot = 0; slot < size; slot++) {
                byName.put(arguments[slot].name, slot);
            }
        }
    }

    /** The slot of a name, or -1. */
    @SuppressWarnings("ReferenceEquality")
    public int indexOf(String name) {
        if (byName != null) {
            return byName.getIfAbsent(name, -1);
        }
        for (int slot = 0; slot < size; slot++) {
            if (names[slot] == name) {
                return slot;
            }
        }
        for (int slot = 0; slot < size; slot++) {
            if (names[slot].equals(name)) {
                // Threads may race here, which is harmless.
                if (slowFinds <= FINDS_BEFORE_INTERNING && slowFinds++ == FINDS_BEFORE_INTERNING) {
                    for (int each = 0; each < size; each++) {
                        names[each] = names[each].intern();
                    }
                }
                return slot;
            }
        }
        return -1;
    }

    static long bitOf(String name) {
        return 1L << name.hashCode();
    }

    /** How many there are. */
    public int size() {
        return size;
    }

    /** The one in a slot. */
    public FormalArgument get(int slot) {
        return arguments[slot];
    }

    /** The attributes of a new instance. */
    public @Nullable Object[] unset() {
        Object none = ST.EMPTY_ATTR;
        // The collector need not hear of what an initializer stores.
        return switch (size) {
            case 0 -> NO_LOCALS;
            case 1 -> new Object[] {none};
            case 2 -> new Object[] {none, none};
            case 3 -> new Object[] {none, none, none};
            case 4 -> new Object[] {none, none, none, none};
            default -> manyUnset();
        };
    }

    private Object[] manyUnset() {
        Object[] locals = new Object[size];
        Arrays.fill(locals, ST.EMPTY_ATTR);
        return locals;
    }
}
