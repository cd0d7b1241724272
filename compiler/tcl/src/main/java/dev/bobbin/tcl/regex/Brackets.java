package dev.bobbin.tcl.regex;

import dev.bobbin.tcl.value.Ambient;
import java.util.Arrays;

/** Reads a bracket expression. */
final class Brackets {
    /** POSIX's names of characters. Each run starts with the code of its first; a slash joins names of the same one. */
    private static final String NAMES = "0 NUL SOH STX ETX EOT ENQ ACK BEL/alert BS/backspace HT/tab LF/newline"
            + " VT/vertical-tab FF/form-feed CR/carriage-return SO SI DLE DC1 DC2 DC3 DC4 NAK SYN ETB CAN EM SUB ESC"
            + " IS4/FS IS3/GS IS2/RS IS1/US space exclamation-mark quotation-mark number-sign dollar-sign percent-sign"
            + " ampersand apostrophe left-parenthesis right-parenthesis asterisk plus-sign comma hyphen/hyphen-minus"
            + " period/full-stop slash/solidus zero one two three four five six seven eight nine colon semicolon"
            + " less-than-sign equals-sign greater-than-sign question-mark commercial-at"
            + " 91 left-square-bracket backslash/reverse-solidus right-square-bracket circumflex/circumflex-accent"
            + " underscore/low-line grave-accent"
            + " 123 left-brace/left-curly-bracket vertical-line right-brace/right-curly-bracket tilde DEL";

    /** In place of a character, for an item that was a class and has been added. */
    private static final int CLASS = -1;

    private final Cursor in;
    private final int groups;
    private final CharSet.Builder set;

    private Brackets(Cursor in, int groups) {
        this.in = in;
        this.groups = groups;
        this.set = in.newSet();
    }

    /** Reads what follows a {@code [}, given how many groups have been opened. */
    static CharSet read(Cursor in, int groups) {
        return new Brackets(in, groups).read();
    }

    private CharSet read() {
        boolean isNegated = in.take("^");
        int start = in.at;
        while (in.at == start || !in.take("]")) {
            if (in.at > start && seesRange()) {
                throw Fault.ERANGE.error();
            }
            int first = item();
            if (first == CLASS) {
                continue;
            }
            int last = first;
            if (seesRange()) {
                in.at++;
                last = in.sees("[:") || in.sees("[=") ? CLASS : item();
                if (last < first) {
                    throw in.peek() == Cursor.END && last != CLASS ? Fault.EBRACK.error() : Fault.ERANGE.error();
                } else if (last != first) {
                    in.note(Trait.UNPORT);
                }
            }
            set.add(first, last);
        }
        return isNegated ? in.allBut(set) : set.build(false);
    }

    private boolean seesRange() {
        return in.sees("-") && !in.sees("-]");
    }

    private int item() {
        if (in.take("[.")) {
            return element(nameUpTo(".]"));
        } else if (in.take("[=")) {
            in.note(Trait.LOCALE);
            int only = element(nameUpTo("=]"));
            set.add(only, only);
            return CLASS;
        } else if (in.take("[:")) {
            in.note(Trait.LOCALE);
            set.add(CharClass.named(nameUpTo(":]")));
            return CLASS;
        }
        int c = in.next();
        if (c == Cursor.END) {
            throw Fault.EBRACK.error();
        } else if (c == '\\') {
            in.note(Trait.BBS);
            return in.flavor == Cursor.Flavor.ADVANCED ? escape() : c;
        }
        return c;
    }

    private int escape() {
        in.note(Trait.NONPOSIX);
        int letter = in.escapeLetter();
        CharClass named = in.shorthand(letter);
        if (named != null && Character.isLowerCase(letter)) {
            set.add(named);
            return CLASS;
        } else if (in.backReference(letter, groups) != 0) {
            throw Fault.EESCAPE.error();
        }
        return in.characterEntry(letter);
    }

    private String nameUpTo(String close) {
        int end = in.pattern.indexOf(close, in.at);
        // Tcl looks at what follows before it looks at the name.
        int left = in.pattern.length() - end - close.length();
        if (end < 0 || left == 0 || (left == 1 && in.pattern.endsWith("["))) {
            throw Fault.EBRACK.error();
        }
        String name = in.pattern.substring(in.at, end);
        in.at = end + close.length();
        return name;
    }

    private int element(String name) {
        if (name.codePointCount(0, name.length()) == 1) {
            return name.codePointAt(0);
        }
        in.note(Trait.LOCALE);
        Ambient.charge(NAMES.length(), 0);
        int code = 0;
        for (String entry : NAMES.split(" ", -1)) {
            if (Character.isDigit(entry.charAt(0))) {
                code = Integer.parseInt(entry);
            } else if (Arrays.asList(entry.split("/", -1)).contains(name)) {
                return code;
            } else {
                code++;
            }
        }
        throw Fault.ECOLLATE.error();
    }
}
