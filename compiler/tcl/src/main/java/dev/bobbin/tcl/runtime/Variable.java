package dev.bobbin.tcl.runtime;

import dev.bobbin.tcl.value.Ambient;
import dev.bobbin.tcl.value.Value;
import dev.bobbin.vm.Sized;
import dev.bobbin.vm.dialect.Cell;
import dev.bobbin.vm.dialect.Machine;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A variable that is not just a slot: one of a namespace, an array or its element, or one that is linked or traced. */
public final class Variable implements Cell, Sized {
    static final int BYTES = 112;

    private static final List<Trace> NO_TRACES = List.of();

    public final String name;

    /** The namespace that it belongs to; null for a local or an element. */
    public final @Nullable Namespace namespace;

    /** The array that it is an element of, or null. */
    public final @Nullable Variable array;

    public @Nullable Value value;

    /** Its elements if it is an array, in the order in which they were made. Some may have no value. */
    public @Nullable Map<String, Variable> elements;

    /** The variable that it stands for, or null. */
    public @Nullable Variable link;

    /** Its traces, newest first. The list is replaced, not changed. */
    public List<Trace> traces = NO_TRACES;

    /** Whether {@code variable} has named it, so that it stays in its namespace with no value. */
    public boolean isDeclared;

    public boolean isConstant;

    /** Whether it has left its table, so that no cache may go on using it. */
    boolean isDetached;

    boolean isTracing;

    /** Whether any of its elements has ever had a trace of its own. */
    boolean hasTracedElements;

    /** How many variables stand for it. */
    int links;

    /** What is done to a variable that a trace can be told of. */
    public enum Access {
        READ,
        WRITE,
        UNSET,
        ARRAY;

        /** What scripts call it. */
        public final String word = name().toLowerCase(Locale.ROOT);
    }

    /** Watches a variable. */
    public interface Trace {
        /** Is told of every access, under the name and key that were used. An error that it throws fails the access. */
        void fire(Interp in, Access access, String name, @Nullable String key);
    }

    Variable(String name, @Nullable Namespace namespace, @Nullable Variable array) {
        this.name = name;
        this.namespace = namespace;
        this.array = array;
    }

    /** Itself, or the variable that it stands for. */
    public Variable resolved() {
        Variable variable = this;
        while (variable.link != null) {
            variable = variable.link;
        }
        return variable;
    }

    /** Whether it has a value or is an array. */
    public boolean isDefined() {
        return value != null || elements != null;
    }

    /** Adds a trace, which is told before those that it has. */
    public void addTrace(Trace trace) {
        List<Trace> more = copyOfTraces();
        more.add(0, trace);
        traces = more;
        if (array != null) {
            array.hasTracedElements = true;
        }
    }

    /** Takes a trace away. */
    public void removeTrace(Trace trace) {
        List<Trace> rest = copyOfTraces();
        rest.remove(trace);
        traces = rest.isEmpty() ? NO_TRACES : rest;
        tidy();
    }

    private List<Trace> copyOfTraces() {
        Ambient.charge(traces.size(), (long) Long.BYTES * traces.size());
        return new ArrayList<>(traces);
    }

    /** Compares references, since it is on the path of every access. Another empty list would only be slower. */
    @SuppressWarnings("ReferenceEquality")
    boolean isTraced() {
        return traces != NO_TRACES || (array != null && array.traces != NO_TRACES);
    }

    /** Whether a value that it has may be replaced with no more ado. */
    boolean isPlain() {
        return !isConstant && !isDetached && !isTraced();
    }

    /** Leaves its table if nothing needs it there. */
    public void tidy() {
        Map<String, Variable> table = namespace != null ? namespace.variables : array != null ? array.elements : null;
        if (table != null && !isDefined() && links == 0 && link == null && !isDeclared && traces.isEmpty()) {
            table.remove(name, this);
            isDetached = true;
        }
    }

    @Override
    public void load(Machine machine) {
        Stacks.push(machine.stack(), Interp.of(machine).variables.read(resolved(), name, null));
    }

    @Override
    public void store(Machine machine) {
        Interp.of(machine).variables.write(resolved(), name, null, Stacks.pop(machine.stack()));
    }

    @Override
    public long ownBytes() {
        return BYTES + 32L * traces.size();
    }

    @Override
    public void forEachPart(Consumer<@Nullable Object> visitor) {
        visitor.accept(name);
        visitor.accept(value);
        visitor.accept(link);
        traces.forEach(visitor);
        if (elements != null) {
            elements.values().forEach(visitor);
        }
    }
}
