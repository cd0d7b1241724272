package dev.bobbin.tcl.value;

/** The patterns of {@code string match}. Matching takes time in the product of the two lengths at worst. */
public final class Glob {
    private Glob() {}

    /** Whether a pattern has no special character, and so matches only itself. */
    public static boolean isPlain(String pattern) {
        return pattern.chars().noneMatch(c -> c == '*' || c == '?' || c == '[' || c == '\\');
    }

    /** Whether a pattern matches the whole of a text. */
    public static boolean matches(String pattern, String text) {
        return matches(pattern, text, false);
    }

    /** Whether a pattern matches the whole of a text, perhaps in any case. */
    public static boolean matches(String pattern, String text, boolean ignoresCase) {
        int afterStar = -1;
        int starEnd = 0;
        int p = 0;
        int t = 0;
        for (long steps = 0; ; Ambient.step(steps++)) {
            if (p < pattern.length() && pattern.charAt(p) == '*') {
                afterStar = ++p;
                starEnd = t;
            } else if (t == text.length() || afterStar == pattern.length()) {
                return p == pattern.length();
            } else {
                int c = text.codePointAt(t);
                p = p < pattern.length() ? step(pattern, p, c, ignoresCase) : -1;
                t += Character.charCount(c);
                if (p < 0 && afterStar < 0) {
                    return false;
                } else if (p < 0) {
                    // Only the last star need take more: any earlier one would lead to the same places.
                    p = afterStar;
                    starEnd += Character.charCount(text.codePointAt(starEnd));
                    t = starEnd;
                }
            }
        }
    }

    /** The offset after the item at {@code start} if that matches a character, or -1. */
    private static int step(String pattern, int start, int actual, boolean ignoresCase) {
        char first = pattern.charAt(start);
        if (first == '?') {
            return start + 1;
        } else if (first == '[') {
            return set(pattern, start + 1, fold(actual, ignoresCase), ignoresCase);
        }
        int at = first == '\\' ? start + 1 : start;
        boolean matches =
                at < pattern.length() && fold(pattern.codePointAt(at), ignoresCase) == fold(actual, ignoresCase);
        return matches ? pattern.offsetByCodePoints(at, 1) : -1;
    }

    private static int set(String pattern, int start, int actual, boolean ignoresCase) {
        int at = start;
        while (at < pattern.length() && pattern.charAt(at) != ']') {
            Ambient.step(at - start);
            int low = fold(pattern.codePointAt(at), ignoresCase);
            int high = low;
            at = pattern.offsetByCodePoints(at, 1);
            if (at < pattern.length() && pattern.charAt(at) == '-') {
                if (++at == pattern.length()) {
                    return -1;
                }
                high = fold(pattern.codePointAt(at), ignoresCase);
                at = pattern.offsetByCodePoints(at, 1);
            }
            if (actual >= Math.min(low, high) && actual <= Math.max(low, high)) {
                int close = pattern.indexOf(']', at);
                Ambient.charge(((close < 0 ? pattern.length() : close) - at) / 8, 0);
                return close < 0 ? pattern.length() : close + 1;
            }
        }
        return -1;
    }

    private static int fold(int c, boolean ignoresCase) {
        return ignoresCase ? Character.toLowerCase(c) : c;
    }
}
