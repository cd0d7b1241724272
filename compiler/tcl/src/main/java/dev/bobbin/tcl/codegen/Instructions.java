package dev.bobbin.tcl.codegen;

import static java.util.Objects.requireNonNull;

import dev.bobbin.tcl.runtime.TclDialect;
import dev.bobbin.tcl.runtime.Update;
import dev.bobbin.vm.code.Flow;
import dev.bobbin.vm.code.Operand;
import dev.bobbin.vm.code.Operation;
import java.util.List;

/**
 * The opcode table of the Tcl dialect. An <i>outcome</i> is a value, or the completion that a catch range caught. A
 * <i>variable</i> or <i>command</i> operand is a constant that {@link Constants} describes.
 */
public final class Instructions {
    /** The name of the language and of its dialect. */
    public static final String LANGUAGE = "tcl";

    /** {@code ( arguments -- result )} Calls the command that the operand names. */
    public static final int INVOKE = 0x60;
    /** {@code ( words -- result )} Calls the command that the first word names. */
    public static final int INVOKE_WORDS = 0x61;
    /** {@code ( list -- result )} The same, for a list of words. */
    public static final int INVOKE_LIST = 0x62;
    /** {@code ( -- v )} If a built-in that was compiled in line has changed, evaluates the operand and branches. */
    public static final int RECHECK = 0x63;
    /** {@code ( values -- text )}. */
    public static final int JOIN = 0x64;
    /** {@code ( values -- list )}. */
    public static final int LIST = 0x65;
    /** {@code ( list list -- list )}. */
    public static final int SPLICE = 0x66;
    /** {@code ( -- v )} Reads a variable that has no slot. */
    public static final int GET = 0x67;
    /** {@code ( key -- v )}. */
    public static final int GET_ELEMENT = 0x68;
    /** {@code ( arguments -- v )} Changes a variable with an {@link Update}. */
    public static final int UPDATE = 0x69;
    /** {@code ( key arguments -- v )}. */
    public static final int UPDATE_ELEMENT = 0x6A;
    /** {@code ( n -- )} Adds to a local. */
    public static final int INCR = 0x6B;
    /** {@code ( -- flag )}. */
    public static final int EXISTS = 0x6C;
    /** {@code ( key -- flag )}. */
    public static final int ELEMENT_EXISTS = 0x6D;
    /** {@code ( operands -- result )} An operator of {@code expr} that the core lacks. */
    public static final int OPERATE = 0x6E;
    /** {@code ( v -- v )} Turns a string that spells a number into that number. */
    public static final int NUMERIC = 0x6F;
    /** {@code ( arguments -- result )} A built-in math function. */
    public static final int MATH = 0x70;
    /** {@code ( list index -- v )}. */
    public static final int LINDEX = 0x71;
    /** {@code ( list -- n )}. */
    public static final int LLENGTH = 0x72;
    /** {@code ( dictionary key -- v )}. */
    public static final int DICT_GET = 0x73;
    /** {@code ( text -- n )}. */
    public static final int STRING_LENGTH = 0x74;
    /** {@code ( text index -- character )}. */
    public static final int STRING_INDEX = 0x75;
    /** {@code ( lists -- loop )} The table has the slots to fill. A number of 1 makes the list a dictionary. */
    public static final int FOREACH_START = 0x76;
    /** {@code ( loop -- loop )} Fills the slots, or branches if the lists are used up. */
    public static final int FOREACH_STEP = 0x77;
    /** {@code ( loop values -- loop )}. */
    public static final int FOREACH_COLLECT = 0x78;
    /** {@code ( loop -- collected )}. */
    public static final int FOREACH_END = 0x79;
    /** {@code ( outcome -- v )} Its code, result or options, for a number of 0, 1 or 2. */
    public static final int OUTCOME = 0x7A;
    /** {@code ( outcome -- flag )} Whether it has a code, and an error code that starts with a list. */
    public static final int OUTCOME_MATCHES = 0x7B;
    /** {@code ( earlier later -- outcome )} The later, noting the earlier; for a number of 1, only if it failed. */
    public static final int OUTCOME_DURING = 0x7C;
    /** {@code ( outcome -- v )} Gives its value, or throws it again. */
    public static final int OUTCOME_RESUME = 0x7D;
    /** {@code ( text outcome -- text )} Adds what a command gave to a {@code subst}, or branches if it broke. */
    public static final int SUBST_PIECE = 0x7E;
    /** {@code ( text pattern -- matches )} The pattern's flags are those of {@link Switches}. */
    public static final int MATCH = 0x7F;
    /** {@code ( keys -- keys )} Fills a table's slots from a dictionary variable, as {@code dict update} does. */
    public static final int DICT_OPEN = 0x80;
    /** {@code ( keys outcome -- outcome )} Writes them back. */
    public static final int DICT_CLOSE = 0x81;
    /** {@code ( -- v )} Raises a syntax error. */
    public static final int FAIL = 0x82;
    /** {@code ( coroutine v -- v )}. */
    public static final int RESUME = 0x83;
    /** {@code ( v -- v )}. */
    public static final int SUSPEND = 0x84;
    /** {@code ( -- v )} Runs what the interpreter has been asked to from Java. */
    public static final int ENTER = 0x85;

