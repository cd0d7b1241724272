package dev.bobbin.template.runtime;

import dev.bobbin.template.ST;
import dev.bobbin.vm.Meter;
import dev.bobbin.vm.Sized;
import dev.bobbin.vm.dialect.Machine;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A list that a template has built, and that counts against the memory limit. */
final class ValueList extends ArrayList<@Nullable Object> implements Sized {
    private static final long serialVersionUID = 1L;
    private static final int FIXED_BYTES = 40;
    private static final int BYTES_PER_ELEMENT = 8;

    ValueList(int capacity) {
        super(capacity);
    }

    /** A new list, pushed so that it counts while it grows. The caller drops it. */
    static ValueList pushedOn(Machine machine, int capacity) {
        machine.charge(0, FIXED_BYTES + (long) capacity * BYTES_PER_ELEMENT);
        ValueList list = new ValueList(capacity);
        machine.stack().pushReference(list);
        return list;
    }

    void append(@Nullable Object value, Meter meter) {
        meter.charge(1, BYTES_PER_ELEMENT);
        add(value);
    }

    /** Appends a single value, or the elements of a multi-valued one. */
    void splice(@Nullable Object value, ST self, Meter meter) {
        if (value == null || !Values.isMultiple(value)) {
            append(value, meter);
            return;
        }
        for (Iterator<?> elements = Values.iterator(value, self); elements.hasNext(); ) {
            append(elements.next(), meter);
        }
    }

    @Override
    public long ownBytes() {
        return FIXED_BYTES + (long) size() * BYTES_PER_ELEMENT;
    }

    @Override
    public void forEachPart(Consumer<@Nullable Object> visitor) {
        forEach(visitor);
    }
}
