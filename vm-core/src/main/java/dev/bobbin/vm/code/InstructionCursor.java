package dev.bobbin.vm.code;

import dev.bobbin.vm.ErrorCode;
import dev.bobbin.vm.VerifyException;
import dev.bobbin.vm.dialect.Dialect;
import dev.bobbin.vm.internal.value.Faults;

/** Steps through a function's instructions in either encoding. It allocates nothing as it goes. Not thread-safe. */
public final class InstructionCursor {
    private final BytecodeModule module;
    private final FunctionCode function;
    private final Dialect dialect;
    private final Bytes code;
    private final Encoding encoding;
    private Operation operation = Opcode.NOP;
    private int offset;
    private int nextOffset;

    /** A cursor that stands before the first instruction of {@code function}. */
    public InstructionCursor(BytecodeModule module, FunctionCode function) {
        this.module = module;
        this.function = function;
        this.dialect = module.dialect();
        this.code = function.code();
        this.encoding = function.encoding();
    }

    /**
     * Moves to the next instruction, and says whether there is one.
     *
     * @throws VerifyException if its opcode is unknown or an operand is cut off
     */
    public boolean next() {
        if (nextOffset >= code.length()) {
            return false;
        }
        moveTo(nextOffset);
        return true;
    }

    /** Moves to the instruction that starts at a byte offset, with the checks of {@link #next}. */
    public void moveTo(int start) {
        offset = start;
        Operation found = dialect.operation(code.at(start));
        if (found == null) {
            throw error(ErrorCode.UNKNOWN_OPCODE, Faults.unknownOpcode(code.at(start)));
        }
        int size = encoding.sizeOf(found);
        if (size > code.length() - start) {
            throw error(ErrorCode.TRUNCATED, Faults.cutOff(found));
        }
        operation = found;
        nextOffset = start + size;
    }

    /** The instruction's row in its table. */
    public Operation operation() {
        return operation;
    }

    /** The byte offset of the instruction. */
    public int offset() {
        return offset;
    }

    /** The byte offset after the instruction. */
    public int nextOffset() {
        return nextOffset;
    }

    /**
     * An operand. A number is given itself (a double as its bits), whether it stands in line or in the pool.
     *
     * @throws VerifyException if compact code names a number that its pool does not hold
     */
    public long operand(int index) {
        long raw = code.operandAt(offset + 1 + index * encoding.operandBytes(), encoding);
        Operand kind = operation.operands().get(index);
        if (encoding == Encoding.WIDE || (kind != Operand.DOUBLE && kind != Operand.INTEGER)) {
            return raw;
        }
        Constant pooled =
                raw < function.constants().size() ? function.constants().get((int) raw) : null;
        if (kind == Operand.DOUBLE && pooled instanceof Constant.Real real) {
            return Double.doubleToRawLongBits(real.value());
        }
        if (kind == Operand.INTEGER && pooled instanceof Constant.Int integer) {
            return integer.value();
        }
        String wanted = kind == Operand.DOUBLE ? "a double" : "an integer";
        throw error(ErrorCode.BAD_OPERAND, operation.mnemonic() + " needs " + wanted + " as constant " + raw);
    }

    /** An error at this instruction, for the caller to throw. */
    public VerifyException error(ErrorCode errorCode, String reason) {
        return module.errorAt(function, offset, errorCode, reason);
    }
}
