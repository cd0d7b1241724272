package dev.bobbin.vm.code;

import java.util.List;

/** One row of an opcode table: the core's {@link Opcode}, or a dialect's own. Immutable. */
public interface Operation {
    /** The lowest opcode that a dialect may use. Those below it are the core's. */
    int FIRST_DIALECT_CODE = 0x60;

    /** A row for a dialect. Each {@link Operand#COUNT} operand pops that many more values. */
    static Operation of(int code, String mnemonic, int pops, int pushes, Flow flow, Operand... operands) {
        return new DialectOperation(code, mnemonic, List.of(operands), pops, 1, pushes, flow);
    }

    /** A row for a dialect whose one operand counts groups of {@code popsPerCount} values. */
    static Operation counted(int code, String mnemonic, int pops, int popsPerCount, int pushes) {
        return new DialectOperation(code, mnemonic, List.of(Operand.COUNT), pops, popsPerCount, pushes, Flow.NEXT);
    }

    /** The byte that stands for it. */
    int code();

    /** Its name in assembly text. */
    String mnemonic();

    /** Its operands, in order. */
    List<Operand> operands();

    /** How many values it pops, besides those that its operands call for. */
    int pops();

    /** How many values it pops for each unit of an {@link Operand#COUNT} operand. */
    int popsPerCount();

    /** How many values it pushes. */
    int pushes();

    /** Where control goes next. */
    Flow flow();
}