    /** {@code ( arguments -- )} An {@link #UPDATE} whose result is not wanted. */
    public static final int CHANGE = 0x86;

    /** {@code ( script -- v )} Evaluates a script in the current frame. */
    public static final int EVALUATE = 0x87;

    /** Every row. */
    public static final List<Operation> TABLE = List.of(
            row(INVOKE, "invoke", 0, 1, Operand.CONSTANT, Operand.COUNT),
            row(INVOKE_WORDS, "invoke_words", 1, 1, Operand.COUNT),
            row(INVOKE_LIST, "invoke_list", 1, 1),
            Operation.of(RECHECK, "recheck", 0, 1, Flow.BRANCH, Operand.CONSTANT, Operand.TARGET),
            row(JOIN, "join", 0, 1, Operand.COUNT),
            row(LIST, "list", 0, 1, Operand.COUNT),
            row(SPLICE, "splice", 2, 1),
            row(GET, "get", 0, 1, Operand.CONSTANT),
            row(GET_ELEMENT, "get_element", 1, 1, Operand.CONSTANT),
            row(UPDATE, "update", 0, 1, Operand.CONSTANT, Operand.NUMBER, Operand.COUNT),
            row(UPDATE_ELEMENT, "update_element", 1, 1, Operand.CONSTANT, Operand.NUMBER, Operand.COUNT),
            row(INCR, "incr", 1, 0, Operand.LOCAL),
            row(EXISTS, "exists", 0, 1, Operand.CONSTANT),
            row(ELEMENT_EXISTS, "element_exists", 1, 1, Operand.CONSTANT),
            row(OPERATE, "operate", 0, 1, Operand.NUMBER, Operand.COUNT),
            row(NUMERIC, "numeric", 1, 1),
            row(MATH, "math", 0, 1, Operand.CONSTANT, Operand.COUNT),
            row(LINDEX, "lindex", 2, 1),
            row(LLENGTH, "llength", 1, 1),
            row(DICT_GET, "dict_get", 2, 1),
            row(STRING_LENGTH, "string_length", 1, 1),
            row(STRING_INDEX, "string_index", 2, 1),
            row(FOREACH_START, "foreach_start", 0, 1, Operand.AUX, Operand.NUMBER, Operand.COUNT),
            Operation.of(FOREACH_STEP, "foreach_step", 1, 1, Flow.BRANCH, Operand.TARGET),
            row(FOREACH_COLLECT, "foreach_collect", 1, 1, Operand.COUNT),
            row(FOREACH_END, "foreach_end", 1, 1),
            row(OUTCOME, "outcome", 1, 1, Operand.NUMBER),
            row(OUTCOME_MATCHES, "outcome_matches", 2, 1, Operand.CONSTANT),
            row(OUTCOME_DURING, "outcome_during", 2, 1, Operand.NUMBER),
            row(OUTCOME_RESUME, "outcome_resume", 1, 1),
            Operation.of(SUBST_PIECE, "subst_piece", 2, 1, Flow.BRANCH, Operand.TARGET),
            row(MATCH, "match", 2, 1, Operand.NUMBER, Operand.CONSTANT, Operand.CONSTANT),
            row(DICT_OPEN, "dict_open", 1, 1, Operand.CONSTANT, Operand.AUX),
            row(DICT_CLOSE, "dict_close", 2, 1, Operand.CONSTANT, Operand.AUX),
            row(FAIL, "fail", 0, 1, Operand.CONSTANT),
            row(RESUME, "resume", 2, 1),
            row(SUSPEND, "suspend", 1, 1),
            row(ENTER, "enter", 0, 1),
            row(EVALUATE, "evaluate", 1, 1),
            row(CHANGE, "change", 0, 0, Operand.CONSTANT, Operand.NUMBER, Operand.COUNT));

    private Instructions() {}

    /** The row of an opcode. */
    public static Operation of(int opcode) {
        return requireNonNull(TclDialect.PLAIN.operation(opcode));
    }

    private static Operation row(int code, String mnemonic, int pops, int pushes, Operand... operands) {
        return Operation.of(code, mnemonic, pops, pushes, Flow.NEXT, operands);
    }
}
