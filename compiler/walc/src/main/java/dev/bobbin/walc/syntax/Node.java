package dev.bobbin.walc.syntax;

import dev.bobbin.vm.code.Opcode;

/** The kinds of node in a {@link Formula}. */
public enum Node {
    /** A literal. */
    NUMBER(Opcode.PUSH),
    /** The value of a name. */
    READ(Opcode.LOAD),
    /** Gives its child's value to a name, and has that value. */
    ASSIGN(Opcode.STORE),
    /** A function applied to its children. */
    CALL(Opcode.CALL_HOST),
    /** Ends a statement that is not the last. */
    DISCARD(Opcode.POP),
    NEGATE(Opcode.NEG),
    ADD(Opcode.ADD),
    SUBTRACT(Opcode.SUB),
    MULTIPLY(Opcode.MUL),
    DIVIDE(Opcode.DIV),
    REMAINDER(Opcode.REM),
    EXPONENTIATE(Opcode.POW);

    private final Opcode opcode;

    Node(Opcode opcode) {
        this.opcode = opcode;
    }

    /** The instruction that does its work. */
    public Opcode opcode() {
        return opcode;
    }
}
