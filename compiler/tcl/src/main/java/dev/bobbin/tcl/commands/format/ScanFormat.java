package dev.bobbin.tcl.commands.format;

import dev.bobbin.tcl.regex.CharClass;
import dev.bobbin.tcl.regex.CharSet;
import dev.bobbin.tcl.value.Ambient;
import dev.bobbin.tcl.value.TclList;
import dev.bobbin.tcl.value.Value;
import dev.bobbin.vm.Sized;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A format of {@code scan}, checked against the number of variables that it is given. */
final class ScanFormat extends Specifiers implements Sized {
    static final char SPACE = ' ';
    static final char LITERAL = '=';
    static final int DISCARDED = -1;

    private static final int BYTES_PER_STEP = 64;

    /**
     * A conversion, or white space or a character to match.
     *
     * @param width the most characters that it reads, or 0; or the character of a literal
     * @param slot where its value goes
     */
    record Step(
            char type,
            int width,
            int slot,
            boolean isBig,
            @Nullable CharSet set) {}

    final List<Step> steps = new ArrayList<>();

    /** How many values it gives. */
    int slots;

    private final int variables;
    private final BitSet assigned = new BitSet();
    private boolean isAssignedTwice;

    private ScanFormat(String format, int variables) {
        super(format);
        this.variables = variables;
        Ambient.charge(0, ownBytes());
        while (at < format.length()) {
            int c = nextCodePoint();
            if (c == '%' && !take('%')) {
                steps.add(conversion());
            } else {
                steps.add(new Step(CharClass.SPACE.contains(c) ? SPACE : LITERAL, c, DISCARDED, false, null));
            }
        }
        if (isAssignedTwice) {
            throw error("variable is assigned by multiple \"%n$\" conversion specifiers", "POLYASSIGNED");
        } else if (assigned.cardinality() < variables) {
            throw error("variable is not assigned by any conversion specifiers", "UNASSIGNED");
        }
    }

    static ScanFormat of(Value format, int variables) {
        ScanFormat known = format.form(ScanFormat.class);
        return known != null && known.variables == variables
                ? known
                : format.remember(new ScanFormat(format.text(), variables));
    }

    private int nextCodePoint() {
        if (at == format.length()) {
            return 0;
        }
        int c = format.codePointAt(at);
        at += Character.charCount(c);
        return c;
    }

    private Step conversion() {
        int slot = take('*') ? DISCARDED : slot();
        boolean hasWidth = seesDigit();
        int width = number();
        boolean isBig = format.startsWith("ll", at);
        at += isBig ? 1 : 0;
        boolean isSized = take('l') || take('L');
        at += !isSized && peek() == 'h' ? 1 : 0;
        int type = nextCodePoint();
        if ("cns[deEfgGioxXbu".indexOf(type) < 0) {
            throw error("bad scan conversion character \"" + Character.toString(type) + '"', "BADTYPE");
        } else if (type == 'c' && hasWidth) {
            throw error("field width may not be specified in %c conversion", "BADWIDTH");
        } else if (isSized && "cns[".indexOf(type) >= 0) {
            throw error("field size modifier may not be specified in %" + (char) type + " conversion", "BADSIZE");
        } else if (isBig && type == 'u') {
            throw error("unsigned bignum scans are invalid", "BADUNSIGNED");
        }
        return new Step((char) type, width, slot, isBig, type == '[' ? set() : null);
    }

    private int slot() {
        int position = position();
        int slot = isPositional() ? position : slots;
        if (slot < 0 || slot == Integer.MAX_VALUE - 1 || (variables > 0 && slot >= variables)) {
            throw mismatch("different numbers of variable names and field specifiers");
        } else if (isPositional()) {
            TclList.payFor(slot);
        }
        isAssignedTwice |= assigned.get(slot);
        assigned.set(slot);
        slots = Math.max(slots, slot + 1);
        return slot;
    }

    private CharSet set() {
        boolean isNegated = take('^');
        int end = format.indexOf(']', at + 1);
        if (end < 0) {
            throw error("unmatched [ in format string", "BRACKET");
        }
        CharSet.Builder set = new CharSet.Builder(false);
        int previous = -1;
        while (at < end) {
            int c = nextCodePoint();
            if (c == '-' && previous >= 0 && at < end) {
                int other = nextCodePoint();
                set.add(Math.min(previous, other), Math.max(previous, other));
            } else {
                set.add(c, c);
                previous = c;
            }
        }
        at++;
        return set.build(isNegated);
    }

    @Override
    public long ownBytes() {
        return (long) BYTES_PER_STEP * format.length() + slots / Byte.SIZE;
    }
}
