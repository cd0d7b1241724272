package dev.bobbin.tcl.value;

/** The orders of strings. Each goes by code point, and pays for what it reads. */
public final class Collation {
    private Collation() {}

    /** Whether two strings are the same. */
    public static boolean areEqual(String left, String right) {
        Ambient.charge(left.length() == right.length() ? left.length() / 8 : 0, 0);
        return left.equals(right);
    }

    /** Negative, zero or positive as the first string comes before, with or after the second. */
    public static int compare(String left, String right) {
        int shared = sharedLength(left, right);
        return shared == left.length() || shared == right.length()
                ? left.length() - right.length()
                : rank(left.charAt(shared)) - rank(right.charAt(shared));
    }

    /** Surrogates stand for code points above every other unit. */
    private static int rank(char unit) {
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
