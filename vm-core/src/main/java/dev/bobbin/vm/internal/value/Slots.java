package dev.bobbin.vm.internal.value;

import dev.bobbin.vm.ErrorCode;
import dev.bobbin.vm.LimitException;
import dev.bobbin.vm.Meter;
import dev.bobbin.vm.dialect.Cell;
import dev.bobbin.vm.dialect.Registers;
import dev.bobbin.vm.dialect.ValueKind;
import dev.bobbin.vm.dialect.ValueStack;
import java.util.Arrays;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Values in three parallel arrays: 64 bits, a tag, and a reference that is touched only when the tag says so. The
 * dispatch loop indexes the arrays; everything else sees the stack from {@link #base} to {@link #top}.
 */
public final class Slots implements ValueStack, Registers {
    /** What the memory limit counts for one slot of a stack or an array. */
    public static final int BYTES_PER_SLOT = 16;

    private static final int FIRST_CAPACITY = 16;
    private static final int MAX_CAPACITY = 1 << 30;
    private static final ValueKind[] KINDS = ValueKind.values();

    private final Backing.Longs bitList = new Backing.Longs();
    private final Backing.Tags tagList = new Backing.Tags();
    private final Meter meter;
    private final int freeCapacity;

    public long[] bits = bitList.resize(FIRST_CAPACITY);
    public byte[] tags = tagList.resize(FIRST_CAPACITY);
    public @Nullable Object[] references = new Object[FIRST_CAPACITY];
    public int base;
    public int top;

    /** No reference lies at or above this index, so a frame that held none need clear nothing. */
    public int referenceTop;

    /** Slots that pay {@code meter} for growing past {@code freeCapacity}, a power of two. */
    public Slots(Meter meter, int freeCapacity) {
        this.meter = meter;
        this.freeCapacity = freeCapacity;
    }

    /** Makes room for indices below {@code needed}. */
    public void ensure(long needed) {
        if (needed > bits.length) {
            grow(needed);
        }
    }

    private void grow(long needed) {
        // Powers of two, so that what a run pays does not depend on the runs before it.
        long capacity = Long.highestOneBit(needed - 1) << 1;
        if (capacity > MAX_CAPACITY) {
            throw new LimitException(ErrorCode.MEMORY, "memory limit reached: a stack holds at most 2^30 values");
        }
        if (capacity > freeCapacity) {
            meter.charge(0, capacity * BYTES_PER_SLOT);
        }
        resize((int) capacity);
    }

    private void resize(int capacity) {
        // The loop tests only the length of bits, so that array grows last, in case the heap gives out.
        references = Arrays.copyOf(references, capacity);
        tags = tagList.resize(capacity);
        bits = bitList.resize(capacity);
    }

    /** Forgets every value, and gives back what was paid for. */
    public void reset() {
        base = 0;
        top = 0;
        clearReferences(0);
        if (bits.length > freeCapacity) {
            resize(Math.max(freeCapacity, FIRST_CAPACITY));
        }
    }

    /** Lets go of every reference from {@code from} up. */
    public void clearReferences(int from) {
        if (referenceTop > from) {
            Arrays.fill(references, from, referenceTop, null);
            referenceTop = from;
        }
    }

    /** What the memory limit counts for the slots themselves. */
    public long countedBytes() {
        return bits.length > freeCapacity ? (long) bits.length * BYTES_PER_SLOT : 0;
    }

    /** Passes on the live references, and drops those that were popped or overwritten, so that none hides. */
    public void sweep(Consumer<@Nullable Object> visitor) {
        clearReferences(top);
        for (int i = 0; i < referenceTop; i++) {
            if (tags[i] == Tag.REFERENCE || tags[i] == Tag.CELL) {
                visitor.accept(references[i]);
            } else {
                references[i] = null;
            }
        }
    }

    /** Stores a value that is whole in its bits. */
    public void set(int index, byte tag, long value) {
        tags[index] = tag;
        bits[index] = value;
    }

    /** Stores a reference or a cell. */
    public void setReference(int index, byte tag, @Nullable Object value) {
        tags[index] = tag;
        references[index] = value;
        if (index >= referenceTop) {
            referenceTop = index + 1;
        }
    }

    /** Stores an object, unboxing it if it is a number or a boolean. */
    public void setValue(int index, @Nullable Object value) {
        byte tag = Tag.of(value);
        if (tag == Tag.REFERENCE) {
            setReference(index, tag, value);
        } else {
            set(index, tag, Tag.bitsOf(tag, value));
        }
    }

    /** Stores a value of {@code source}, which may be these same slots. */
    public void copy(int index, Slots source, int from) {
        byte tag = source.tags[from];
        if (tag == Tag.REFERENCE) {
            setReference(index, tag, source.references[from]);
        } else {
            set(index, tag, source.bits[from]);
        }
    }

    /** Pushes a value of {@code source}, which may be these same slots. */
    public void pushCopy(Slots source, int from) {
        copy(open(), source, from);
    }

    /** Moves the top value to {@code target}. */
    public void popTo(Slots target) {
        target.pushCopy(this, indexOf(0));
        top--;
    }

    /** Pushes a value that is whole in its bits. */
    public void push(byte tag, long value) {
        set(open(), tag, value);
    }

    @Override
    public void push(@Nullable Object value) {
        setValue(open(), value);
    }

    /** The value at an index, boxed. */
    public @Nullable Object get(int index) {
        return tags[index] == Tag.REFERENCE ? references[index] : Tag.box(tags[index], bits[index]);
    }

    /** The number at an index. */
    public double getDouble(int index) {
        if (tags[index] == Tag.DOUBLE) {
            return Double.longBitsToDouble(bits[index]);
        } else if (tags[index] == Tag.INTEGER) {
            return (double) bits[index];
        }
        throw Faults.wrongKind("a number", get(index));
    }

    /** The whole number at an index. */
    public long getLong(int index) {
        if (tags[index] == Tag.INTEGER) {
            return bits[index];
        }
        double value = Double.longBitsToDouble(bits[index]);
        if (tags[index] == Tag.DOUBLE && value == Math.rint(value) && CoreSemantics.fitsLong(value)) {
            return (long) value;
        }
        throw Faults.wrongKind("an integer", get(index));
    }

    /** The boolean at an index. */
    public boolean getBoolean(int index) {
        if (tags[index] != Tag.BOOLEAN) {
            throw Faults.wrongKind("a boolean", get(index));
        }
        return bits[index] != 0;
    }

    /** The index of the value {@code depth} below the top. */
    public int indexOf(int depth) {
        if (depth < 0 || depth >= top - base) {
            throw Faults.underflow();
        }
        return top - 1 - depth;
    }

    private int open() {
        if (top >= bits.length) {
            grow(top + 1L);
        }
        return top++;
    }

    @Override
    public int size() {
        return top - base;
    }

    @Override
    public ValueKind kindAt(int depth) {
        // Spelled out so that HotSpot can turn a caller's test for one of these into a test of the tag.
        byte tag = tags[indexOf(depth)];
        return tag == Tag.INTEGER ? ValueKind.INTEGER : tag == Tag.REFERENCE ? ValueKind.REFERENCE : KINDS[tag];
    }

    @Override
    public long longAt(int depth) {
        return getLong(indexOf(depth));
    }

    @Override
    public double doubleAt(int depth) {
        return getDouble(indexOf(depth));
    }

    @Override
    public boolean booleanAt(int depth) {
        return getBoolean(indexOf(depth));
    }

    @Override
    public @Nullable Object valueAt(int depth) {
        return get(indexOf(depth));
    }

    @Override
    public @Nullable Object pop() {
        Object value = valueAt(0);
        top--;
        return value;
    }

    @Override
    public void drop(int count) {
        if (count < 0 || count > top - base) {
            throw Faults.underflow();
        }
        top -= count;
    }

    @Override
    public void pushLong(long value) {
        push(Tag.INTEGER, value);
    }

    @Override
    public void pushDouble(double value) {
        push(Tag.DOUBLE, Double.doubleToRawLongBits(value));
    }

    @Override
    public void pushBoolean(boolean value) {
        push(Tag.BOOLEAN, value ? 1 : 0);
    }

    @Override
    public void pushReference(@Nullable Object value) {
        if (value == null) {
            push(Tag.NULL, 0);
        } else {
            setReference(open(), Tag.REFERENCE, value);
        }
    }

    @Override
    public boolean holdsLong(int register) {
        return tags[base + register] == Tag.INTEGER;
    }

    @Override
    public boolean holdsDouble(int register) {
        return tags[base + register] == Tag.DOUBLE;
    }

    @Override
    public boolean isUnset(int register) {
        return tags[base + register] == Tag.UNSET;
    }

    @Override
    public long longIn(int register) {
        return bits[base + register];
    }

    @Override
    public double doubleIn(int register) {
        return Double.longBitsToDouble(bits[base + register]);
    }

    @Override
    public @Nullable Object referenceIn(int register) {
        return tags[base + register] == Tag.REFERENCE ? references[base + register] : null;
    }

    @Override
    public @Nullable Object cellIn(int register) {
        return tags[base + register] == Tag.CELL ? references[base + register] : null;
    }

    @Override
    public void putLong(int register, long value) {
        set(base + register, Tag.INTEGER, value);
    }

    @Override
    public void putDouble(int register, double value) {
        set(base + register, Tag.DOUBLE, Double.doubleToRawLongBits(value));
    }

    @Override
    public void putReference(int register, Object value) {
        setReference(base + register, Tag.REFERENCE, value);
    }

    @Override
    public void putCell(int register, Cell cell) {
        setReference(base + register, Tag.CELL, cell);
    }
}
