package dev.bobbin.backend.script;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The evaluator of a language that has functions for Java to call. A target of null stands for the top level. */
public interface Invoker extends Evaluator {
    /**
     * A call of a function or a method, or null if there is none of that name.
     *
     * @throws IllegalArgumentException if the target is not an object of this interpreter's
     */
    @Nullable
    Script callOf(Scope scope, @Nullable Object target, String name, @Nullable Object[] arguments);

    /**
     * A result as the language would read it where it needs a {@link Long}, {@link Double}, {@link Boolean},
     * {@link List} or {@link Map}; or the result itself, if it has no such rule.
     */
    Object convert(Object result, Class<?> type);
}
