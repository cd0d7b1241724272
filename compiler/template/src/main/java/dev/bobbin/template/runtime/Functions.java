package dev.bobbin.template.runtime;

import static java.util.Objects.requireNonNull;

import dev.bobbin.template.ST;
import dev.bobbin.template.codegen.Instructions;
import dev.bobbin.template.misc.ErrorType;
import dev.bobbin.vm.Meter;
import dev.bobbin.vm.Sized;
import dev.bobbin.vm.dialect.Machine;
import java.lang.reflect.Array;
import java.util.AbstractList;
import java.util.Collection;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.RandomAccess;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** {@code first}, {@code length} and the other built-in functions. */
final class Functions {
    private Functions() {}

    static @Nullable Object apply(int opcode, @Nullable Object value, Render render, Machine machine) {
        if (value == null) {
            return opcode == Instructions.LENGTH || opcode == Instructions.STRLEN ? 0 : null;
        } else if (opcode == Instructions.TRIM || opcode == Instructions.STRLEN) {
            return onText(opcode == Instructions.TRIM, value, render, machine);
        } else if (!Values.isMultiple(value)) {
            return switch (opcode) {
                case Instructions.REST, Instructions.TRUNC -> null;
                case Instructions.LENGTH -> 1;
                default -> value;
            };
        }
        ST self = render.current.self;
        return switch (opcode) {
            case Instructions.FIRST -> {
                Iterator<?> elements = Values.iterator(value, self);
                yield elements.hasNext() ? elements.next() : value;
            }
            case Instructions.LAST -> last(value, self, machine);
            case Instructions.LENGTH -> length(value, self, machine);
            default -> derived(opcode, value, self, machine);
        };
    }

    private static Object onText(boolean trims, Object value, Render render, Machine machine) {
        if (!(value instanceof String || value instanceof Markup)) {
            render.errors.report(
                    ErrorType.EXPECTING_STRING,
                    machine,
                    trims ? "trim" : "strlen",
                    value.getClass().getName());
            return trims ? value : 0;
        }
        String text = value.toString();
        if (!trims && value instanceof String) {
            return text.length();
        }
        machine.charge(text.length(), 2L * text.length());
        if (!trims) {
            return requireNonNull(Markup.plain(value)).length();
        }
        return value instanceof Markup ? new Markup(text.trim()) : text.trim();
    }

    private static @Nullable Object last(Object values, ST self, Meter meter) {
        if (values instanceof List<?> list) {
            return list.isEmpty() ? list : list.get(list.size() - 1);
        }
        Object last = values;
        for (Iterator<?> elements = Values.iterator(values, self); elements.hasNext(); meter.charge(1, 0)) {
            last = elements.next();
        }
        return last;
    }

    private static int length(Object values, ST self, Meter meter) {
        if (values instanceof Collection<?> collection) {
            return collection.size();
        } else if (values instanceof Map<?, ?> map) {
            return map.size();
        } else if (values.getClass().isArray()) {
            return Array.getLength(values);
        }
        int length = 0;
        for (Iterator<?> elements = Values.iterator(values, self); elements.hasNext(); elements.next()) {
            meter.charge(1, 0);
            length++;
        }
        return length;
    }

    private static @Nullable List<?> derived(int opcode, Object values, ST self, Machine machine) {
        boolean cuts = opcode == Instructions.REST || opcode == Instructions.TRUNC;
        if (cuts && values instanceof List<?> list) {
            return list.size() <= 1 ? null : Slice.of(list, opcode == Instructions.REST ? 1 : 0, list.size() - 1);
        }
        ValueList copy = ValueList.pushedOn(machine, 0);
        copy.splice(values, self, machine);
        machine.stack().drop(1);
        if (opcode == Instructions.REVERSE) {
            Collections.reverse(copy);
        } else if (opcode == Instructions.STRIP) {
            copy.removeIf(Objects::isNull);
        } else if (!copy.isEmpty()) {
            copy.remove(opcode == Instructions.REST ? 0 : copy.size() - 1);
        } else if (opcode == Instructions.REST) {
            return null;
        }
        return copy;
    }

    /** A view of part of a list, which keeps the whole in the memory limit's sight. */
    private static final class Slice extends AbstractList<@Nullable Object> implements Sized {
        private static final int BYTES = 32;

        private final List<?> whole;
        private final int start;
        private final int size;

        private Slice(List<?> whole, int start, int size) {
            this.whole = whole;
            this.start = start;
            this.size = size;
        }

        static List<?> of(List<?> list, int start, int size) {
            if (list instanceof Slice slice) {
                return new Slice(slice.whole, slice.start + start, size);
            }
            return list instanceof RandomAccess ? new Slice(list, start, size) : list.subList(start, start + size);
        }

        @Override
        public @Nullable Object get(int index) {
            return whole.get(start + Objects.checkIndex(index, size));
        }

        @Override
        public int size() {
            return size;
        }

        @Override
        public long ownBytes() {
            return BYTES;
        }

        @Override
        public void forEachPart(Consumer<@Nullable Object> visitor) {
            visitor.accept(whole);
        }
    }
}
