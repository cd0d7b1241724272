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

    /** What {@link #pin} adds to a variable's count of links. */
    private static final int PINNED = 1 << 30;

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

    /** Where commands are sought after it and before the global one. Change it with {@link Namespaces#setPath}. */
    public List<Namespace> path = List.of();

    /**
     * Where to find the commands that its code calls, and what to cache them by. It is this namespace, or one that
     * stands for all those in which every name does the same, as is so of most objects' namespaces.
     */
    public Namespace scope = this;

    /** The object that it belongs to, or null. */
    public @Nullable Owner owner;

    /** What puts its contents in place when it is first looked into, or null. */
    public @Nullable Runnable filler;

    public @Nullable Value unknownHandler;
    public boolean isDeleted;

    /** See {@link Namespaces#reserveOf}. */
    @Nullable
    Namespace reserve;

    /** Whether another namespace has ever had it on its path. */
    boolean isOnPath;

    /** How many method calls have begun in it and not ended. A limit may leave this too high. */
    int methodCalls;

    /** Whether its deletion has begun. */
    boolean isDying;

    /** Whether its deletion has come to its contents. */
    boolean isEmptied;

    /** An object that has a namespace. */
    public interface Owner {
        /** Is told first of all, while the namespace is whole. */
        void namespaceDeleted(Interp in);
    }

    /** One that no name leads to: see {@link Namespaces#create} for the others. */
    public Namespace(String name, @Nullable Namespace parent) {
        this.name = name;
        this.parent = parent;
        this.fullName = parent == null ? "::" : parent.qualify(name);
    }

    /** The full name of something in it. */
    public String qualify(String tail) {
        return parent == null ? "::" + tail : fullName + "::" + tail;
    }

    /** Keeps a variable in its table even while it has no value, for whoever holds on to it. */
    public static void pin(Variable variable) {
        variable.links |= PINNED;
    }

    /** Whether {@link #pin} has been called for a variable. */
    public static boolean isPinned(Variable variable) {
        return (variable.links & PINNED) != 0;
    }

    /** The namespace of a name within it, with its contents in place; or null. */
    @Nullable
    Namespace child(String part) {
        Namespace child = children.get(part);
        if (child == null) {
            return reserve == null ? null : reserve.child(part);
        }
        Runnable fill = child.filler;
        if (fill != null) {
            child.filler = null;
            fill.run();
        }
        return child;
    }

    @Override
    public long ownBytes() {
        return BYTES + (long) BYTES_PER_NAME * (children.size() + commands.size() + variables.size() + exports.size());
    }

    @Override
    public void forEachPart(Consumer<@Nullable Object> visitor) {
        visitor.accept(fullName);
        visitor.accept(unknownHandler);
        visitor.accept(owner);
        visitor.accept(reserve);
        children.values().forEach(visitor);
        commands.values().forEach(visitor);
        variables.values().forEach(visitor);
        exports.forEach(visitor);
    }
}
