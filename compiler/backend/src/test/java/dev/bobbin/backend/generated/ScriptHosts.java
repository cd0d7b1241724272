package dev.bobbin.backend.generated;

import dev.bobbin.vm.HostFunction;
import dev.bobbin.vm.Hosts;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The host functions that generated programs call. */
final class ScriptHosts {
    /** Writes its argument and gives it back, which makes the order of effects visible. */
    static final String NOTE = "note";

    /** Turns every string into {@link #BLURRED}, so that the evaluator need not know how errors are worded. */
    static final String BLUR = "blur";

    static final String BLURRED = "error";

    static final Hosts ALL = Hosts.math()
            .with(NOTE, HostFunction.of(1, call -> {
                call.write(Outcome.show(call.valueAt(0)) + "\n");
                call.returnValue(call.valueAt(0));
            }))
            .with(BLUR, HostFunction.of(1, call -> call.returnValue(blur(call.valueAt(0)))));

    private ScriptHosts() {}

    static int arityOf(String name) {
        return Objects.requireNonNull(ALL.find(name)).arity();
    }

    static @Nullable Object blur(@Nullable Object value) {
        return value instanceof String ? BLURRED : value;
    }
}
