package dev.bobbin.froth.value;

import dev.bobbin.froth.syntax.Term;
import dev.bobbin.vm.Sized;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** What has been learnt of a function by running and compiling it. */
public final class Notes implements Sized {
    /** A program could hide operators in more ways than are worth keeping code for. */
    static final int MOST_PLANS = 16;

    final List<Plan> plans = new ArrayList<>(1);

    private Notes() {}

    /** Those on a term. */
    public static Notes of(Term term) {
        if (term.notes instanceof Notes notes) {
            return notes;
        }
        Notes notes = new Notes();
        term.notes = notes;
        return notes;
    }

    @Override
    public long ownBytes() {
        return 64;
    }

    @Override
    public void forEachPart(Consumer<@Nullable Object> visitor) {
        plans.forEach(visitor);
    }
}
