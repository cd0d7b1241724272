package dev.bobbin.froth.value;

import dev.bobbin.vm.Meter;
import dev.bobbin.vm.Sized;
import dev.bobbin.vm.dialect.Registers;
import dev.bobbin.vm.dialect.ValueKind;
import dev.bobbin.vm.dialect.ValueStack;
import java.util.AbstractList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** An immutable array. Its ints are not boxed. */
public final class FrothArray implements Sized {
    private static final Object[] NO_REFERENCES = {};
    private static final long[] NO_NUMBERS = {};

    /** The one with no elements. */
    public static final FrothArray EMPTY = new FrothArray(0, NO_NUMBERS, NO_REFERENCES);

    private static final int FIXED_BYTES = 56;
    private static final int BYTES_PER_ELEMENT = 12;

    private final int size;

    // Either is empty if no element needs it. An int has no reference.
    private final long[] numbers;
    private final @Nullable Object[] references;

    private FrothArray(int size, long[] numbers, @Nullable Object[] references) {
        this.size = size;
        this.numbers = numbers;
        this.references = references;
    }

    /** What the memory limit counts for one. */
    public static long bytesFor(int size) {
        return FIXED_BYTES + (long) size * BYTES_PER_ELEMENT;
    }

    /** An array of values. */
    public static FrothArray of(List<?> values) {
        long[] numbers = NO_NUMBERS;
        @Nullable Object[] references = values.toArray();
        for (int i = 0; i < references.length; i++) {
            if (references[i] instanceof Long number) {
                numbers = numbers.length == 0 ? new long[references.length] : numbers;
                numbers[i] = number;
                references[i] = null;
            }
        }
        return new FrothArray(references.length, numbers, references);
    }

    /** An array of the top values of a stack, deepest first, which are popped. */
    public static FrothArray popFrom(ValueStack stack, int count, Meter meter) {
        meter.charge(count, bytesFor(count));
        long[] numbers = NO_NUMBERS;
        @Nullable Object[] references = NO_REFERENCES;
        for (int i = 0; i < count; i++) {
            int depth = count - 1 - i;
            if (stack.kindAt(depth) == ValueKind.INTEGER) {
                numbers = numbers.length == 0 ? new long[count] : numbers;
                numbers[i] = stack.longAt(depth);
            } else {
                references = references.length == 0 ? new Object[count] : references;
                references[i] = Stacks.at(stack, depth);
            }
        }
        stack.drop(count);
        return new FrothArray(count, numbers, references);
    }

    /** How many elements it has. */
    public int size() {
        return size;
    }

    /** An element. */
    public Object get(int index) {
        Object reference = referenceAt(index);
        return reference != null ? reference : (Object) numbers[index];
    }

    /** Pushes an element. */
    public void push(int index, ValueStack stack) {
        Object reference = referenceAt(index);
        if (reference == null) {
            stack.pushLong(numbers[index]);
        } else {
            stack.pushReference(reference);
        }
    }

    /** Puts an element in a register. */
    public void put(int index, Registers registers, int register) {
        Object reference = referenceAt(index);
        if (reference == null) {
            registers.putLong(register, numbers[index]);
        } else {
            registers.putReference(register, reference);
        }
    }

    /** Null for an int. */
    private @Nullable Object referenceAt(int index) {
        return references.length == 0 ? null : references[index];
    }

    /** A view of the elements. */
    public List<Object> asList() {
        return new AbstractList<>() {
            @Override
            public Object get(int index) {
                return FrothArray.this.get(Objects.checkIndex(index, size));
            }

            @Override
            public int size() {
                return size;
            }
        };
    }

    @Override
    public long ownBytes() {
        return bytesFor(size);
    }

    @Override
    public void forEachPart(Consumer<@Nullable Object> visitor) {
        for (Object reference : references) {
            visitor.accept(reference);
        }
    }
}
