package dev.bobbin.froth.value;

import dev.bobbin.froth.syntax.Term;
import dev.bobbin.vm.Closure;
import dev.bobbin.vm.Sized;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** What may be assumed of every closure that runs one piece of code, and that code once it has been compiled. */
public final class Plan implements Sized {
    /** In {@link #known}, the value of a name that is bound to something which varies. */
    public static final Object VARIES = new Object();

    /** A {@link #selfDepth} that assumes nothing. */
    public static final int NO_SELF = -1;

    /** How far down the stack a closure is looked for among its own arguments. */
    public static final int SELF_WINDOW = 4;

    private static final int BYTES = 64;

    public final Term function;
    public final boolean isSealed;

    /** Which of the operators that the function uses are hidden. */
    public final long shadowed;

    /** Every name in the environment; or null if nothing is known of it. */
    public final @Nullable Env known;

    /** The one closure that it is for, or null. */
    public final @Nullable FrothClosure only;

    /** How far down the data stack that closure lies, if it is passed to itself. */
    public final int selfDepth;

    /** How many plans lie between this one and one that nothing derived. */
    public final int remove;

    public int calls;
    public @Nullable Closure code;

    /** The values that the code refers to. */
    public List<Object> constants = List.of();

    public long codeBytes;

    /** How many operators the host had added when it was compiled. */
    public int extensions;

    private Plan(
            Term function,
            boolean isSealed,
            long shadowed,
            @Nullable Env known,
            @Nullable FrothClosure only,
            int selfDepth,
            int remove) {
        this.function = function;
        this.isSealed = isSealed;
        this.shadowed = shadowed & function.mentions;
        this.known = known;
        this.only = only;
        this.selfDepth = selfDepth;
        this.remove = remove;
    }

    /** The plan for any closure of a function whose environment hides these operators. */
    public static Plan general(Term function, boolean isSealed, long shadowed) {
        List<Plan> plans = Notes.of(function).plans;
        for (int i = 0; i < plans.size(); i++) {
            if (plans.get(i).isSealed == isSealed && plans.get(i).shadowed == (shadowed & function.mentions)) {
                return plans.get(i);
            }
        }
        Plan plan = new Plan(function, isSealed, shadowed, null, null, NO_SELF, 0);
        if (plans.size() < Notes.MOST_PLANS) {
            plans.add(plan);
        }
        return plan;
    }

    /** The plan for the closures that one place in another plan's code makes. */
    public static Plan derived(Term function, boolean isSealed, Env known, Plan maker) {
        return new Plan(function, isSealed, known.shadowed, known, null, NO_SELF, maker.remove + 1);
    }

    /** The plan for one closure. */
    public static Plan exact(FrothClosure closure, int selfDepth) {
        return new Plan(closure.function, closure.isSealed, closure.env.shadowed, closure.env, closure, selfDepth, 0);
    }

    @Override
    public long ownBytes() {
        return BYTES + codeBytes;
    }

    @Override
    public void forEachPart(Consumer<@Nullable Object> visitor) {
        visitor.accept(known);
        constants.forEach(visitor);
    }
}
