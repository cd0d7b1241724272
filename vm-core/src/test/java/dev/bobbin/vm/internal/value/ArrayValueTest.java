package dev.bobbin.vm.internal.value;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.bobbin.vm.Meter;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ArrayValueTest implements Meter {
    private final List<Long> payments = new ArrayList<>();

    @Override
    public void charge(long work, long bytes) {
        payments.add(work);
    }

    @Override
    public void write(CharSequence text) {
        throw new AssertionError(text);
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 65_535, 65_536, 65_537, 1_000_001})
    void fillingCostsAUnitAnElementAndPaysInSteps(int length) {
        for (Object value : List.of(7L, "text")) {
            payments.clear();
            Slots stack = new Slots(this, 16);
            stack.push(value);
            ArrayValue array = ArrayValue.filled(length, stack, 0, this);

            assertEquals(length, array.length());
            assertTrue(IntStream.range(0, length).allMatch(i -> value.equals(array.get(i))));
            assertEquals(length, payments.stream().mapToLong(Long::longValue).sum());
            // A limit is looked at when a payment passes a slice of fuel.
            assertTrue(payments.stream().filter(work -> work > 16_384).count() >= length / 65_536);
        }
    }
}
