package dev.bobbin.backend.generated;

import dev.bobbin.vm.ErrorCode;
import org.jspecify.annotations.Nullable;

/** An error in the naive evaluator. */
final class Fault extends RuntimeException {
    private static final long serialVersionUID = 1L;

    final ErrorCode code;
    final transient @Nullable Object value;

    /** The frames that it has left so far. */
    final StringBuilder trail = new StringBuilder();

    Fault(ErrorCode code) {
        this(code, "a reason");
    }

    Fault(ErrorCode code, @Nullable Object value) {
        super(code.name(), null, false, false);
        this.code = code;
        this.value = value;
    }
}
