package dev.bobbin.template.misc;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;

/** A map from each key to a list of values, in the order of first use. Not thread-safe. */
public class MultiMap<K, V> extends LinkedHashMap<K, List<V>> {
    private static final long serialVersionUID = 1L;

    /** An empty one. */
    public MultiMap() {}

    /** Adds a value to the list of a key. */
    public void map(K key, V value) {
        computeIfAbsent(key, absent -> new ArrayList<>()).add(value);
    }
}
