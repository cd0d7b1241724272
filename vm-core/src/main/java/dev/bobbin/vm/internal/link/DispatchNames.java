package dev.bobbin.vm.internal.link;

import dev.bobbin.vm.dialect.Dialect;
import java.util.Objects;
import java.util.StringJoiner;

/** What a profile calls one dispatch: its linked instruction, and after each {@code +} one that it hands on to. */
final class DispatchNames {
    /** A chain has any length, and a profile is to have only so many names. */
    private static final int MOST_PARTS = 5;

    private DispatchNames() {}

    /** The name of the instructions from {@code start} up to the next probe, or to the end of the code. */
    static String of(Linker linker, int start) {
        CodeWriter code = linker.code();
        StringJoiner name = new StringJoiner("+");
        int at = start;
        for (int parts = 0; at < code.next() && code.instructionAt(at) != Linked.PROBE; parts++) {
            if (parts == MOST_PARTS) {
                return name + "+...";
            }
            name.add(ofOne(linker, at));
            at += (standsForTwo(code.instructionAt(at)) ? 2 : 1) * CodeWriter.WORDS_PER_INSTRUCTION;
        }
        return name.toString();
    }

    private static boolean standsForTwo(int instruction) {
        return instruction == Linked.ARRAY_TEST || instruction == Linked.STEP_LOOP || instruction == Linked.STRIDE_LOOP;
    }

    private static String ofOne(Linker linker, int at) {
        CodeWriter code = linker.code();
        int instruction = code.instructionAt(at);
        return switch (instruction) {
            case Linked.DIALECT, Linked.FAST ->
                (instruction == Linked.FAST ? "fast" : linker.module().dialect().name()) + ":"
                        + linker.sites().get(code.get(at, Linked.D)).operation.mnemonic();
            case Linked.ON_STACK, Linked.UNARY ->
                Objects.requireNonNull(Dialect.CORE.operation(code.sourceAt(at)))
                        .mnemonic();
            default -> ofCore(instruction);
        };
    }

    private static String ofCore(int instruction) {
        return switch (instruction) {
            case Linked.ADD -> "add";
            case Linked.SUB -> "sub";
            case Linked.MUL -> "mul";
            case Linked.DIV -> "div";
            case Linked.REM -> "rem";
            case Linked.BITWISE -> "bitwise";
            case Linked.POW -> "pow";
            case Linked.COMPARE -> "compare";
            case Linked.ARRAY_GET -> "array_get";
            case Linked.ARRAY_TEST -> "array_test";
            case Linked.STRIDE_LOOP -> "stride_loop";
            case Linked.ADD_INT -> "add_int";
            case Linked.SUB_INT -> "sub_int";
            case Linked.MUL_INT -> "mul_int";
            case Linked.DIV_INT -> "div_int";
            case Linked.REM_INT -> "rem_int";
            case Linked.BITWISE_INT -> "bitwise_int";
            case Linked.STEP_LOOP -> "step_loop";
            case Linked.ADD_DOUBLE -> "add_double";
            case Linked.SUB_DOUBLE -> "sub_double";
            case Linked.MUL_DOUBLE -> "mul_double";
            case Linked.DIV_DOUBLE -> "div_double";
            case Linked.SQUARE -> "square";
            case Linked.DOUBLE_SUB -> "double_sub";
            case Linked.DOUBLE_DIV -> "double_div";
            case Linked.NEG -> "neg";
            case Linked.TO_DOUBLE -> "to_double";
            case Linked.SQRT -> "sqrt";
            case Linked.MATH -> "math";
            case Linked.MOVE -> "move";
            case Linked.KEEP -> "keep";
            case Linked.STORE -> "store";
            case Linked.CONSTANT -> "constant";
            case Linked.REFERENCE -> "reference";
            case Linked.CAPTURE -> "capture";
            case Linked.CLEAR -> "clear";
            case Linked.ARRAY_SET -> "array_set";
            case Linked.ARRAY_SET_CONSTANT -> "array_set_constant";
            case Linked.JUMP -> "jump";
            case Linked.TEST -> "test";
            case Linked.BRANCH -> "branch";
            case Linked.BRANCH_INT -> "branch_int";
            case Linked.BRANCH_DOUBLE -> "branch_double";
            case Linked.LOOP -> "loop";
            case Linked.SWITCH -> "switch";
            case Linked.CALL -> "call";
            case Linked.CALL_VALUE -> "call_value";
            case Linked.CALL_HOST -> "call_host";
            case Linked.RETURN -> "return";
            case Linked.POLL -> "poll";
            default -> "linked_" + instruction;
        };
    }
}
