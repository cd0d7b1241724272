package dev.bobbin.tcl.runtime;

import static java.util.Objects.requireNonNull;

import dev.bobbin.tcl.runtime.Variable.Access;
import dev.bobbin.tcl.value.Ambient;
import dev.bobbin.tcl.value.Text;
import dev.bobbin.tcl.value.Value;
import dev.bobbin.vm.dialect.Frame;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads, writes and unsets variables, with their traces and Tcl's errors. {@link Scopes} finds them. */
public final class Variables {
    /** Finds variables, and links them. */
    public final Scopes scopes;

    private final Interp in;

    Variables(Interp in) {
        this.in = in;
        this.scopes = new Scopes(in);
    }

    Value get(String fullName) {
        Value local = plainLocal(fullName);
        if (local != null) {
            return local;
        }
        int open = Names.elementStart(fullName);
        String name = nameIn(fullName, open);
        return get(scopes.find(in.frame, name), name, keyIn(fullName, open));
    }

    Value get(@Nullable Variable variable, String name, @Nullable String key) {
        if (variable == null) {
            throw Faults.missing("read", name, key, "no such variable");
        }
        return read(key == null ? variable : elementToRead(variable, name, key), name, key);
    }

    @Nullable
    Value find(String fullName) {
        Value local = plainLocal(fullName);
        int open = Names.elementStart(fullName);
        Variable variable = local != null
                ? null
                : locate(scopes.find(in.frame, nameIn(fullName, open)), nameIn(fullName, open), keyIn(fullName, open));
        return variable == null ? local : variable.value;
    }

    /** Whether a variable or element has a value or is an array, after its read traces. */
    public boolean exists(String fullName) {
        int open = Names.elementStart(fullName);
        String name = nameIn(fullName, open);
        return plainLocal(fullName) != null || locate(scopes.find(in.frame, name), name, keyIn(fullName, open)) != null;
    }

    /** A variable or its element, if that is defined after its read traces, whose errors are ignored; or null. */
    @Nullable
    Variable locate(@Nullable Variable variable, String name, @Nullable String key) {
        Variable found = variable;
        if (variable != null && key != null) {
            found = variable.elements == null
                    ? null
                    : variable.traces.isEmpty() ? variable.elements.get(key) : element(variable, name, key, "read");
        }
        if (found != null && found.isTraced()) {
            Firing.quietly(in, found, Access.READ, name, key);
            found.tidy();
        }
        return found != null && found.isDefined() ? found : null;
    }

    private @Nullable Value plainLocal(String name) {
        int slot = scopes.plainSlot(name);
        return slot < 0 ? null : slotValue(in.frame.slots(in.machine()), slot);
    }

    @Nullable
    Value slotValue(Frame slots, int slot) {
        if (!slots.isSet(slot)) {
            return null;
        }
        slots.load(slot);
        return Stacks.pop(in.machine().stack());
    }

    /** The value of a variable that has been found, which errors and traces call by a name and key. */
    public Value read(Variable variable, String name, @Nullable String key) {
        if (variable.isTraced()) {
            fireOrFail(variable, Access.READ, name, key);
        }
        Value value = variable.value;
        if (value != null) {
            return value;
        }
        variable.tidy();
        boolean isInArray = key != null && variable.array != null && variable.array.elements != null;
        throw Faults.refused(
                "read",
                name,
                key,
                variable.elements != null
                        ? "variable is array"
                        : isInArray ? "no such element in array" : "no such variable");
    }

    /** Sets a variable that has been found, and gives its value after any traces. */
    public Value write(Variable variable, String name, @Nullable String key, Value value) {
        if (variable.elements != null || variable.isConstant || variable.isDetached) {
            String orphan = "upvar refers to "
                    + (variable.array != null ? "element in deleted array" : "variable in deleted namespace");
            throw Faults.refused(
                    "set",
                    name,
                    key,
                    variable.elements != null
                            ? "variable is array"
                            : variable.isConstant ? "variable is a constant" : orphan);
        }
        variable.value = value;
        if (!variable.isTraced()) {
            return value;
        }
        fireOrFail(variable, Access.WRITE, name, key);
        return variable.value != null ? variable.value : Text.EMPTY;
    }

