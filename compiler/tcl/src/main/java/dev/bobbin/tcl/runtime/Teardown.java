package dev.bobbin.tcl.runtime;

import dev.bobbin.tcl.value.Ambient;
import dev.bobbin.tcl.value.Completion;
import dev.bobbin.tcl.value.Value;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Deletes namespaces. One in which a procedure or method is running loses its name at once, but keeps its contents
 * until that has ended, for which this waits as a callback.
 */
final class Teardown extends Callback {
    private final Namespace namespace;

    private Teardown(Namespace namespace) {
        this.namespace = namespace;
    }

    static void delete(Interp in, Namespace namespace) {
        if (begin(in, namespace)) {
            finish(in, namespace);
        }
    }

    /** Tells whatever depends on a namespace, and says whether it is to be emptied now. */
    private static boolean begin(Interp in, Namespace namespace) {
        if (namespace.owner != null) {
            namespace.owner.namespaceDeleted(in);
        }
        if (namespace.isDying) {
            return false;
        }
        namespace.isDying = namespace.parent != null;
        if (!namespace.onDelete.isEmpty()) {
            List<Consumer<Interp>> actions = List.copyOf(namespace.onDelete);
            namespace.onDelete.clear();
            actions.forEach(action -> action.accept(in));
        }
        CallFrame user = namespace.parent == null ? null : outermostCallIn(namespace, in.frame);
        if (user == null) {
            return true;
        }
        Teardown later = new Teardown(namespace);
        later.next = user.next;
        user.next = later;
        unlink(namespace);
        if (!namespace.commands.isEmpty() || !namespace.children.isEmpty()) {
            in.namespaces.changed();
        }
        return false;
    }

    private static @Nullable CallFrame outermostCallIn(Namespace namespace, CallFrame current) {
        Ambient.charge(current.level, 0);
        CallFrame found = null;
        for (CallFrame frame = current; frame != null; frame = frame.returnTo) {
            found = frame.procedure != null && frame.namespace.equals(namespace) ? frame : found;
        }
        return found;
    }

    private static void finish(Interp in, Namespace first) {
        empty(in, first);
        if (!first.children.isEmpty()) {
            Deque<Namespace> doomed = new ArrayDeque<>(first.children.values());
            List<Namespace> emptied = new ArrayList<>();
            while (!doomed.isEmpty()) {
                Namespace namespace = doomed.pop();
                if (begin(in, namespace)) {
                    empty(in, namespace);
                    doomed.addAll(namespace.children.values());
                    emptied.add(namespace);
                }
            }
            emptied.forEach(Teardown::unlink);
        }
        unlink(first);
    }

    private static void empty(Interp in, Namespace namespace) {
        Ambient.charge(Namespace.BYTES + namespace.variables.size() + namespace.commands.size(), 0);
        namespace.isEmptied = true;
        if (namespace.methodCalls == 0) {
            discardVariables(in, namespace);
        }
        if (!namespace.commands.isEmpty()) {
            for (CommandEntry entry : List.copyOf(namespace.commands.values())) {
                in.namespaces.delete(in, entry);
            }
        }
    }

    /** Comes when a method call ends. One that was suspended or hidden has kept its object's variables until now. */
    static void endMethodCall(Interp in, Namespace namespace) {
        if (--namespace.methodCalls == 0 && namespace.isEmptied) {
            discardVariables(in, namespace);
        }
    }

    private static void discardVariables(Interp in, Namespace namespace) {
        if (!namespace.variables.isEmpty()) {
            Variable[] variables = namespace.variables.values().toArray(new Variable[0]);
            if (isAnyTraced(variables)) {
                variables = HashOrder.of(namespace.variables.keySet()).stream()
                        .map(namespace.variables::get)
                        .toArray(Variable[]::new);
            }
            for (Variable variable : variables) {
                in.variables.discard(variable);
            }
        }
    }

    /** Only traces can tell the order in which variables go. */
    private static boolean isAnyTraced(Variable[] variables) {
        for (Variable variable : variables) {
            if (variable.isTraced() || variable.hasTracedElements) {
                return true;
            }
        }
        return false;
    }

    private static void unlink(Namespace namespace) {
        if (namespace.parent != null) {
            namespace.isDeleted = true;
            namespace.parent.children.remove(namespace.name, namespace);
        }
    }

    @Override
    protected Value succeed(Interp in, Value result) {
        finish(in, namespace);
        return result;
    }

    @Override
    protected Value fail(Interp in, Completion completion) {
        finish(in, namespace);
        throw completion;
    }

    @Override
    protected void abandon(Interp in) {
        finish(in, namespace);
    }
}
