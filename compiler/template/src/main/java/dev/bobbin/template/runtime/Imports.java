package dev.bobbin.template.runtime;

import dev.bobbin.template.STGroup;
import dev.bobbin.template.compiler.CompiledST;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Set;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** The groups that a group imports, at any remove: depth first, each once, and loaded only as they are reached. */
public final class Imports implements Iterator<STGroup> {
    private final Set<STGroup> seen = Collections.newSetFromMap(new IdentityHashMap<>(8));
    private final Deque<STGroup> waiting = new ArrayDeque<>(8);
    private @Nullable STGroup unexpanded;

    private Imports(STGroup root) {
        seen.add(root);
        unexpanded = root;
    }

    /** Those of a group, which is never among them. */
    public static Iterable<STGroup> of(STGroup root) {
        return () -> new Imports(root);
    }

    /** The first of them to define a template, by its full name; or null. */
    public static @Nullable CompiledST lookup(
            STGroup root, BiFunction<STGroup, String, @Nullable CompiledST> ask, String name) {
        for (STGroup imported : of(root)) {
            CompiledST found = ask.apply(imported, name);
            if (found != null) {
                return found;
            }
        }
        return null;
    }

    @Override
    public boolean hasNext() {
        if (unexpanded != null) {
            List<STGroup> direct = unexpanded.getImportedGroups();
            for (int i = direct.size() - 1; i >= 0; i--) {
                waiting.push(direct.get(i));
            }
            unexpanded = null;
        }
        while (!waiting.isEmpty() && seen.contains(waiting.peek())) {
            waiting.pop();
        }
        return !waiting.isEmpty();
    }

    @Override
    public STGroup next() {
        if (!hasNext()) {
            throw new NoSuchElementException();
        }
        STGroup group = waiting.pop();
        seen.add(group);
        unexpanded = group;
        return group;
    }
}