    /** Changes a variable or element of the current frame with the arguments from an index on. */
    public Value update(String fullName, Update update, Value[] arguments, int from) {
        int open = Names.elementStart(fullName);
        int slot = open < 0 ? scopes.plainSlot(fullName) : -1;
        if (slot >= 0) {
            return updateSlot(in.frame.slots(in.machine()), slot, update, arguments, from);
        }
        String name = nameIn(fullName, open);
        return update(
                scopes.create(in.frame, name, update.verb(), fullName),
                name,
                keyIn(fullName, open),
                update,
                arguments,
                from);
    }

    Value updateSlot(Frame slots, int slot, Update update, Value[] arguments, int from) {
        Value old = update == Update.SET ? null : slotValue(slots, slot);
        if (old == null && update.needsValue(arguments.length - from)) {
            throw Faults.refused("read", slots.function().localName(slot), null, "no such variable");
        }
        Value value = update.apply(old, arguments, from);
        Stacks.push(in.machine().stack(), value);
        slots.store(slot);
        return value;
    }

    Value update(Variable holder, String name, @Nullable String key, Update update, Value[] arguments, int from) {
        boolean needsValue = update.needsValue(arguments.length - from);
        Value old = needsValue ? get(holder, name, key) : null;
        if (old != null && update.appends()) {
            return old;
        }
        Variable variable = key == null ? holder : element(holder, name, key, update.verb());
        if (update == Update.APPEND_EACH && arguments.length - from > 1 && variable.isTraced()) {
            return appendEach(variable, name, key, arguments, from);
        } else if (!needsValue && update != Update.SET) {
            boolean isRead = !variable.isTraced()
                    || !readsFirst(update, arguments, from)
                    || Firing.quietly(in, variable, Access.READ, name, key);
            old = isRead ? variable.value : null;
        }
        try {
            if (old != null && update == Update.LAPPEND && from == arguments.length) {
                return update.apply(old, arguments, from);
            }
            return write(variable, name, key, update.apply(old, arguments, from));
        } finally {
            if (variable.value == null) {
                variable.tidy();
            }
        }
    }

    /** As in Tcl, write traces are told of each value. */
    private Value appendEach(Variable variable, String name, @Nullable String key, Value[] values, int from) {
        Value result = Text.EMPTY;
        // A trace may unset it, and it must stay in its table for the next value.
        variable.links++;
        try {
            for (int i = from; i < values.length; i++) {
                result = write(variable, name, key, Updates.append(variable.value, new Value[] {values[i]}, 0));
            }
            return result;
        } finally {
            variable.links--;
            variable.tidy();
        }
    }

    /** As in Tcl, {@code append} calls no read trace, nor does {@code lappend} of one value in a procedure. */
    private boolean readsFirst(Update update, Value[] arguments, int from) {
        boolean isCompiledSingle = from == 0 && arguments.length == 1 && in.frame.procedure != null;
        return !update.appends() && !(update == Update.LAPPEND && isCompiledSingle);
    }

    private Variable elementToRead(Variable array, String name, String key) {
        Variable element = array.elements == null ? null : array.elements.get(key);
        if (element != null) {
            return element;
        } else if (array.value != null || (array.elements != null && !array.traces.isEmpty())) {
            return element(array, name, key, "read");
        }
        array.tidy();
        throw array.elements == null
                ? Faults.missing("read", name, key, "no such variable")
                : Faults.refused("read", name, key, "no such element in array");
    }

