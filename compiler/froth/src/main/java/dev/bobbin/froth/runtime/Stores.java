package dev.bobbin.froth.runtime;

import dev.bobbin.froth.value.Bytecodes;
import dev.bobbin.froth.value.Faults;
import dev.bobbin.vm.Meter;
import dev.bobbin.vm.Sized;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The two global stores: the words of {@code peek} and {@code poke}, and the pool of {@code ref} and {@code deref}. */
final class Stores implements Sized {
    private static final long FIRST_STORE_SIZE = 1024;
    private static final int BYTES_PER_WORD = 96;

    final Pool pool;
    private final Map<Long, Long> words = new LinkedHashMap<>();
    private int wordsBefore;
    private int entriesBefore;

    Stores(Bytecodes bytecodes) {
        this.pool = new Pool(bytecodes);
    }

    void beginProgram() {
        wordsBefore = words.size();
        entriesBefore = pool.size();
    }

    /** Drops the addresses and entries that the last program added. */
    void forgetProgram() {
        words.keySet().stream().skip(wordsBefore).toList().forEach(words::remove);
        pool.truncate(entriesBefore);
    }

    long peek(long address) {
        return words.getOrDefault(checked(address), 0L);
    }

    void poke(long address, long word, Meter meter) {
        meter.charge(0, BYTES_PER_WORD);
        words.put(checked(address), word);
    }

    static long checked(long address) {
        if (address < 0) {
            throw Faults.outOfBounds(address, FIRST_STORE_SIZE);
        }
        return address;
    }

    long ref(Object value, Meter meter) {
        return pool.ref(value, meter);
    }

    Object deref(long index) {
        return pool.deref(index);
    }

    @Override
    public long ownBytes() {
        return (long) words.size() * BYTES_PER_WORD;
    }

    @Override
    public void forEachPart(Consumer<@Nullable Object> visitor) {
        visitor.accept(pool);
    }
}
