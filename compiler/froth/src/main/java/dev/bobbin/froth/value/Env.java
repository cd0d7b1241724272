package dev.bobbin.froth.value;

import static java.util.Objects.requireNonNull;

import dev.bobbin.froth.syntax.Symbol;
import dev.bobbin.vm.Sized;
import dev.bobbin.vm.dialect.ValueKind;
import dev.bobbin.vm.dialect.ValueStack;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** An immutable environment: a short chain of bindings, each cheap to add, on top of a map. */
public final class Env implements Sized {
    /** What the memory limit counts for a binding. */
    public static final int BYTES = 56;

    /** The one with no bindings. */
    public static final Env EMPTY = of(FrothMap.EMPTY);

    private static final int LONGEST_CHAIN = 48;

    /** The operators that it hides. */
    public final long shadowed;

    private final @Nullable Env parent;
    private final @Nullable Symbol name;
    private final @Nullable Object reference;
    private final long number;
    private final int length;

    /** Always there at the end of a chain, and elsewhere once it has been asked for. */
    private @Nullable FrothMap map;

    private Env(@Nullable Env parent, @Nullable Symbol name, @Nullable Object reference, long number, long shadowed) {
        this.parent = parent;
        this.name = name;
        this.reference = reference;
        this.number = number;
        this.shadowed = shadowed;
        this.length = parent == null ? 0 : parent.length + 1;
    }

    /** A map as an environment. */
    public static Env of(FrothMap map) {
        Env env = new Env(null, null, null, 0, map.operators());
        env.map = map;
        return env;
    }

    /** This environment with a name bound. */
    public Env with(Symbol bound, Object value) {
        return new Env(shortened(), bound, value, 0, shadowed | bound.bit);
    }

    /** This environment with a name bound to a value that lies on a stack. */
    public Env with(Symbol bound, ValueStack stack, int depth) {
        return stack.kindAt(depth) == ValueKind.INTEGER
                ? new Env(shortened(), bound, null, stack.longAt(depth), shadowed | bound.bit)
                : with(bound, Stacks.at(stack, depth));
    }

    private Env shortened() {
        return length < LONGEST_CHAIN ? this : of(asMap());
    }

    /** The value of a name, or null. */
    public @Nullable Object get(Symbol wanted) {
        Env binding = find(wanted);
        return binding.parent == null ? binding.asMap().get(wanted) : binding.value();
    }

    /** Pushes the value of a name, and says whether it has one. */
    public boolean push(Symbol wanted, ValueStack stack) {
        Env binding = find(wanted);
        Object value = binding.parent == null ? binding.asMap().get(wanted) : binding.reference;
        if (value != null) {
            Stacks.push(stack, value);
        } else if (binding.parent != null) {
            stack.pushLong(binding.number);
        }
        return value != null || binding.parent != null;
    }

    @SuppressWarnings("ReferenceEquality")
    private Env find(Symbol wanted) {
        Env binding = this;
        while (binding.name != wanted && binding.parent != null) {
            binding = binding.parent;
        }
        return binding;
    }

    private Object value() {
        return reference != null ? reference : (Object) number;
    }

    /** Its bindings as a map. */
    public FrothMap asMap() {
        if (map == null) {
            map = requireNonNull(parent).asMap().with(requireNonNull(name), value());
        }
        return map;
    }

    /** About how many bytes it takes to bind some more names. A chain that has grown too long becomes a map. */
    public long costOfBinding(int names) {
        long shortening = length + names > LONGEST_CHAIN ? costOfMap() + (long) names * FrothMap.BYTES_PER_CHANGE : 0;
        return (long) names * BYTES + shortening;
    }

    /** About how many bytes {@link #asMap} would allocate. */
    public long costOfMap() {
        return map != null ? 0 : (long) length * FrothMap.BYTES_PER_CHANGE;
    }

    @Override
    public long ownBytes() {
        return BYTES;
    }

    @Override
    public void forEachPart(Consumer<@Nullable Object> visitor) {
        visitor.accept(parent);
        visitor.accept(reference);
        visitor.accept(map);
    }
}
