package dev.bobbin.template.codegen;

import dev.bobbin.vm.code.Flow;
import dev.bobbin.vm.code.Operand;
import dev.bobbin.vm.code.Operation;
import java.util.List;

/** The opcode table of the template dialect. Stack effects are written {@code ( before -- after )}, top last. */
public final class Instructions {
    /** {@code ( -- text )}. */
    public static final int LOAD_STR = 0x61;
    /** {@code ( -- v )} Seeks a name through the templates being written, then among the dictionaries. */
    public static final int LOAD_ATTR = 0x62;
    /** {@code ( -- v )} Reads a parameter of the running instance. */
    public static final int LOAD_LOCAL = 0x63;
    /** {@code ( object -- v )}. */
    public static final int LOAD_PROP = 0x64;
    /** {@code ( object key -- v )}. */
    public static final int LOAD_PROP_IND = 0x65;
    /** {@code ( options v -- options )}. */
    public static final int STORE_OPTION = 0x66;
    /** {@code ( args v -- args )} An empty name keeps the next leading parameter for a map to fill. */
    public static final int STORE_ARG = 0x67;
    /** {@code ( arguments -- instance )}. */
    public static final int NEW = 0x68;
    /** {@code ( name arguments -- instance )}. */
    public static final int NEW_IND = 0x69;
    /** {@code ( args -- instance )}. */
    public static final int NEW_BOX_ARGS = 0x6A;
    /** {@code ( arguments -- instance )} Seeks the template among the imports. */
    public static final int SUPER_NEW = 0x6B;
    /** {@code ( args -- instance )} Seeks the template among the imports. */
    public static final int SUPER_NEW_BOX_ARGS = 0x6C;
    /** {@code ( v -- )}. */
    public static final int WRITE = 0x6D;
    /** {@code ( v options -- )}. */
    public static final int WRITE_OPT = 0x6E;
    /** {@code ( v prototype -- instances )}. */
    public static final int MAP = 0x6F;
    /** {@code ( v prototypes -- instances )}. */
    public static final int ROT_MAP = 0x70;
    /** {@code ( values prototype -- instances )}. */
    public static final int ZIP_MAP = 0x71;
    /** {@code ( -- )}. */
    public static final int BR = 0x72;
    /** {@code ( v -- )} Branches if the value is false. */
    public static final int BRF = 0x73;
    /** {@code ( -- options )}. */
    public static final int OPTIONS = 0x74;
    /** {@code ( -- args )}. */
    public static final int ARGS = 0x75;
    /** {@code ( args -- args )} Adds the visible attributes that a template has parameters for. */
    public static final int PASSTHRU = 0x76;
    /** {@code ( -- list )}. */
    public static final int LIST = 0x78;
    /** {@code ( list v -- list )}. */
    public static final int ADD = 0x79;
    /** {@code ( v -- text )}. */
    public static final int TOSTR = 0x7A;

    // The functions, each ( v -- result ).
    public static final int FIRST = 0x7B;
    public static final int LAST = 0x7C;
    public static final int REST = 0x7D;
    public static final int TRUNC = 0x7E;
    public static final int STRIP = 0x7F;
    public static final int TRIM = 0x80;
    public static final int LENGTH = 0x81;
    public static final int STRLEN = 0x82;
    public static final int REVERSE = 0x83;

    /** {@code ( v -- flag )}. */
    public static final int NOT = 0x84;
    /** {@code ( a b -- flag )}. */
    public static final int OR = 0x85;
    /** {@code ( a b -- flag )}. */
    public static final int AND = 0x86;
    /** {@code ( -- )} Pushes an indentation on the writer. */
    public static final int INDENT = 0x87;
    /** {@code ( -- )} Pops one. */
    public static final int DEDENT = 0x88;
    /** {@code ( -- )} Ends the line, unless its expressions wrote nothing. */
    public static final int NEWLINE = 0x89;
    /** {@code ( -- null )}. */
    public static final int NULL = 0x8C;
    /** {@code ( -- true )}. */
    public static final int TRUE = 0x8D;
    /** {@code ( -- false )}. */
    public static final int FALSE = 0x8E;

    /** Every row. */
    public static final List<Operation> TABLE = List.of(
            row(LOAD_STR, "load_str", 0, 1, Operand.CONSTANT),
            row(LOAD_ATTR, "load_attr", 0, 1, Operand.CONSTANT),
            row(LOAD_LOCAL, "load_local", 0, 1, Operand.NUMBER),
            row(LOAD_PROP, "load_prop", 1, 1, Operand.CONSTANT),
            row(LOAD_PROP_IND, "load_prop_ind", 2, 1),
            row(STORE_OPTION, "store_option", 2, 1, Operand.NUMBER),
            row(STORE_ARG, "store_arg", 2, 1, Operand.CONSTANT),
            row(NEW, "new", 0, 1, Operand.CONSTANT, Operand.COUNT),
            row(NEW_IND, "new_ind", 1, 1, Operand.COUNT),
            row(NEW_BOX_ARGS, "new_box_args", 1, 1, Operand.CONSTANT),
            row(SUPER_NEW, "super_new", 0, 1, Operand.CONSTANT, Operand.COUNT),
            row(SUPER_NEW_BOX_ARGS, "super_new_box_args", 1, 1, Operand.CONSTANT),
            row(WRITE, "write", 1, 0),
            row(WRITE_OPT, "write_opt", 2, 0),
            row(MAP, "map", 2, 1),
            row(ROT_MAP, "rot_map", 1, 1, Operand.COUNT),
            row(ZIP_MAP, "zip_map", 1, 1, Operand.COUNT),
            Operation.of(BR, "br", 0, 0, Flow.JUMP, Operand.TARGET),
            Operation.of(BRF, "brf", 1, 0, Flow.BRANCH, Operand.TARGET),
            row(OPTIONS, "options", 0, 1),
            row(ARGS, "args", 0, 1),
            row(PASSTHRU, "passthru", 1, 1, Operand.CONSTANT),
            row(LIST, "list", 0, 1),
            row(ADD, "add", 2, 1),
            row(TOSTR, "tostr", 1, 1),
            row(FIRST, "first", 1, 1),
            row(LAST, "last", 1, 1),
            row(REST, "rest", 1, 1),
            row(TRUNC, "trunc", 1, 1),
            row(STRIP, "strip", 1, 1),
            row(TRIM, "trim", 1, 1),
            row(LENGTH, "length", 1, 1),
            row(STRLEN, "strlen", 1, 1),
            row(REVERSE, "reverse", 1, 1),
            row(NOT, "not", 1, 1),
            row(OR, "or", 2, 1),
            row(AND, "and", 2, 1),
            row(INDENT, "indent", 0, 0, Operand.CONSTANT),
            row(DEDENT, "dedent", 0, 0),
            row(NEWLINE, "newline", 0, 0),
            row(NULL, "null", 0, 1),
            row(TRUE, "true", 0, 1),
            row(FALSE, "false", 0, 1));

    private Instructions() {}

    private static Operation row(int code, String mnemonic, int pops, int pushes, Operand... operands) {
        return Operation.of(code, mnemonic, pops, pushes, Flow.NEXT, operands);
    }
}
