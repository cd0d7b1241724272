package dev.bobbin.tcl.runtime;

import dev.bobbin.tcl.value.Ambient;
import dev.bobbin.tcl.value.TclError;
import dev.bobbin.vm.dialect.Frame;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds variables by name in frames and namespaces, and links them. No name here is that of an element. */
public final class Scopes {
    private final Interp in;

    /** Moves on whenever a new variable may hide one that a site has cached. */
    int epoch;

    Scopes(Interp in) {
        this.in = in;
    }

    /** The slot of a local of the current frame that is nothing but its slot, or -1. */
    int plainSlot(String name) {
        if (in.frame.procedure == null) {
            return -1;
        }
        Frame slots = in.frame.slots(in.machine());
        int slot = slots.slotOf(name);
        return slot >= 0 && slots.cellAt(slot) == null ? slot : -1;
    }

    static boolean isLocal(CallFrame frame, String name) {
        return frame.procedure != null && !name.contains("::");
    }

    /** The variable that a name means in a frame, past any link; or null. It may have no value. */
    public @Nullable Variable find(CallFrame frame, String name) {
        Variable variable = own(frame, name);
        return variable == null ? null : variable.resolved();
    }

    /** As {@link #find}, but a link is given itself. */
    public @Nullable Variable own(CallFrame frame, String name) {
        if (isLocal(frame, name)) {
            Variable known = frame.locals == null ? null : frame.locals.get(name);
            if (known != null) {
                return known;
            }
            Frame slots = frame.slots(in.machine());
            int slot = slots.slotOf(name);
            return (slot >= 0 && slots.isSet(slot)) || memberOf(frame, name) != null ? local(frame, name) : null;
        }
        Variable variable = under(frame.namespace, name);
        return variable != null || (in.isTcl9() && !name.contains("::")) ? variable : under(in.namespaces.global, name);
    }

    private static @Nullable Variable memberOf(CallFrame frame, String name) {
        return frame.context instanceof Members members ? members.member(name) : null;
    }

    private @Nullable Variable under(Namespace from, String name) {
        Namespace home = in.namespaces.homeOf(from, name);
        return home == null ? null : home.variables.get(Names.tail(name));
    }

    /** As {@link #find}, making the variable if need be. An error says that it could not {@code verb} {@code shown}. */
    public Variable create(CallFrame frame, String name, String verb, String shown) {
        Variable variable = own(frame, name);
        if (variable == null) {
            variable = isLocal(frame, name) ? local(frame, name) : declare(frame.namespace, name, verb, shown);
        }
        return variable.resolved();
    }

    /** The variable or link at a name that starts from a namespace and never falls back, made if need be. */
    public Variable declare(Namespace from, String name, String verb, String shown) {
        Namespace home = in.namespaces.homeOf(from, name);
        if (home == null) {
            throw Faults.missing(verb, shown, null, "parent namespace doesn't exist");
        }
        return inNamespace(home, Names.tail(name));
    }

    /** A namespace's own variable or link, made if need be. */
    public Variable inNamespace(Namespace home, String name) {
        Variable variable = home.variables.get(name);
        if (variable == null) {
            Ambient.charge(0, 3 * Variable.BYTES);
            variable = new Variable(name, home, null);
            home.variables.put(name, variable);
            epoch += home.parent == null ? 0 : 1;
        }
        return variable;
    }

    /** A procedure's own variable or link, made if need be. From now on its slot, if it has one, leads there. */
    public Variable local(CallFrame frame, String name) {
        Variable variable = frame.locals == null ? null : frame.locals.get(name);
        if (variable == null) {
            in.machine().charge(0, Variable.BYTES);
            variable = new Variable(name, null, null);
            frame.addLocal(variable);
            Frame slots = frame.slots(in.machine());
            int slot = slots.slotOf(name);
            Variable member = memberOf(frame, name);
            if (member != null) {
                variable.link = member;
                member.links++;
            } else if (slot >= 0) {
                variable.value = in.variables.slotValue(slots, slot);
            }
            if (slot >= 0) {
                slots.link(slot, variable);
            }
        }
        return variable;
    }

    /** The variable or element that a name means in a frame, made if need be, as the target of a link or trace. */
    public Variable target(CallFrame frame, String fullName, String verb) {
        int open = Names.elementStart(fullName);
        String name = Variables.nameIn(fullName, open);
        String key = Variables.keyIn(fullName, open);
        Variable variable = create(frame, name, verb, fullName);
        return key == null ? variable : in.variables.element(variable, name, key, verb);
    }

    /** Makes a name of the current frame stand for a variable. */
    public void link(String name, Variable target) {
        boolean isLocal = isLocal(in.frame, name);
        if (Names.elementStart(name) >= 0) {
            throw badName(name, "a scalar variable that looks like an array element", "LOCAL_ELEMENT");
        } else if (!isLocal && (target.array != null ? target.array : target).namespace == null) {
            throw badName(name, "namespace variable that refers to procedure variable", "INVERTED");
        }
        Variable variable = isLocal ? local(in.frame, name) : declare(in.frame.namespace, name, "create", name);
        if (variable.equals(target)) {
            throw new TclError("can't upvar from variable to itself", "TCL", "UPVAR", "SELF");
        } else if (!variable.traces.isEmpty()) {
            throw new TclError("variable \"" + name + "\" has traces: can't use for upvar", "TCL", "UPVAR", "TRACED");
        } else if (variable.isDefined()) {
            throw new TclError("variable \"" + name + "\" already exists", "TCL", "UPVAR", "EXISTS");
        }
        target.links++;
        unlink(variable);
        variable.link = target;
    }

    void unlink(Variable variable) {
        Variable target = variable.link;
        if (target != null) {
            variable.link = null;
            target.links--;
            target.tidy();
        }
    }

    /** The names of a procedure's locals that have a value, and of its links if those are wanted. */
    public List<String> localNames(CallFrame frame, boolean withLinks) {
        Frame slots = frame.slots(in.machine());
        Map<String, Variable> others = frame.locals == null ? Map.of() : frame.locals;
        Set<String> names = new LinkedHashSet<>(slots.function().localNames());
        names.addAll(others.keySet());
        Ambient.charge(names.size(), 0);
        names.removeIf(name -> {
            Variable variable = others.get(name);
            if (variable == null) {
                return name.isEmpty() || !slots.isSet(slots.slotOf(name));
            }
            return variable.link != null ? !withLinks : !variable.isDefined();
        });
        if (frame.context instanceof Members members) {
            List<String> declared = members.memberNames();
            declared.forEach(names::remove);
            names.addAll(withLinks ? declared : List.of());
        }
        return List.copyOf(names);
    }

    private static TclError badName(String name, String what, String code) {
        return new TclError("bad variable name \"" + name + "\": can't create " + what, "TCL", "UPVAR", code);
    }
}
