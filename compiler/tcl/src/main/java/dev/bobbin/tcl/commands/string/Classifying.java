package dev.bobbin.tcl.commands.string;

import dev.bobbin.tcl.regex.CharClass;
import dev.bobbin.tcl.runtime.Interp;
import dev.bobbin.tcl.value.Ambient;
import dev.bobbin.tcl.value.BigValue;
import dev.bobbin.tcl.value.Choices;
import dev.bobbin.tcl.value.IntValue;
import dev.bobbin.tcl.value.ListSyntax;
import dev.bobbin.tcl.value.Numbers;
import dev.bobbin.tcl.value.TclError;
import dev.bobbin.tcl.value.Value;
import java.util.Locale;
import java.util.Objects;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** {@code string is}. Each test gives the index at which a string fails, which is -1 if no one place is at fault. */
final class Classifying {
    private static final Choices CLASSES = new Choices(
                    "class",
                    "alnum alpha ascii control boolean dict digit double entier false graph integer list lower "
                            + "print punct space true upper wideinteger wordchar xdigit")
            .addedIn9("dict");
    private static final Choices OPTIONS = new Choices("option", "-strict -failindex");
    private static final String PARAMETERS = " ?-strict? ?-failindex var? str";
    private static final int PASSES = Integer.MIN_VALUE;

    private Classifying() {}

    static Value is(Interp in, Value[] words) {
        TclError.checkCount(words, 2, 5, "class" + PARAMETERS);
        String kind = CLASSES.match(words[1]);
        boolean isStrict = false;
        Value failVariable = null;
        int last = words.length - 1;
        for (int i = 2; i < last; i++) {
            if (OPTIONS.match(words[i]).equals("-strict")) {
                isStrict = true;
            } else if (++i < last) {
                failVariable = words[i];
            } else {
                throw TclError.usage(words, kind + PARAMETERS);
            }
        }
        Value value = words[last];
        int failure = switch (kind) {
            case "list", "dict" -> testList(value, kind.equals("dict"));
            default -> value.isEmpty() ? (isStrict ? 0 : PASSES) : test(kind, value, in.isTcl9());
        };
        if (failure != PASSES && failVariable != null) {
            in.setVar(failVariable.text(), Value.of(failure));
        }
        return Value.of(failure == PASSES);
    }

    private static int test(String kind, Value value, boolean isTcl9) {
        return switch (kind) {
            case "boolean" -> truthOf(value) != null ? PASSES : 0;
            case "true", "false" -> Objects.equals(truthOf(value), kind.equals("true")) ? PASSES : 0;
            case "double" -> value.number() != null ? PASSES : endOfNumber(value.text(), false);
            case "entier" -> testInteger(value, 0, isTcl9);
            case "integer" -> testInteger(value, isTcl9 ? 0 : Integer.SIZE, isTcl9);
            case "wideinteger" -> testInteger(value, Long.SIZE, isTcl9);
            default -> testCharacters(value.text(), charactersOf(kind));
        };
    }

    private static @Nullable Boolean truthOf(Value value) {
        return (value.is("0") || value.is("1")) ? Boolean.valueOf(value.is("1")) : Numbers.booleanWord(value.text());
    }

    private static IntPredicate charactersOf(String kind) {
        return switch (kind) {
            case "alnum" -> c -> CharClass.ALNUM.contains(c);
            case "alpha" -> c -> CharClass.ALPHA.contains(c);
            case "control" -> c -> CharClass.CNTRL.contains(c);
            case "digit" -> c -> CharClass.DIGIT.contains(c);
            case "print" -> c -> CharClass.GRAPH.contains(c) || Character.isSpaceChar(c);
            case "space" -> c -> CharClass.SPACE.contains(c);
            case "wordchar" -> c -> CharClass.WORD.contains(c);
            default -> CharClass.valueOf(kind.toUpperCase(Locale.ROOT))::contains;
        };
    }

    private static int testCharacters(String text, IntPredicate kind) {
        for (int at = 0, index = 0; at < text.length(); Ambient.step(index++)) {
            int c = text.codePointAt(at);
            if (!kind.test(c)) {
                return index;
            }
            at += Character.charCount(c);
        }
        return PASSES;
    }

    /** With 0 bits, any size will do. Tcl 8.6 does not count the sign. */
    private static int testInteger(Value value, int bits, boolean isTcl9) {
        Value number = value.number();
        if (number instanceof IntValue small) {
            return bits != Integer.SIZE || (small.value >= -0xFFFFFFFFL && small.value <= 0xFFFFFFFFL) ? PASSES : -1;
        } else if (number instanceof BigValue big) {
            return bits == 0 || (!isTcl9 && big.value.abs().bitLength() <= bits) ? PASSES : -1;
        }
        return endOfNumber(value.text(), true);
    }

    /** The end of the number that a string starts with, and of the spaces after it; or 0. */
    private static int endOfNumber(String text, boolean isInteger) {
        Ambient.charge(text.length(), 0);
        int start = ListSyntax.skipSpace(text, 0);
        start += (text.startsWith("+", start) || text.startsWith("-", start)) ? 1 : 0;
        int limit = text.length();
        if (isInteger && !text.regionMatches(true, start, "0x", 0, 2)) {
            limit = start;
            while (limit < text.length() && ".eEiInN".indexOf(text.charAt(limit)) < 0) {
                limit++;
            }
        }
        int end = Numbers.endOfNumber(text, start, limit);
        return end == start ? 0 : ListSyntax.skipSpace(text, end);
    }

    private static int testList(Value value, boolean isDict) {
        try {
            return value.asList().size() % 2 != 0 && isDict ? -1 : PASSES;
        } catch (TclError malformed) {
            return value.asText().indexAt(startOfBadElement(value.text()));
        }
    }

    private static int startOfBadElement(String text) {
        int at = ListSyntax.skipSpace(text, 0);
        try {
            while (at < text.length()) {
                at = ListSyntax.skipSpace(text, ListSyntax.endOfElement(text, at, "list"));
            }
            return at;
        } catch (TclError malformed) {
            return at;
        }
    }
}
