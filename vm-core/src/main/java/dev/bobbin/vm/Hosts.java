package dev.bobbin.vm;

import dev.bobbin.vm.internal.value.MathFunction;
import dev.bobbin.vm.internal.value.ValuePrinter;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Host functions by name. Immutable. A program can call only those that it was linked with. */
public final class Hosts {
    private static final Hosts NONE = new Hosts(Map.of());
    private static final Hosts MATH = new Hosts(MathFunction.byName());
    private static final Hosts STANDARD = MATH.with("print", HostFunction.of(1, ValuePrinter::printLine));

    private final Map<String, HostFunction> functions;

    Hosts(Map<String, HostFunction> functions) {
        this.functions = functions;
    }

    /** No functions. */
    public static Hosts none() {
        return NONE;
    }

    /**
     * {@code abs sqrt cbrt exp log log2 log10 sin cos tan asin acos atan atan2 sinh cosh tanh floor ceil signum min
     * max pow}, on doubles.
     */
    public static Hosts math() {
        return MATH;
    }

    /** {@link #math()} and {@code print}, which writes a value and a newline to the run's output. */
    public static Hosts standard() {
        return STANDARD;
    }

    /** These functions with one added or replaced. */
    public Hosts with(String name, HostFunction function) {
        return withAll(new Hosts(Map.of(name, function)));
    }

    /** These functions with all of {@code others} added or replaced. */
    public Hosts withAll(Hosts others) {
        if (others.functions.isEmpty()) {
            return this;
        }
        Map<String, HostFunction> merged = new LinkedHashMap<>(functions);
        merged.putAll(others.functions);
        return new Hosts(merged);
    }

    /** The function of that name, or null. */
    public @Nullable HostFunction find(String name) {
        return functions.get(name);
    }

    /** The names, in the order added. */
    public Set<String> names() {
        return Collections.unmodifiableSet(functions.keySet());
    }
}
