package dev.bobbin.backend;

/**
 * A place in one function's code, which branches may name before it is bound. It belongs to the {@link FunctionEmitter}
 * that made it.
 */
public final class Label {
    static final int UNBOUND = -1;
    static final int AT_BYTE = -2;

    final FunctionEmitter owner;
    final int id;
    int instruction = UNBOUND;

    /** The place, if {@link #instruction} is {@link #AT_BYTE}. */
    int byteOffset;

    Label(FunctionEmitter owner, int id) {
        this.owner = owner;
        this.id = id;
    }

    /** What stands for this label among the operands of {@link FunctionEmitter#emit(Operation, long...)}. */
    public long operand() {
        return id;
    }
}
