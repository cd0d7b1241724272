package dev.bobbin.tcl.commands.oo;

import dev.bobbin.tcl.runtime.Interp;
import dev.bobbin.tcl.value.Ambient;
import dev.bobbin.vm.Sized;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The variables that a class or object has declared. It never changes, so whatever is cached by it stays right. */
final class Declared implements Sized {
    static final Declared NONE = new Declared(List.of(), List.of(), 0);

    final List<String> shared;

    /** Those that only the declarer's methods see. */
    final List<String> hidden;

    private final Map<String, Integer> positions = new LinkedHashMap<>();

    /** The name in an object's namespace of the variable at each position. */
    private final List<String> stored = new ArrayList<>();

    /** The id, which is that of the declarer, keeps its private variables apart from any other's. */
    Declared(List<String> shared, List<String> hidden, long id) {
        this.shared = shared;
        this.hidden = hidden;
        Ambient.charge(shared.size() + hidden.size(), ownBytes());
        for (String name : hidden) {
            add(name, id + " : " + name);
        }
        for (String name : shared) {
            add(name, name);
        }
    }

    private void add(String name, String storedName) {
        if (positions.putIfAbsent(name, stored.size()) == null) {
            stored.add(storedName);
        }
    }

    /** The name in an object's namespace of what the method that is running, if any, knows by a name. */
    static String storedName(Interp in, TclObject object, String name) {
        if (in.frame.context instanceof Call caller) {
            Definitions declarer = caller.method().declarer;
            int position = declarer.variables.hidden.isEmpty() ? -1 : declarer.variables.positionOf(name);
            if (position >= 0 && object.hasPrivatesOf(declarer)) {
                return declarer.variables.storedName(position);
            }
        }
        return name;
    }

    String storedName(int position) {
        return stored.get(position);
    }

    Set<String> names() {
        return positions.keySet();
    }

    /** Where a name stands among {@link #names}, or -1. */
    int positionOf(String name) {
        return positions.getOrDefault(name, -1);
    }

    @Override
    public long ownBytes() {
        return 128L * (1 + shared.size() + hidden.size());
    }

    @Override
    public void forEachPart(Consumer<@Nullable Object> visitor) {
        shared.forEach(visitor);
        hidden.forEach(visitor);
        stored.forEach(visitor);
    }
}
