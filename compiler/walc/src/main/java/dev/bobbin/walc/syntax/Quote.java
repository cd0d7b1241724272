package dev.bobbin.walc.syntax;

/** Shows a piece of the input in a message. */
public final class Quote {
    private static final int LONGEST = 40;

    private Quote() {}

    /** The text in single quotes, cut short if it is long and without characters that a terminal would obey. */
    public static String of(String text) {
        StringBuilder out = new StringBuilder("'");
        int at = 0;
        for (int shown = 0; at < text.length() && shown < LONGEST; shown++) {
            int c = text.codePointAt(at);
            out.appendCodePoint(Character.isISOControl(c) ? '?' : c);
            at += Character.charCount(c);
        }
        return out.append(at < text.length() ? "...'" : "'").toString();
    }
}