    /** An element, which is made if need be, as is its array. {@code verb} is for the error. */
    public Variable element(Variable array, String name, String key, String verb) {
        Map<String, Variable> elements = array.elements;
        if (elements == null) {
            if (array.value != null || array.array != null || array.isDetached) {
                throw Faults.missing(
                        verb,
                        name,
                        key,
                        array.isDetached ? "upvar refers to variable in deleted namespace" : "variable isn't array");
            }
            elements = new LinkedHashMap<>();
            array.elements = elements;
        }
        Variable element = elements.get(key);
        if (element == null) {
            Ambient.charge(0, 3 * Variable.BYTES);
            element = new Variable(key, null, array);
            elements.put(key, element);
        }
        return element;
    }

    void unset(String fullName, boolean complain) {
        int open = Names.elementStart(fullName);
        String name = nameIn(fullName, open);
        String key = keyIn(fullName, open);
        int slot = open < 0 ? scopes.plainSlot(name) : -1;
        if (slot >= 0 && in.frame.slots(in.machine()).isSet(slot)) {
            in.frame.slots(in.machine()).unset(slot);
            return;
        }
        Variable holder = scopes.find(in.frame, name);
        Variable variable =
                holder == null || key == null ? holder : holder.elements == null ? null : holder.elements.get(key);
        boolean existed = variable != null && variable.isDefined() && !variable.isConstant;
        if (variable != null && !variable.isConstant) {
            unset(variable, name, key);
        }
        if (existed || !complain) {
            return;
        } else if (holder == null || (key != null && holder.elements == null)) {
            throw Faults.missing(
                    "unset",
                    name,
                    key,
                    holder == null || holder.value == null ? "no such variable" : "variable isn't array");
        }
        throw Faults.refused(
                "unset",
                name,
                key,
                holder.isConstant
                        ? "variable is a constant"
                        : key == null ? "no such variable" : "no such element in array");
    }

    /** Takes away the value or elements of a variable that has been found, and its traces once they have been told. */
    public void unset(Variable variable, String name, @Nullable String key) {
        Map<String, Variable> elements = variable.elements;
        Variable gone = new Variable(name, null, variable.array);
        gone.traces = variable.traces;
        variable.value = null;
        variable.elements = null;
        variable.traces = List.of();
        variable.isDeclared = false;
        variable.tidy();
        if (gone.isTraced()) {
            Firing.quietly(in, gone, Access.UNSET, name, key);
        }
        if (elements != null) {
            Ambient.charge(elements.size(), 0);
            for (String each : variable.hasTracedElements ? HashOrder.of(elements.keySet()) : elements.keySet()) {
                Variable element = requireNonNull(elements.get(each));
                unset(element, name, each);
                element.isDetached = true;
            }
        }
    }

    /** Ends a local whose frame has ended. */
    void release(Variable local) {
        if (local.link != null) {
            scopes.unlink(local);
        } else if (!local.traces.isEmpty() || local.hasTracedElements) {
            unset(local, local.name, null);
        }
    }

    /** Ends a variable whose namespace is being deleted. */
    void discard(Variable variable) {
        Namespace namespace = requireNonNull(variable.namespace);
        scopes.unlink(variable);
        unset(variable, namespace.qualify(variable.name), null);
        namespace.variables.remove(variable.name, variable);
        variable.isDetached = true;
    }

    /** Sets a global, unless that cannot be done. */
    void setQuietly(String name, Value value) {
        Variable variable = scopes.inNamespace(in.namespaces.global, name).resolved();
        if (variable.elements == null && !variable.isConstant) {
            variable.value = value;
            if (variable.isTraced()) {
                Firing.quietly(in, variable, Access.WRITE, "::" + name, null);
            }
        }
    }

    /** Tells a variable's traces of an access, and fails that if one of them does. */
    public void fireOrFail(Variable variable, Access access, String name, @Nullable String key) {
        Firing.orFail(in, variable, access, name, key);
    }

    /** A name without its key, given {@link Names#elementStart}. */
    public static String nameIn(String fullName, int open) {
        return open < 0 ? fullName : fullName.substring(0, open);
    }

    /** The key in a name, given {@link Names#elementStart}; or null. */
    public static @Nullable String keyIn(String fullName, int open) {
        return open < 0 ? null : fullName.substring(open + 1, fullName.length() - 1);
    }
}
