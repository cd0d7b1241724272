package dev.bobbin.vm;

/** Why something failed. The names are stable, so programs may test them; more may be added. */
public enum ErrorCode {
    /** The text does not follow the language's grammar. */
    SYNTAX,
    /** A function, label, input or other name is not defined. */
    UNKNOWN_NAME,
    /** A call passes too many or too few arguments. */
    WRONG_ARGUMENT_COUNT,
    /** The input is past a stated limit of size or nesting, or does not fit the encoding asked for. */
    TOO_LARGE,
    /** The bytes of a text are not valid in its charset. */
    BAD_CHARSET,
    /** The program cannot be written in the form asked for. */
    NO_SUCH_FORM,

    /** A byte is not an opcode of the core or of the module's dialect. */
    UNKNOWN_OPCODE,
    /** The input ends in the middle of something. */
    TRUNCATED,
    /** An operand names a constant, slot, function or table that is not there. */
    BAD_OPERAND,
    /** A branch does not land on an instruction. */
    BAD_TARGET,
    /** An exception range is malformed. */
    BAD_RANGE,
    /** An instruction needs more values than the stack holds. */
    STACK_UNDERFLOW,
    /** Two paths reach one instruction with different stack depths. */
    STACK_MISMATCH,
    /** The code ends with an empty stack. */
    NO_RESULT,
    /** The program needs a host function or a dialect that is not present. */
    UNRESOLVED,
    /** A compiled file is damaged, or is not one. */
    BAD_FILE,
    /** A compiled file has a newer format, or one that is not Bobbin's. */
    UNSUPPORTED_FORMAT,

    /** The divisor is zero. */
    DIVISION_BY_ZERO,
    /** An integer result does not fit 64 bits. */
    OVERFLOW,
    /** An operation was given a kind of value that it does not take. */
    TYPE_MISMATCH,
    /** An input or variable was read before it had a value. */
    UNSET_VARIABLE,
    /** An index or a length is outside what is allowed. */
    OUT_OF_RANGE,
    /** The script raised an error of its own. */
    THROWN,
    /** A host function or the output threw an exception, which is the cause. */
    HOST_FAILED,

    /** The run used up {@link Limits#fuel()}. */
    FUEL,
    /** The run would hold more than {@link Limits#memory()}. */
    MEMORY,
    /** Calls nest deeper than {@link Limits#callDepth()}. */
    CALL_DEPTH,
    /** The run would write more than {@link Limits#output()}. */
    OUTPUT,
    /** The run outlasted {@link Limits#timeout()}. */
    DEADLINE,
    /** The run was cancelled, or its thread interrupted. */
    CANCELLED
}
