package dev.bobbin.froth.value;

import dev.bobbin.froth.syntax.Symbol;
import dev.bobbin.froth.syntax.Term;
import dev.bobbin.vm.Sized;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** What a code address stands for: a function, and the names that the slots of its context have. */
public record Routine(long address, Term function, List<Symbol> freeNames) implements Sized {
    @Override
    public long ownBytes() {
        return 64 + (long) Integer.BYTES * freeNames.size();
    }

    @Override
    public void forEachPart(Consumer<@Nullable Object> visitor) {
        visitor.accept(function);
    }
}
