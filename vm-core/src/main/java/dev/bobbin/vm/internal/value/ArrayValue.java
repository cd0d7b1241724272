package dev.bobbin.vm.internal.value;

import dev.bobbin.vm.ErrorCode;
import dev.bobbin.vm.LimitException;
import dev.bobbin.vm.Meter;
import dev.bobbin.vm.RunException;
import dev.bobbin.vm.Sized;
import dev.bobbin.vm.ValueArray;
import java.util.Arrays;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** An array, or a closure's captures, laid out as {@link Slots} are. References get their array on first need. */
public final class ArrayValue implements ValueArray, Sized {
    private static final int MAX_LENGTH = 1 << 30;
    private static final int FILL_STEP = 1 << 16;
    private static final int HEADER_BYTES = 80;
    private static final @Nullable Object[] NO_REFERENCES = {};

    /** The captures of a function that has none. It must follow {@code NO_REFERENCES}, which it is made with. */
    public static final ArrayValue EMPTY = new ArrayValue(0);

    public final long[] bits;
    public final byte[] tags;
    private @Nullable Object[] references = NO_REFERENCES;

    private ArrayValue(int length) {
        bits = new long[length];
        tags = new byte[length];
    }

    /** An array for the host, which no run pays for. */
    public static ArrayValue of(@Nullable Object[] values) {
        ArrayValue array = new ArrayValue(values.length);
        for (int i = 0; i < values.length; i++) {
            array.set(i, values[i]);
        }
        return array;
    }

    /** An array of the top {@code count} values, which are popped. */
    public static ArrayValue popFrom(Slots stack, int count, Meter meter) {
        ArrayValue array = allocate(count, count, meter);
        stack.drop(count);
        for (int i = 0; i < count; i++) {
            array.store(i, stack, stack.top + i);
        }
        return array;
    }

    /**
     * An array filled with the value at {@code from}. Half the fuel is paid in advance, so that a run cannot allocate
     * far more than it can afford, and half in steps, between which it can be stopped.
     */
    static ArrayValue filled(long length, Slots stack, int from, Meter meter) {
        ArrayValue array = allocate(length, length - length / 2, meter);
        for (int start = 0; start < array.length(); start += FILL_STEP) {
            int end = Math.min(array.length(), start + FILL_STEP);
            meter.charge((end - start) / 2, 0);
            Arrays.fill(array.tags, start, end, stack.tags[from]);
            if (stack.tags[from] == Tag.REFERENCE) {
                Arrays.fill(array.references(), start, end, stack.references[from]);
            } else if (stack.bits[from] != 0) {
                Arrays.fill(array.bits, start, end, stack.bits[from]);
            }
        }
        return array;
    }

    private static ArrayValue allocate(long length, long work, Meter meter) {
        if (length < 0) {
            throw new RunException(ErrorCode.OUT_OF_RANGE, "an array cannot have length " + length);
        }
        // Memory first: a length that is absurd should be refused as that, and not for want of fuel.
        meter.charge(0, bytesFor(Math.min(length, MAX_LENGTH + 1L)));
        if (length > MAX_LENGTH) {
            throw new LimitException(ErrorCode.MEMORY, "memory limit reached: an array holds at most 2^30 values");
        }
        meter.charge(work, 0);
        return new ArrayValue((int) length);
    }

    private static long bytesFor(long length) {
        return HEADER_BYTES + length * Slots.BYTES_PER_SLOT;
    }

    /** Copies an element into a slot. */
    public void load(int index, Slots stack, int to) {
        if (tags[index] == Tag.REFERENCE) {
            stack.setReference(to, Tag.REFERENCE, references[index]);
        } else {
            stack.set(to, tags[index], bits[index]);
        }
    }

    /** Copies a slot into an element. */
    void store(int index, Slots stack, int from) {
        put(index, stack.tags[from], stack.bits[from], stack.references[from]);
    }

    private void put(int index, byte tag, long value, @Nullable Object reference) {
        if (tag == Tag.REFERENCE || tags[index] == Tag.REFERENCE) {
            references()[index] = tag == Tag.REFERENCE ? reference : null;
        }
        tags[index] = tag;
        bits[index] = value;
    }

    private @Nullable Object[] references() {
        if (references.length != bits.length) {
            references = new Object[bits.length];
        }
        return references;
    }

    @Override
    public int length() {
        return bits.length;
    }

    @Override
    public @Nullable Object get(int index) {
        return tags[index] == Tag.REFERENCE ? references[index] : Tag.box(tags[index], bits[index]);
    }

    @Override
    public void set(int index, @Nullable Object value) {
        byte tag = Tag.of(value);
        put(index, tag, Tag.bitsOf(tag, value), value);
    }

    @Override
    public long ownBytes() {
        return bytesFor(bits.length);
    }

    @Override
    public void forEachPart(Consumer<@Nullable Object> visitor) {
        for (Object part : references) {
            visitor.accept(part);
        }
    }

    @Override
    public String toString() {
        return "<array of " + bits.length + ">";
    }
}
