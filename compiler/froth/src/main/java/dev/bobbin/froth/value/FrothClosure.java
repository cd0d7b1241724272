package dev.bobbin.froth.value;

import dev.bobbin.froth.syntax.Term;
import dev.bobbin.vm.Sized;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A function and its environment. If it is sealed it is a bytecodeval: programs see only its address and the values
 * of its free variables, and the closures that it makes are sealed too. Either kind may be evaluated or compiled.
 */
public final class FrothClosure implements Sized {
    /** What the memory limit counts for one. */
    public static final int BYTES = 48;

    public final Term function;
    public final Env env;
    public final boolean isSealed;

    /** The code that it shares with others, once that has been looked up. */
    public @Nullable Plan plan;

    /** The code that is for it alone, once it has been called often. */
    public @Nullable Plan ownPlan;

    /** For a bytecodeval, its address, once that is known. */
    public @Nullable Routine routine;

    /** How often it has been called, up to the count that earns it its own code. */
    public int calls;

    /** A closure that has not been called. */
    public FrothClosure(Term function, Env env, boolean isSealed) {
        this.function = function;
        this.env = env;
        this.isSealed = isSealed;
    }

    @Override
    public long ownBytes() {
        return BYTES;
    }

    @Override
    public void forEachPart(Consumer<@Nullable Object> visitor) {
        visitor.accept(function);
        visitor.accept(env);
        visitor.accept(plan);
        visitor.accept(ownPlan);
        visitor.accept(routine);
    }
}
