package dev.bobbin.vm.internal.run;

import dev.bobbin.vm.dialect.Continuation;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What a call remembers when a return address is not enough: the caller is in another program, or is a handler.
 * Reused from call to call.
 */
final class Boundary {
    /** The caller's program, which this also keeps reachable. */
    @Nullable
    Linkage linkage;

    /** An address within the calling instruction; with a continuation, its start. */
    long callerPc;

    /** Where the caller goes on if there is no continuation. */
    long returnPc;

    @Nullable
    Continuation continuation;

    Linkage linkage() {
        return Objects.requireNonNull(linkage);
    }
}
