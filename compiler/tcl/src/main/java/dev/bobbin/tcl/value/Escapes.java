package dev.bobbin.tcl.value;

/** Backslash substitution. */
public final class Escapes {
    private static final String LETTERS = "abfnrtv";
    private static final String CONTROLS = "\u0007\b\f\n\r\t\u000B";

    private Escapes() {}

    /** The offset after the sequence whose backslash is at {@code start}. */
    public static int end(String text, int start, int limit) {
        int at = start + 1;
        if (at >= limit) {
            return limit;
        }
        char c = text.charAt(at);
        if (c == '\n') {
            do {
                at++;
            } while (at < limit && (text.charAt(at) == ' ' || text.charAt(at) == '\t'));
            return at;
        } else if (c >= '0' && c <= '7') {
            return endOfDigits(text, at, Math.min(limit, at + 3), 8, 0xFF);
        }
        int digits = c == 'x' ? 2 : c == 'u' ? 4 : c == 'U' ? 8 : 0;
        return endOfDigits(text, at + 1, Math.min(limit, at + 1 + digits), 16, Character.MAX_CODE_POINT);
    }

    private static int endOfDigits(String text, int start, int limit, int radix, int most) {
        int at = start;
        for (int value = 0;
                at < limit && text.charAt(at) < 0x80 && Character.digit(text.charAt(at), radix) >= 0;
                at++) {
            value = value * radix + Character.digit(text.charAt(at), radix);
            if (value > most) {
                break;
            }
        }
        return at;
    }

    /** Appends what the sequence from {@code start} up to its {@link #end} stands for. */
    public static void append(StringBuilder out, String text, int start, int end) {
        char c = text.charAt(Math.min(start + 1, end - 1));
        if (c == '\n') {
            out.append(' ');
        } else if (c >= '0' && c <= '7') {
            out.append((char) Integer.parseInt(text, start + 1, end, 8));
        } else if (end > start + 2) {
            out.appendCodePoint(Integer.parseInt(text, start + 2, end, 16));
        } else {
            out.append(LETTERS.indexOf(c) >= 0 ? CONTROLS.charAt(LETTERS.indexOf(c)) : c);
        }
    }

    /** A stretch of text with every sequence replaced. */
    static String substitute(String text, int start, int end) {
        String raw = text.substring(start, end);
        if (raw.indexOf('\\') < 0) {
            return raw;
        }
        StringBuilder out = new StringBuilder(raw.length());
        for (int at = 0; at < raw.length(); ) {
            int next = raw.charAt(at) == '\\' ? end(raw, at, raw.length()) : at + 1;
            if (raw.charAt(at) == '\\') {
                append(out, raw, at, next);
            } else {
                out.append(raw.charAt(at));
            }
            at = next;
        }
        return out.toString();
    }
}
