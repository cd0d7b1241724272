package dev.bobbin.tcl.regex;

import dev.bobbin.tcl.value.TclError;

/** Why a pattern does not compile. */
enum Fault {
    BADPAT("invalid regexp (reg version 0.8)"),
    ECOLLATE("invalid collating element"),
    ECTYPE("invalid character class"),
    EESCAPE("invalid escape \\ sequence"),
    ESUBREG("invalid backreference number"),
    EBRACK("brackets [] not balanced"),
    EPAREN("parentheses () not balanced"),
    EBRACE("braces {} not balanced"),
    BADBR("invalid repetition count(s)"),
    ERANGE("invalid character range"),
    BADRPT("quantifier operand invalid"),
    BADOPT("invalid embedded option"),
    ETOOBIG("regular expression is too complex");

    private final String reason;

    Fault(String reason) {
        this.reason = reason;
    }

    TclError error() {
        return new TclError(
                "couldn't compile regular expression pattern: " + reason, "REGEXP", "REG_" + name(), reason);
    }
}
