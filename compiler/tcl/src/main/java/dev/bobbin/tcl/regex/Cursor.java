package dev.bobbin.tcl.regex;

import java.util.EnumSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A place in a pattern, and the options that say how to read it. */
final class Cursor {
    static final int END = -1;

    enum Flavor {
        ADVANCED,
        EXTENDED,
        BASIC,
        LITERAL
    }

    final String pattern;
    final Set<Trait> traits = EnumSet.noneOf(Trait.class);
    int at;
    int flags;
    Flavor flavor = Flavor.ADVANCED;

    /** One that has read any director and embedded options. */
    Cursor(String pattern, int flags) {
        this.pattern = pattern;
        this.flags = flags;
        if (sees("***?")) {
            throw Fault.BADPAT.error();
        } else if (take("***=")) {
            flavor = Flavor.LITERAL;
        } else {
            take("***:");
            if (sees("(?") && at + 2 < pattern.length() && Character.isLetter(pattern.charAt(at + 2))) {
                at += 2;
                while (!take(")")) {
                    setOption(next());
                }
            }
        }
        if (at > 0) {
            note(Trait.NONPOSIX);
        }
    }

    private void setOption(int letter) {
        switch (letter) {
            case 'b' -> flavor = Flavor.BASIC;
            case 'c' -> flags &= ~Regex.IGNORE_CASE;
            case 'e' -> flavor = Flavor.EXTENDED;
            case 'i' -> flags |= Regex.IGNORE_CASE;
            case 'm', 'n' -> flags |= Regex.LINE_STOP | Regex.LINE_ANCHOR;
            case 'p' -> flags = (flags | Regex.LINE_STOP) & ~Regex.LINE_ANCHOR;
            case 'q' -> flavor = Flavor.LITERAL;
            case 's' -> flags &= ~(Regex.LINE_STOP | Regex.LINE_ANCHOR);
            case 't' -> flags &= ~Regex.EXPANDED;
            case 'w' -> flags = (flags | Regex.LINE_ANCHOR) & ~Regex.LINE_STOP;
            case 'x' -> flags |= Regex.EXPANDED;
            default -> throw Fault.BADOPT.error();
        }
    }

    boolean has(int flag) {
        return (flags & flag) != 0;
    }

    void note(Trait trait) {
        traits.add(trait);
    }

    int peek() {
        return at < pattern.length() ? pattern.codePointAt(at) : END;
    }

    int next() {
        int c = peek();
        at += c == END ? 0 : Character.charCount(c);
        return c;
    }

    boolean sees(String symbol) {
        return pattern.startsWith(symbol, at);
    }

    boolean seesDigit() {
        return peek() >= '0' && peek() <= '9';
    }

    boolean take(String symbol) {
        boolean isThere = sees(symbol);
        at += isThere ? symbol.length() : 0;
        return isThere;
    }

    /** Passes the white space and comments of the expanded syntax. */
    void skipSpace() {
        while (has(Regex.EXPANDED) && peek() != END && (peek() == '#' || CharClass.SPACE.contains(peek()))) {
            note(Trait.NONPOSIX);
            if (next() == '#') {
                skipPast('\n');
            }
        }
    }

    /** Passes all that means nothing between two symbols. */
    void skipFiller() {
        skipSpace();
        while (flavor == Flavor.ADVANCED && take("(?#")) {
            note(Trait.NONPOSIX);
            skipPast(')');
            skipSpace();
        }
    }

    private void skipPast(char last) {
        int found = pattern.indexOf(last, at);
        at = found < 0 ? pattern.length() : found + 1;
    }

    CharSet.Builder newSet() {
        return new CharSet.Builder(has(Regex.IGNORE_CASE));
    }

    /** The characters that are not in a set, nor a newline if that stops matches. */
    CharSet allBut(CharSet.Builder set) {
        return (has(Regex.LINE_STOP) ? set.add('\n', '\n') : set).build(true);
    }

    /** The class that the letter of {@code \d}, {@code \s} or {@code \w} stands for, in either case; or null. */
    @Nullable
    CharClass shorthand(int letter) {
        CharClass named = switch (letter) {
            case 'd', 'D' -> CharClass.DIGIT;
            case 's', 'S' -> CharClass.SPACE;
            case 'w', 'W' -> CharClass.WORD;
            default -> null;
        };
        if (named != null) {
            note(Trait.LOCALE);
        }
        return named;
    }

    /** Reads what follows a backslash, and notes whether POSIX knows it. */
    int escapeLetter() {
        int letter = next();
        if (letter == END) {
            throw Fault.EESCAPE.error();
        } else if (Character.isLetterOrDigit(letter) && flavor == Flavor.ADVANCED) {
            note(Trait.NONPOSIX);
        }
        return letter;
    }

    /** Reads the rest of an escape that stands for one character. */
    int characterEntry(int letter) {
        int simple = "abBefnrtv".indexOf(letter);
        if (simple >= 0) {
            if (letter == 'e') {
                note(Trait.UNPORT);
            }
            if (letter == 'a' || letter == 'e') {
                note(Trait.LOCALE);
            }
            return "\007\b\\\033\f\n\r\t\013".charAt(simple);
        } else if (!Character.isLetterOrDigit(letter)) {
            return letter;
        } else if (letter == 'u' || letter == 'U') {
            return digits(16, letter == 'u' ? 4 : 8, Character.MAX_CODE_POINT);
        }
        note(Trait.UNPORT);
        if (letter == 'c' && peek() != END) {
            return next() & 0x1F;
        } else if (letter == 'x') {
            return digits(16, 2, 0xFF);
        } else if (letter >= '0' && letter <= '9') {
            at--;
            return digits(8, 3, 0xFF);
        }
        throw Fault.EESCAPE.error();
    }

    private int digits(int radix, int mostDigits, int largest) {
        int start = at;
        int value = 0;
        while (at - start < mostDigits && peek() < 0x80) {
            int digit = Character.digit(peek(), radix);
            if (digit < 0 || value * radix + digit > largest) {
                break;
            }
            value = value * radix + digit;
            at++;
        }
        if (at == start) {
            throw Fault.EESCAPE.error();
        }
        return value;
    }

    /** Reads the rest of a back reference and gives its number; or 0, having read nothing, if the escape is none. */
    int backReference(int letter, int groups) {
        if (letter < '1' || letter > '9') {
            return 0;
        }
        int start = at;
        int number = letter - '0';
        while (seesDigit() && number <= groups) {
            number = 10 * number + next() - '0';
        }
        if (!seesDigit() && (at == start || number <= groups)) {
            return number;
        }
        at = start;
        return 0;
    }
}
