package dev.bobbin.froth.codegen;

import static java.util.Objects.requireNonNull;

import dev.bobbin.froth.runtime.FrothDialect;
import dev.bobbin.vm.code.Flow;
import dev.bobbin.vm.code.Operand;
import dev.bobbin.vm.code.Operation;
import java.util.List;

/**
 * The opcode table of the Froth dialect. Arithmetic, branches, loops and the calls that can be seen through are the
 * core's. A <i>holder</i> is an environment, or a closure for its environment.
 */
public final class Instructions {
    /** The name of the language and of its dialect. */
    public static final String LANGUAGE = "froth";

    /** {@code ( -- v )} Pops the data stack, for the operator that the operand names. */
    public static final int TAKE = 0x60;
    /** {@code ( values -- )} Pushes them on the data stack. */
    public static final int SPILL = 0x61;
    /** {@code ( -- n )} The depth of the data stack. */
    public static final int DEPTH = 0x62;
    /** {@code ( n -- array )} Pops the data stack down to a depth. */
    public static final int COLLECT = 0x63;
    /** {@code ( values -- array )}. */
    public static final int ARRAY = 0x64;
    /** {@code ( operands -- result )} An operator, by its number. */
    public static final int OP = 0x65;
    /** {@code ( operands -- )} An operator with no result. */
    public static final int EFFECT = 0x66;
    /** {@code ( -- )} An operator on the data stack. */
    public static final int DATA_OP = 0x67;
    /** {@code ( holder -- v )} The value of a name. */
    public static final int FREE = 0x68;
    /** {@code ( holder -- )} Pushes a name's value on the data stack, or runs the added operator of that name. */
    public static final int EXTENSION = 0x69;
    /** {@code ( holder values -- environment )} Binds a list of names. */
    public static final int BIND = 0x6A;
    /** {@code ( holder -- closure )}. */
    public static final int CLOSE = 0x6B;
    /** {@code ( closure -- null )} Calls it, on the data stack. */
    public static final int APPLY = 0x6C;
    /** {@code ( closure -- )} Calls it in place of the running function. */
    public static final int TAIL_APPLY = 0x6D;
    /** {@code ( closure -- null )} Has the evaluator run it. */
    public static final int EVALUATE = 0x6E;
    /** {@code ( container key -- v )} The operator {@code @}. */
    public static final int GET = 0x6F;
    /** {@code ( container -- v )} The operator {@code @}, with the operand for its key. */
    public static final int GET_AT = 0x75;

    // These spell out a program's terms in a compiled file, and are read but never run.
    public static final int TERM_NAME = 0x70;
    public static final int TERM_BINDER = 0x71;
    public static final int TERM_STRING = 0x72;
    public static final int TERM_NUMBER = 0x73;
    public static final int TERM_MARK = 0x74;

    /** Every row. */
    public static final List<Operation> TABLE = List.of(
            row(TAKE, "take", 0, 1, Operand.CONSTANT),
            row(SPILL, "spill", 0, 0, Operand.COUNT),
            row(DEPTH, "depth", 0, 1),
            row(COLLECT, "collect", 1, 1),
            row(ARRAY, "array", 0, 1, Operand.COUNT),
            row(OP, "op", 0, 1, Operand.NUMBER, Operand.COUNT),
            row(EFFECT, "effect", 0, 0, Operand.NUMBER, Operand.COUNT),
            row(DATA_OP, "data_op", 0, 0, Operand.NUMBER),
            row(FREE, "free", 1, 1, Operand.CONSTANT),
            row(EXTENSION, "extension", 1, 0, Operand.CONSTANT),
            row(BIND, "bind", 1, 1, Operand.CONSTANT, Operand.COUNT),
            row(CLOSE, "close", 1, 1, Operand.CONSTANT),
            row(APPLY, "apply", 1, 1),
            Operation.of(TAIL_APPLY, "tail_apply", 1, 0, Flow.EXIT),
            row(EVALUATE, "evaluate", 1, 1),
            row(GET, "get", 2, 1),
            row(GET_AT, "get_at", 1, 1, Operand.INTEGER),
            row(TERM_NAME, "term_name", 0, 0, Operand.CONSTANT),
            row(TERM_BINDER, "term_binder", 0, 0, Operand.CONSTANT),
            row(TERM_STRING, "term_string", 0, 0, Operand.CONSTANT),
            row(TERM_NUMBER, "term_number", 0, 0, Operand.INTEGER),
            row(TERM_MARK, "term_mark", 0, 0, Operand.CONSTANT));

    private Instructions() {}

    /** The row of an opcode. */
    public static Operation of(int opcode) {
        return requireNonNull(FrothDialect.PLAIN.operation(opcode));
    }

    private static Operation row(int code, String mnemonic, int pops, int pushes, Operand... operands) {
        return Operation.of(code, mnemonic, pops, pushes, Flow.NEXT, operands);
    }
}
