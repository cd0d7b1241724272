package dev.bobbin.vm.code;

import java.util.Collections;
import java.util.List;

/** A row of a dialect's table. */
record DialectOperation(
        int code, String mnemonic, List<Operand> operands, int pops, int popsPerCount, int pushes, Flow flow)
        implements Operation {
    DialectOperation {
        if (code < FIRST_DIALECT_CODE || code > 0xFF) {
            throw new IllegalArgumentException(mnemonic + ": a dialect's opcodes run from 0x60 to 0xff");
        }
        if (pops < 0 || popsPerCount < 0 || pushes < 0) {
            throw new IllegalArgumentException(mnemonic + ": a stack effect cannot be negative");
        }
        int targets = flow == Flow.JUMP || flow == Flow.BRANCH ? 1 : 0;
        if (Collections.frequency(operands, Operand.TARGET) != targets) {
            throw new IllegalArgumentException(mnemonic + ": its flow calls for " + targets + " target operands");
        }
        if (operands.contains(Operand.TABLE) || operands.contains(Operand.HOST) || operands.contains(Operand.CAPTURE)) {
            throw new IllegalArgumentException(mnemonic + ": tables, host functions and captures are the core's");
        }
    }

    @Override
    public String toString() {
        return mnemonic;
    }
}
