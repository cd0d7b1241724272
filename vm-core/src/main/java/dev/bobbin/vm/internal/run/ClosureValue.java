package dev.bobbin.vm.internal.run;

import dev.bobbin.vm.Closure;
import dev.bobbin.vm.Sized;
import dev.bobbin.vm.internal.link.LinkedFunction;
import dev.bobbin.vm.internal.value.ArrayValue;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A function as a value. It repeats what a call needs, to save the loop a chain of loads. */
public final class ClosureValue implements Closure, Sized {
    static final int BYTES = 56;

    final Linkage linkage;
    final LinkedFunction function;
    final ArrayValue captures;
    final long entry;
    final int parameterCount;
    final int frameSize;
    final int callCost;

    ClosureValue(Linkage linkage, LinkedFunction function, ArrayValue captures) {
        this.linkage = linkage;
        this.function = function;
        this.captures = captures;
        this.entry = linkage.program.entryOf(function);
        this.parameterCount = function.code.parameterCount();
        this.frameSize = function.frameSize;
        this.callCost = function.callCost;
    }

    /** A closure that the host has handed over. */
    public static ClosureValue cast(Closure closure) {
        if (closure instanceof ClosureValue value) {
            return value;
        }
        throw new IllegalArgumentException(
                "not a closure of Bobbin's: " + closure.getClass().getName());
    }

    /** A closure that captures is kept in the slot below its frame, where {@code load_capture} finds it. */
    boolean needsSlot() {
        return captures.length() > 0;
    }

    @Override
    public String name() {
        return function.code.name();
    }

    @Override
    public int parameterCount() {
        return parameterCount;
    }

    @Override
    public List<@Nullable Object> captures() {
        return IntStream.range(0, captures.length()).mapToObj(captures::get).toList();
    }

    @Override
    public long ownBytes() {
        return BYTES;
    }

    @Override
    public void forEachPart(Consumer<@Nullable Object> visitor) {
        visitor.accept(captures);
    }

    @Override
    public String toString() {
        return "<function " + name() + ">";
    }
}
