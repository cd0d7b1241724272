package dev.bobbin.tcl.commands.format;

import dev.bobbin.tcl.value.Ambient;
import dev.bobbin.tcl.value.TclError;

/** A place in a format of {@code format} or {@code scan}, and what their conversion specifiers have in common. */
class Specifiers {
    /** What {@link #position} gives when there is none. */
    static final int IN_TURN = -2;

    final String format;
    int at;
    private boolean hasPositional;
    private boolean hasInTurn;

    Specifiers(String format) {
        Ambient.charge(format.length(), 0);
        this.format = format;
    }

    static TclError error(String message, String code) {
        return new TclError(message, "TCL", "FORMAT", code);
    }

    /** The next character, or 0 at the end. */
    final char peek() {
        return at < format.length() ? format.charAt(at) : 0;
    }

    final boolean take(char c) {
        boolean isThere = peek() == c;
        at += isThere ? 1 : 0;
        return isThere;
    }

    final boolean seesDigit() {
        return peek() >= '0' && peek() <= '9';
    }

    /** Reads any digits, as a number that stops growing at the largest int. */
    final int number() {
        long value = 0;
        while (seesDigit()) {
            value = Math.min(10 * value + format.charAt(at++) - '0', Integer.MAX_VALUE);
        }
        return (int) value;
    }

    /** Reads any {@code n$}, and gives n less one, or {@link #IN_TURN}. */
    final int position() {
        int start = at;
        int number = number();
        boolean isPositional = at > start && take('$');
        at = isPositional ? at : start;
        hasPositional |= isPositional;
        hasInTurn |= !isPositional;
        if (hasPositional && hasInTurn) {
            throw error("cannot mix \"%\" and \"%n$\" conversion specifiers", "MIXEDSPECTYPES");
        }
        return isPositional ? number - 1 : IN_TURN;
    }

    final boolean isPositional() {
        return hasPositional;
    }

    /** For the caller to throw, when a specifier has no argument. */
    final TclError mismatch(String ifInTurn) {
        return hasPositional
                ? error("\"%n$\" argument index out of range", "INDEXRANGE")
                : error(ifInTurn, "FIELDVARMISMATCH");
    }
}
