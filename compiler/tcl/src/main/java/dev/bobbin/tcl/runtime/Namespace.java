package dev.bobbin.tcl.runtime;

import dev.bobbin.tcl.value.Value;
import dev.bobbin.vm.Sized;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Commands, variables and other namespaces under one name. {@link Namespaces} makes every change to its commands. */
public final class Namespace implements Sized {
    static final int BYTES = 400;
    private static final int BYTES_PER_NAME = 48;

    /** Its last part; empty for the global one. */
    public final String name;

    public final String fullName;
    public final @Nullable Namespace parent;

    // In the order in which they were made. HashOrder gives Tcl's.
    public final Map<String, Namespace> children = new LinkedHashMap<>();
    public final Map<String, CommandEntry> commands = new LinkedHashMap<>();
    public final Map<String, Variable> variables = new LinkedHashMap<>();

    public final List<String> exports = new ArrayList<>(0);

    /** What else goes when it is deleted. */
    public final List<Consumer<Interp>> onDelete = new ArrayList<>(0);

    /** Where commands are sought after it and before the global one. Call {@link Namespaces#changed} after a change. */
    public List<Namespace> path = List.of();

    public @Nullable Value unknownHandler;
    public boolean isDeleted;

    Namespace(String name, @Nullable Namespace parent) {
        this.name = name;
        this.parent = parent;
        this.fullName = parent == null ? "::" : parent.qualify(name);
    }

    /** The full name of something in it. */
    public String qualify(String tail) {
        return parent == null ? "::" + tail : fullName + "::" + tail;
    }

    @Override
    public long ownBytes() {
        return BYTES + (long) BYTES_PER_NAME * (children.size() + commands.size() + variables.size() + exports.size());
    }

    @Override
    public void forEachPart(Consumer<@Nullable Object> visitor) {
        visitor.accept(fullName);
        visitor.accept(unknownHandler);
        children.values().forEach(visitor);
        commands.values().forEach(visitor);
        variables.values().forEach(visitor);
        exports.forEach(visitor);
    }
}
