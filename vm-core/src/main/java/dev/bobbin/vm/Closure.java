package dev.bobbin.vm;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A function of a {@link Program} with the values that it captured. Immutable. Only Bobbin implements it. */
public interface Closure {
    /** The function's name. */
    String name();

    /** How many arguments it takes. */
    int parameterCount();

    /** The captured values, with numbers boxed. */
    List<@Nullable Object> captures();
}
