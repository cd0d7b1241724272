package dev.bobbin.template.runtime;

import static java.util.Objects.requireNonNull;

import dev.bobbin.template.codegen.Instructions;
import dev.bobbin.vm.code.Flow;
import dev.bobbin.vm.code.Operation;
import org.jspecify.annotations.Nullable;

/**
 * The rows that only linked code has. A fused row reports at the place of its first part, unless a later part asks for
 * its own, as a write and a map do. Layout does not, since it fails only at a limit or in the host's code.
 */
final class Fusions {
    /** A {@link Run} that is all layout. */
    static final int LAYOUT = 0xD0;

    // The steps of a map, and an indirect call.
    static final int LOCAL_NULL = 0xD1;
    static final int LOCAL_PROPERTY_NULL = 0xD2;
    static final int NEW_MAP = 0xD3;
    static final int WRITE_NEW_IND = 0xD4;

    /** A write of null, which below all templates stands for the outermost instance. */
    static final int WRITE_OUTERMOST = 0xD5;

    // A value, and what becomes of it.
    static final int WRITE_LOCAL = 0xD7;
    static final int TEST_LOCAL = 0xD8;
    static final int LOCAL_PROPERTY = 0xD9;
    static final int WRITE_LOCAL_PROPERTY = 0xDA;
    static final int TEST_LOCAL_PROPERTY = 0xDB;
    static final int LOCAL_PROPERTY_TEXT = 0xDC;
    static final int WRITE_PROPERTY = 0xDD;
    static final int WRITE_ATTRIBUTE = 0xDE;
    static final int WRITE_NEW = 0xDF;

    /**
     * The {@code options} instruction and the first n after it, by turns a load_str and a store_option, at this + n.
     */
    static final int OPTIONS = 0xE0;

    /** The same, with the {@code write_opt} that ends them. */
    static final int WRITE_WITH_OPTIONS = 0xF0;

    /** Each of the five options once. */
    static final int MOST_OPTION_OPERANDS = 10;

    /** By the opcode of the first part, and then by that of the second. */
    private static final @Nullable Operation[][] ROWS = new Operation[1 << Byte.SIZE][];

    static {
        join(Instructions.NULL, Instructions.WRITE, WRITE_OUTERMOST, "write_outermost");
        join(Instructions.LOAD_LOCAL, Instructions.NULL, LOCAL_NULL, "local_null");
        join(LOCAL_PROPERTY, Instructions.NULL, LOCAL_PROPERTY_NULL, "local_prop_null");
        join(Instructions.NEW, Instructions.MAP, NEW_MAP, "new_map");
        join(Instructions.NEW_IND, Instructions.WRITE, WRITE_NEW_IND, "write_new_ind");
        join(Instructions.LOAD_LOCAL, Instructions.WRITE, WRITE_LOCAL, "write_local");
        join(Instructions.LOAD_LOCAL, Instructions.BRF, TEST_LOCAL, "brf_local");
        join(Instructions.LOAD_LOCAL, Instructions.LOAD_PROP, LOCAL_PROPERTY, "local_prop");
        join(LOCAL_PROPERTY, Instructions.WRITE, WRITE_LOCAL_PROPERTY, "write_local_prop");
        join(LOCAL_PROPERTY, Instructions.BRF, TEST_LOCAL_PROPERTY, "brf_local_prop");
        join(LOCAL_PROPERTY, Instructions.TOSTR, LOCAL_PROPERTY_TEXT, "local_prop_tostr");
        join(Instructions.LOAD_PROP, Instructions.WRITE, WRITE_PROPERTY, "write_prop");
        join(Instructions.LOAD_ATTR, Instructions.WRITE, WRITE_ATTRIBUTE, "write_attr");
        join(Instructions.NEW, Instructions.WRITE, WRITE_NEW, "write_new");
        for (int count = 0; count < MOST_OPTION_OPERANDS; count += 2) {
            int start = count == 0 ? Instructions.OPTIONS : OPTIONS + count;
            join(start, Instructions.LOAD_STR, OPTIONS + count + 1, "constant_options_load_str");
            join(OPTIONS + count + 1, Instructions.STORE_OPTION, OPTIONS + count + 2, "constant_options");
            join(OPTIONS + count + 2, Instructions.WRITE_OPT, WRITE_WITH_OPTIONS + count + 2, "write_constant_options");
        }
    }

    private Fusions() {}

    static @Nullable Operation of(Operation first, Operation second) {
        int code = first.code();
        if (first instanceof Run run) {
            return run.with(second.code());
        } else if (Run.startsPart(code)) {
            return requireNonNull(Run.after(LAYOUT, 0).with(code)).with(second.code());
        }
        @Nullable Operation[] row = ROWS[code];
        Operation fused = row == null ? null : row[second.code()];
        int operands = operandsOfWrite(code);
        return fused != null || operands < 0 ? fused : Run.after(code, operands).with(second.code());
    }

    /** How many operands a row has, if its last part writes a value; or else -1. */
    private static int operandsOfWrite(int code) {
        return switch (code) {
            case Instructions.WRITE, Instructions.WRITE_OPT -> 0;
            case WRITE_LOCAL, WRITE_PROPERTY, WRITE_ATTRIBUTE, WRITE_NEW_IND -> 1;
            case WRITE_LOCAL_PROPERTY, WRITE_NEW -> 2;
            default -> code > WRITE_WITH_OPTIONS ? code - WRITE_WITH_OPTIONS : -1;
        };
    }

    /** The linker takes the stack effect and the flow from the parts. */
    private static void join(int first, int second, int fused, String mnemonic) {
        if (ROWS[first] == null) {
            ROWS[first] = new Operation[1 << Byte.SIZE];
        }
        ROWS[first][second] = Operation.of(fused, mnemonic, 0, 0, Flow.NEXT);
    }
}
