package dev.bobbin.backend;

import java.util.Locale;

/** Shows the words of an input in messages, and suggests what a misspelt one was meant to be. Thread-safe. */
public final class Spelling {
    private static final int LONGEST_NAME = 64;
    private static final int MOST_EDITS = 2;
    private static final int LONGEST_QUOTE = 40;

    private Spelling() {}

    /**
     * The text in single quotes, cut short if it is long and without characters that a terminal would obey. One that
     * cannot be seen, such as a no-break space, is shown by its number.
     */
    public static String quote(String text) {
        StringBuilder out = new StringBuilder("'");
        int at = 0;
        for (int shown = 0; at < text.length() && shown < LONGEST_QUOTE; shown++) {
            int c = text.codePointAt(at);
            if (c != ' ' && (Character.isSpaceChar(c) || Character.getType(c) == Character.FORMAT)) {
                out.append(String.format("<U+%04X>", c));
            } else {
                out.appendCodePoint(Character.isISOControl(c) ? '?' : c);
            }
            at += Character.charCount(c);
        }
        return out.append(at < text.length() ? "...'" : "'").toString();
    }

    /** {@code "; did you mean 'x'?"} for the nearest candidate, or an empty string if none is near. */
    public static String hint(String name, Iterable<String> candidates) {
        String best = null;
        int fewest = Math.min(MOST_EDITS, (name.length() + 1) / 3) + 1;
        for (String candidate : candidates) {
            if (name.length() <= LONGEST_NAME && Math.abs(candidate.length() - name.length()) < fewest) {
                int edits = edits(name.toLowerCase(Locale.ROOT), candidate.toLowerCase(Locale.ROOT));
                if (edits < fewest) {
                    best = candidate;
                    fewest = edits;
                }
            }
        }
        return best == null ? "" : "; did you mean " + quote(best) + "?";
    }

    /** Insertions, deletions, replacements and swaps of neighbours. */
    private static int edits(String a, String b) {
        int[][] cost = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    cost[i][j] = i + j;
                    continue;
                }
                int replace = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                cost[i][j] = Math.min(replace, Math.min(cost[i - 1][j], cost[i][j - 1]) + 1);
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
                }
            }
        }
        return cost[a.length()][b.length()];
    }
}
