package dev.bobbin.template.runtime;

import static java.util.Objects.requireNonNull;

import dev.bobbin.template.ST;
import dev.bobbin.template.codegen.Names;
import dev.bobbin.template.compiler.CompiledST;
import dev.bobbin.template.misc.ErrorType;
import dev.bobbin.vm.Meter;
import dev.bobbin.vm.dialect.Machine;
import dev.bobbin.vm.dialect.ValueStack;
import java.util.AbstractCollection;
import java.util.Arrays;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Applies templates to values. The instances are made at once, and written later. */
final class Mapper {
    /** A collection may be a view of more elements than the limits will let it give. */
    private static final int MOST_RESERVED = 1024;

    private final Render render;

    Mapper(Render render) {
        this.render = render;
    }

    /** Replaces a value and some prototypes, which take turns, by the instances. */
    void map(int prototypes, Machine machine) {
        ValueStack stack = machine.stack();
        Object value = stack.valueAt(prototypes);
        Object result = null;
        if (value != null && !Values.isMultiple(value)) {
            result = applied(prototype(stack, prototypes - 1), value, 0, machine);
        } else if (value != null) {
            ValueList instances = ValueList.pushedOn(
                    machine, value instanceof AbstractCollection<?> all ? Math.min(all.size(), MOST_RESERVED) : 0);
            int turn = 0;
            Iterator<?> elements = Values.iterator(value, render.current.self);
            for (boolean hasMore = elements.hasNext(); hasMore; ) {
                Object element = elements.next();
                hasMore = elements.hasNext();
                if (element != null) {
                    ST prototype = prototype(stack, prototypes == 1 ? 1 : prototypes - turn % prototypes);
                    // Nothing else holds a prototype, so the last element can have it.
                    element = applied(hasMore ? copy(prototype, machine) : prototype, element, turn++, machine);
                }
                instances.append(element, machine);
            }
            result = stack.pop();
        }
        stack.drop(prototypes + 1);
        stack.pushReference(result);
    }

    /** Replaces some values and a prototype by one instance for each row. */
    void zip(int width, Machine machine) {
        ValueStack stack = machine.stack();
        ST prototype = prototype(stack, 0);
        CompiledST template = prototype.impl;
        ValueList instances = null;
        if (!template.hasFormalArgs || template.formalArguments == null) {
            render.errors.report(ErrorType.MISSING_FORMAL_ARGUMENTS, machine);
        } else {
            int declared = Body.declaredCount(template);
            if (declared != width && (declared < width || hasCounters(template))) {
                render.errors.report(ErrorType.MAP_ARGUMENT_COUNT_MISMATCH, machine, width, declared);
            }
            Iterator<?>[] columns =
                    new Iterator<?>[Math.min(width, Slots.of(template).size())];
            Arrays.setAll(columns, column -> elementsOf(stack.valueAt(width - column)));
            instances = rows(prototype, columns, machine);
        }
        stack.drop(width + 1);
        stack.pushReference(instances);
    }

    private Iterator<?> elementsOf(@Nullable Object value) {
        if (value == null) {
            return Collections.emptyIterator();
        }
        return Values.isMultiple(value)
                ? Values.iterator(value, render.current.self)
                : List.of(value).iterator();
    }

    private ValueList rows(ST prototype, Iterator<?>[] columns, Machine machine) {
        ValueList instances = ValueList.pushedOn(machine, 0);
        boolean counts = hasCounters(prototype.impl);
        while (true) {
            ST instance = copy(prototype, machine);
            if (counts) {
                count(instance, instances.size());
            }
            boolean hasValue = false;
            for (int column = 0; column < columns.length; column++) {
                if (columns[column].hasNext()) {
                    Insides.locals(instance)[column] = columns[column].next();
                    hasValue = true;
                }
            }
            if (!hasValue) {
                machine.stack().drop(1);
                return instances;
            }
            instances.append(instance, machine);
        }
    }

    private ST applied(ST instance, Object element, int turn, Machine machine) {
        CompiledST template = instance.impl;
        if (template.isAnonSubtemplate) {
            count(instance, turn);
        }
        if (template.formalArguments == null && !template.hasFormalArgs) {
            instance.add(ST.IMPLICIT_ARG_NAME, element);
        } else if (template.formalArguments == null) {
            render.errors.takesNoElement(template, machine);
        } else if (Body.declaredCount(template) > 0) {
            Insides.locals(instance)[0] = element;
        }
        return instance;
    }

    private static boolean hasCounters(CompiledST template) {
        Slots slots = Slots.of(template);
        return slots.indexOf(Names.FROM_ONE) >= 0 && slots.indexOf(Names.FROM_ZERO) >= 0;
    }

    private static void count(ST instance, int turn) {
        Slots slots = Slots.of(instance.impl);
        @Nullable Object[] locals = Insides.locals(instance);
        if (slots.counters == 2) {
            locals[slots.size() - 2] = turn + 1;
            locals[slots.size() - 1] = turn;
            return;
        }
        // A parameter has the name of a counter.
        for (int slot = instance.impl.isAnonSubtemplate ? Body.declaredCount(instance.impl) : 0;
                slot < slots.size();
                slot++) {
            String name = slots.get(slot).name;
            if (name.equals(Names.FROM_ONE) || name.equals(Names.FROM_ZERO)) {
                locals[slot] = name.equals(Names.FROM_ONE) ? turn + 1 : turn;
            }
        }
    }

    private static ST copy(ST prototype, Meter meter) {
        ST instance = Calls.create(prototype.groupThatCreatedThisInstance, prototype.impl, meter);
        @Nullable Object[] from = Insides.locals(prototype);
        @Nullable Object[] to = Insides.locals(instance);
        for (int slot = Math.min(from.length, to.length) - 1; slot >= 0; slot--) {
            // Most are unset in both, and a test costs less than a store.
            if (to[slot] != from[slot]) {
                to[slot] = from[slot];
            }
        }
        return instance;
    }

    private static ST prototype(ValueStack stack, int depth) {
        return (ST) requireNonNull(stack.valueAt(depth));
    }
}
