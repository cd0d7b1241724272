package dev.bobbin.tclweb.codegen;

import dev.bobbin.tcl.runtime.Update;
import dev.bobbin.vm.code.Flow;
import dev.bobbin.vm.code.Operand;
import dev.bobbin.vm.code.Operation;
import java.util.List;

/** The opcode table of the TCL-Web dialect. <i>Options</i> are a dictionary, and a <i>name</i> is any value. */
public final class Instructions {
    /** The name of the language and of its dialect. */
    public static final String LANGUAGE = "tclweb";

    /** {@code ( -- v )} Unlike the core's, it gives each tab its own value, since Tcl's values cache their forms. */
    public static final int PUSH_CONST = 0xD0;
    /** {@code ( -- v )} Reads the state variable that the operand names. */
    public static final int PUSH_VAR = 0xD1;
    /** {@code ( v -- )}. */
    public static final int POP = 0xD2;
    /** {@code ( v name -- )} Sets a state variable, and runs its watchers. */
    public static final int SET_STATE = 0xD3;
    /** {@code ( value key ... -- options )}. */
    public static final int BUILD_OBJ = 0xD4;
    /** {@code ( options type name -- )}. */
    public static final int CREATE_WIDGET = 0xD5;
    /** {@code ( options name -- )}. */
    public static final int UPDATE_WIDGET = 0xD6;
    /** {@code ( options name -- )}. */
    public static final int PACK_WIDGET = 0xD7;
    /** {@code ( -- block )} The operand is a chunk in the pool. */
    public static final int DEF_BLOCK = 0xD8;
    /** {@code ( block event ... name -- )}. */
    public static final int BIND_WIDGET = 0xD9;
    /** {@code ( block name -- )}. */
    public static final int WATCH_STATE = 0xDA;
    /** {@code ( block parameter ... name -- )}. */
    public static final int DEF_PROC = 0xDB;
    /** {@code ( argument ... name -- result )}. */
    public static final int CALL_PROC = 0xDC;
    /** {@code ( block label ... url -- )}. */
    public static final int HTTP_GET = 0xDD;
    /** {@code ( v name -- )}. */
    public static final int LAPPEND = 0xDE;
    /** {@code ( options name -- )}. */
    public static final int GRID_WIDGET = 0xDF;
    /** {@code ( name -- )}. */
    public static final int DESTROY_WIDGET = 0xE0;
    /** {@code ( name -- previous )} Says which container new widgets go in. An empty name is the page. */
    public static final int SWAP_PARENT = 0xE1;
    /** {@code ( coordinate ... options shape name -- )}. */
    public static final int DRAW = 0xE2;
    /** {@code ( text -- )}. */
    public static final int ALERT = 0xE3;
    /** {@code ( block v ... -- block )} Gives a block the values of its last parameters. */
    public static final int CAPTURE = 0xE4;
    /** {@code ( name -- v )}. */
    public static final int GET_STATE = 0xE5;
    /** {@code ( name -- flag )}. */
    public static final int HAS_STATE = 0xE6;
    /** {@code ( name -- )}. */
    public static final int UNSET_STATE = 0xE7;
    /** {@code ( argument ... name -- )} Changes a state variable with an {@link Update}, and runs its watchers. */
    public static final int UPDATE_STATE = 0xE8;
    /** {@code ( argument ... old -- new )} The same for the value of a local. */
    public static final int UPDATE_VALUE = 0xE9;
    /** {@code ( v -- field )} What a dot and the operand reach. */
    public static final int GET_FIELD = 0xEA;
    /** {@code ( v -- list )} Reads a list or a JSON array. */
    public static final int AS_LIST = 0xEB;
    /** {@code ( argument ... -- result )} Calls the command of the library that the operand names. */
    public static final int CALL_BUILTIN = 0xEC;

    /** Every row. */
    public static final List<Operation> TABLE = List.of(
            row(PUSH_CONST, "PUSH_CONST", 0, 1, Operand.CONSTANT),
            row(PUSH_VAR, "PUSH_VAR", 0, 1, Operand.CONSTANT),
            row(POP, "POP", 1, 0),
            row(SET_STATE, "SET_STATE", 2, 0),
            Operation.counted(BUILD_OBJ, "BUILD_OBJ", 0, 2, 1),
            row(CREATE_WIDGET, "CREATE_WIDGET", 3, 0),
            row(UPDATE_WIDGET, "UPDATE_WIDGET", 2, 0),
            row(PACK_WIDGET, "PACK_WIDGET", 2, 0),
            row(DEF_BLOCK, "DEF_BLOCK", 0, 1, Operand.CONSTANT),
            Operation.counted(BIND_WIDGET, "BIND_WIDGET", 1, 2, 0),
            row(WATCH_STATE, "WATCH_STATE", 2, 0),
            row(DEF_PROC, "DEF_PROC", 2, 0, Operand.COUNT),
            row(CALL_PROC, "CALL_PROC", 1, 1, Operand.COUNT),
            Operation.counted(HTTP_GET, "HTTP_GET", 1, 2, 0),
            row(LAPPEND, "LAPPEND", 2, 0),
            row(GRID_WIDGET, "GRID_WIDGET", 2, 0),
            row(DESTROY_WIDGET, "DESTROY_WIDGET", 1, 0),
            row(SWAP_PARENT, "SWAP_PARENT", 1, 1),
            row(DRAW, "DRAW", 3, 0, Operand.COUNT),
            row(ALERT, "ALERT", 1, 0),
            row(CAPTURE, "CAPTURE", 1, 1, Operand.COUNT),
            row(GET_STATE, "GET_STATE", 1, 1),
            row(HAS_STATE, "HAS_STATE", 1, 1),
            row(UNSET_STATE, "UNSET_STATE", 1, 0),
            row(UPDATE_STATE, "UPDATE_STATE", 1, 0, Operand.NUMBER, Operand.COUNT),
            row(UPDATE_VALUE, "UPDATE_VALUE", 1, 1, Operand.NUMBER, Operand.COUNT),
            row(GET_FIELD, "GET_FIELD", 1, 1, Operand.CONSTANT),
            row(AS_LIST, "AS_LIST", 1, 1),
            row(CALL_BUILTIN, "CALL_BUILTIN", 0, 1, Operand.CONSTANT, Operand.COUNT));

    private Instructions() {}

    private static Operation row(int code, String mnemonic, int pops, int pushes, Operand... operands) {
        return Operation.of(code, mnemonic, pops, pushes, Flow.NEXT, operands);
    }
}
