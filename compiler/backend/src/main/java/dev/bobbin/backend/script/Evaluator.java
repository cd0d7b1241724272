package dev.bobbin.backend.script;

import dev.bobbin.backend.Source;
import dev.bobbin.vm.BobbinException;
import org.jspecify.annotations.Nullable;

/** The interpreter behind one engine. It fails with a {@link BobbinException}, and is usable afterwards. */
public interface Evaluator {
    /** Code of one evaluator's. */
    @FunctionalInterface
    interface Script {
        /** Runs it on the variables and streams of a scope, and gives its result. */
        @Nullable
        Object run(Scope scope);
    }

    /** Does all that need not be done again for each run, and reports a fault of syntax. */
    Script compile(Source source);

    /** Runs a source once. */
    default @Nullable Object eval(Source source, Scope scope) {
        return compile(source).run(scope);
    }
}
