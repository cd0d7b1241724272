package dev.bobbin.tcl.value;

/** The orders of strings. Each goes by code point, and pays for what it reads. */
public final class Collation {
    private static final int LAST_BYTE = 0xFF;

    private Collation() {}

    /** Whether two strings are the same. */
    public static boolean areEqual(String left, String right) {
        Ambient.charge(left.length() == right.length() ? left.length() / 8 : 0, 0);
        return left.equals(right);
    }

    /** Whether two values are the same string. Neither is written out if that is not needed. */
    public static boolean areEqual(Value left, Value right) {
        if (left instanceof Text a && right instanceof Text b && a.units() != b.units()) {
            return false;
        }
        return (right instanceof Text text && text.isEmpty()) ? left.isEmpty() : areEqual(left.text(), right.text());
    }

    /** Negative, zero or positive as the first string comes before, with or after the second. */
    public static int compare(String left, String right) {
        int shared = sharedLength(left, right);
        return shared == left.length() || shared == right.length()
                ? left.length() - right.length()
                : weight(left.charAt(shared)) - weight(right.charAt(shared));
    }

    /** Surrogates stand for code points above every other unit. */
    private static int weight(char unit) {
        return Character.isSurrogate(unit) ? unit + Character.MIN_SUPPLEMENTARY_CODE_POINT : unit;
    }

    /** How many UTF-16 units two strings start with in common. */
    public static int sharedLength(String left, String right) {
        int most = Math.min(left.length(), right.length());
        int at = 0;
        while (at < most && left.charAt(at) == right.charAt(at)) {
            at++;
        }
        Ambient.charge(at / 4, 0);
        return at;
    }

    /** A string with each character in lower case and at its old offset, for comparing without regard to case. */
    public static String fold(String text) {
        TextBuilder.payFor(text.length());
        char[] folded = null;
        for (int at = 0; at < text.length(); ) {
            int c = text.codePointAt(at);
            int lower = Character.toLowerCase(c);
            if (lower != c) {
                folded = folded == null ? text.toCharArray() : folded;
                Character.toChars(lower, folded, at);
            }
            at += Character.charCount(c);
        }
        return folded == null ? text : new String(folded);
    }

    /** The order of {@code -dictionary}: digits count as numbers, and case and leading zeros only break ties. */
    public static int compareAsDictionary(String left, String right) {
        Ambient.charge((left.length() + right.length()) / 4, 0);
        int tie = 0;
        int l = 0;
        int r = 0;
        while (l < left.length() && r < right.length()) {
            if (isDigitAt(left, l) && isDigitAt(right, r)) {
                int leftStart = afterZeros(left, l);
                int rightStart = afterZeros(right, r);
                tie = tie != 0 ? tie : (leftStart - l) - (rightStart - r);
                int order = 0;
                for (l = leftStart, r = rightStart; isDigitAt(left, l) && isDigitAt(right, r); l++, r++) {
                    order = order != 0 ? order : left.charAt(l) - right.charAt(r);
                }
                order = isDigitAt(left, l) ? 1 : isDigitAt(right, r) ? -1 : order;
                if (order != 0) {
                    return order;
                }
            } else {
                int a = left.codePointAt(l);
                int b = right.codePointAt(r);
                if (a != b && Character.toLowerCase(a) != Character.toLowerCase(b)) {
                    return Character.toLowerCase(a) - Character.toLowerCase(b);
                } else if (a != b && tie == 0) {
                    tie = Boolean.compare(isUpperAndLower(b, a), isUpperAndLower(a, b));
                }
                l += Character.charCount(a);
                r += Character.charCount(b);
            }
        }
        return l < left.length() ? 1 : r < right.length() ? -1 : tie;
    }

    /**
     * A number for a string, among some that are the same up to an offset. Where two such numbers differ, they are in
     * the order of {@link #compare}. It holds a byte for each character, up to the first that does not fit one.
     */
    public static long rankOf(String text, int from) {
        long rank = 0;
        int c = 0;
        for (int i = 0; i < Long.BYTES && i < text.length() - from && c < LAST_BYTE; i++) {
            c = text.charAt(from + i);
            rank |= byteAt(i, c);
        }
        return rank ^ Long.MIN_VALUE;
    }

    /** Likewise for {@link #compareAsDictionary}. A number counts as a zero, its length and then its digits. */
    public static long dictionaryRankOf(String text, int from) {
        int at = from;
        while (at > 0 && isDigitAt(text, at - 1)) {
            at--;
        }
        long rank = 0;
        for (int i = 0, last = 0; i < Long.BYTES && at < text.length() && last < LAST_BYTE; ) {
            if (isDigitAt(text, at)) {
                at = afterZeros(text, at);
                last = 0;
                while (last < LAST_BYTE && isDigitAt(text, at + last)) {
                    last++;
                }
                rank |= byteAt(i++, '0') | byteAt(i++, last);
                while (last < LAST_BYTE && isDigitAt(text, at)) {
                    rank |= byteAt(i++, text.charAt(at++));
                }
            } else {
                last = Character.toLowerCase(text.charAt(at++));
                rank |= byteAt(i++, last);
            }
        }
        Ambient.charge(text.length() / 8, 0);
        return rank ^ Long.MIN_VALUE;
    }

    private static long byteAt(int place, int value) {
        return place < Long.BYTES ? (long) Math.min(value, LAST_BYTE) << (Byte.SIZE * (Long.BYTES - 1 - place)) : 0;
    }

    private static boolean isUpperAndLower(int first, int second) {
        return Character.isUpperCase(first) && Character.isLowerCase(second);
    }

    private static boolean isDigitAt(String text, int at) {
        return at < text.length() && text.charAt(at) >= '0' && text.charAt(at) <= '9';
    }

    private static int afterZeros(String text, int start) {
        int at = start;
        while (text.charAt(at) == '0' && isDigitAt(text, at + 1)) {
            at++;
        }
        return at;
    }
}
