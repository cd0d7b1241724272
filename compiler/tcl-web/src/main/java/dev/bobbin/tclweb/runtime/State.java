package dev.bobbin.tclweb.runtime;

import dev.bobbin.tcl.runtime.Update;
import dev.bobbin.tcl.value.Ambient;
import dev.bobbin.tcl.value.TclError;
import dev.bobbin.tcl.value.Value;
import dev.bobbin.vm.ErrorCode;
import dev.bobbin.vm.LimitException;
import dev.bobbin.vm.Sized;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A tab's state variables, with their watchers and the widgets that are tied to them. */
final class State implements Sized {
    /** Each watcher that waits for another holds Java stack, of which the core allows 200 runs. */
    private static final int MOST_NESTED_WATCHERS = 100;

    private final Session session;
    private final Map<String, Variable> variables = new HashMap<>();

    /** {@code event}, {@code http_response} and {@code error}, which hide state until the run ends or sets them. */
    private final Map<String, Value> given = new HashMap<>(4);

    private int nestedWatchers;

    private static final class Variable {
        final List<Block> watchers = new ArrayList<>(0);
        final List<Widget> widgets = new ArrayList<>(0);

        @Nullable
        Value value;

        boolean isNotifying;
    }

    State(Session session) {
        this.session = session;
    }

    /** Shows a value to the blocks of this run alone. */
    void give(String name, Value value) {
        given.put(name, value);
    }

    @Nullable
    Value given(String name) {
        return given.get(name);
    }

    void endRun() {
        given.clear();
    }

    @Nullable
    Value find(String name) {
        Value hiding = given.get(name);
        Variable variable = hiding == null ? variables.get(name) : null;
        return variable == null ? hiding : variable.value;
    }

    Value require(String name) {
        Value value = find(name);
        if (value == null) {
            String hint = Session.hint(name, variables.keySet());
            throw new TclError(
                    "can't read \"" + name + "\": no such variable" + (hint.endsWith("'" + name + "'?") ? "" : hint));
        }
        return value;
    }

    void update(String name, Update update, Value[] arguments) {
        set(name, updated(update == Update.LSET ? require(name) : find(name), update, arguments));
    }

    static Value updated(@Nullable Value old, Update update, Value[] arguments) {
        Value value = update.apply(old, arguments, 0);
        if (update == Update.LAPPEND && old != null && arguments.length > 0) {
            Lineage.extend(old.asList(), value.asList());
        }
        return value;
    }

    void set(String name, Value value) {
        Variable variable = variableOf(name);
        Value old = variable.value;
        variable.value = value;
        given.remove(name);
        Ambient.charge(variable.widgets.size(), 0);
        for (int i = 0; i < variable.widgets.size(); i++) {
            variable.widgets.get(i).show(value);
        }
        // Two watchers that keep each other's variables in step come to rest this way.
        boolean isEcho = variable.isNotifying && old != null && isSame(old, value);
        if (!variable.watchers.isEmpty() && !isEcho) {
            notifyWatchers(name, variable);
        }
    }

    private void notifyWatchers(String name, Variable variable) {
        if (nestedWatchers == MOST_NESTED_WATCHERS) {
            throw new LimitException(
                    ErrorCode.CALL_DEPTH,
                    "watcher limit reached: '" + Messages.shortened(name) + "' is in a cycle of changes "
                            + MOST_NESTED_WATCHERS + " deep");
        }
        boolean wasNotifying = variable.isNotifying;
        variable.isNotifying = true;
        nestedWatchers++;
        try {
            for (int i = 0, count = variable.watchers.size(); i < count; i++) {
                session.runBlock(variable.watchers.get(i));
            }
        } finally {
            nestedWatchers--;
            variable.isNotifying = wasNotifying;
        }
    }

    @SuppressWarnings("ReferenceEquality")
    static boolean isSame(Value one, Value other) {
        return one == other || isSame(one.text(), other.text());
    }

    static boolean isSame(String one, String other) {
        Ambient.charge(Math.min(one.length(), other.length()) / Long.BYTES, 0);
        return one.equals(other);
    }

    void unset(String name) {
        Variable variable = variables.get(name);
        given.remove(name);
        if (variable != null) {
            variable.value = null;
            if (variable.watchers.isEmpty() && variable.widgets.isEmpty()) {
                variables.remove(name);
            }
        }
    }

    /** Adds a watcher, unless it is there: a procedure that rebuilds part of a page may come by again. */
    void watch(String name, Block watcher) {
        List<Block> watchers = variableOf(name).watchers;
        Ambient.charge(watchers.size() * (1L + watcher.captured().size()), 0);
        if (watchers.stream().noneMatch(watcher::isSameAs)) {
            watchers.add(watcher);
        }
    }

    /** Ties a widget to a variable, or for an empty name to none. A variable with no value takes the widget's. */
    void tie(Widget widget, String name) {
        Variable previous = variables.get(widget.variable);
        if (previous != null && !widget.variable.isEmpty()) {
            Ambient.charge(previous.widgets.size(), 0);
            previous.widgets.remove(widget);
        }
        widget.variable = name;
        widget.touch();
        if (!name.isEmpty()) {
            Variable variable = variableOf(name);
            variable.widgets.add(widget);
            if (variable.value == null) {
                variable.value = widget.value();
            } else {
                widget.show(variable.value);
            }
        }
    }

    private Variable variableOf(String name) {
        Variable variable = variables.get(name);
        if (variable == null) {
            session.charge(3L * Session.ENTRY_BYTES);
            variable = new Variable();
            variables.put(name, variable);
        }
        return variable;
    }

    @Override
    public long ownBytes() {
        return 3L * Session.ENTRY_BYTES * variables.size();
    }

    @Override
    public void forEachPart(Consumer<@Nullable Object> visitor) {
        given.values().forEach(visitor);
        variables.forEach((name, variable) -> {
            visitor.accept(name);
            visitor.accept(variable.value);
            variable.watchers.forEach(visitor);
        });
    }
}
