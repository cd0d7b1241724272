package dev.bobbin.template.syntax;

import dev.bobbin.template.misc.ErrorType;
import dev.bobbin.vm.Position;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Takes the faults that reading finds. It may throw, which ends the reading. */
@FunctionalInterface
public interface Problems {
    /** Takes one fault. */
    void report(Problem problem);

    /** Takes a fault of meaning, as opposed to one of syntax. */
    default void report(ErrorType type, @Nullable Position position, Object... arguments) {
        report(new Problem(Problem.Level.TEMPLATE, type, position, List.of(arguments)));
    }
}
