package dev.bobbin.tcl.runtime;

import java.util.AbstractMap;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The variables of a call that are more than a slot. Most calls have a few at most, which need no hash table. */
final class Locals extends AbstractMap<String, Variable> {
    private static final int FEW = 12;

    private Variable[] variables = new Variable[4];
    private int size;

    /** Made when one of many is first sought. */
    private @Nullable Map<String, Variable> index;

    /** Adds a variable under its own name, which is new. */
    void add(Variable variable) {
        if (size == variables.length) {
            variables = Arrays.copyOf(variables, 2 * size);
        }
        variables[size++] = variable;
        if (index != null) {
            index.put(variable.name, variable);
        }
    }

    Variable at(int place) {
        return variables[place];
    }

    @Override
    public @Nullable Variable put(String name, Variable variable) {
        if (!name.equals(variable.name) || get(name) != null) {
            throw new IllegalArgumentException(name);
        }
        add(variable);
        return null;
    }

    @Override
    public @Nullable Variable get(Object name) {
        if (size <= FEW) {
            for (int i = 0; i < size; i++) {
                if (variables[i].name.equals(name)) {
                    return variables[i];
                }
            }
            return null;
        }
        Map<String, Variable> known = index != null ? index : new HashMap<>(this);
        index = known;
        return known.get(name);
    }

    @Override
    public boolean containsKey(Object name) {
        return get(name) != null;
    }

    @Override
    public int size() {
        return size;
    }

    @Override
    public Set<Entry<String, Variable>> entrySet() {
        Set<Entry<String, Variable>> entries = new LinkedHashSet<>();
        for (int i = 0; i < size; i++) {
            entries.add(Map.entry(variables[i].name, variables[i]));
        }
        return entries;
    }
}
