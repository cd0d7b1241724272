package dev.bobbin.tcl.regex;

import java.util.Locale;

/** The named classes of characters. */
public enum CharClass {
    ALNUM,
    ALPHA,
    ASCII,
    BLANK,
    CNTRL,
    DIGIT,
    GRAPH,
    LOWER,
    PRINT,
    PUNCT,
    SPACE,
    UPPER,
    XDIGIT,
    /** That of {@code \w}, which has no name in a pattern. */
    WORD;

    private static final int PUNCTUATION = 1 << Character.CONNECTOR_PUNCTUATION
            | 1 << Character.DASH_PUNCTUATION
            | 1 << Character.START_PUNCTUATION
            | 1 << Character.END_PUNCTUATION
            | 1 << Character.OTHER_PUNCTUATION
            | 1 << Character.INITIAL_QUOTE_PUNCTUATION
            | 1 << Character.FINAL_QUOTE_PUNCTUATION;
    private static final int SEPARATORS =
            1 << Character.SPACE_SEPARATOR | 1 << Character.LINE_SEPARATOR | 1 << Character.PARAGRAPH_SEPARATOR;
    private static final int CONTROLS = 1 << Character.CONTROL | 1 << Character.FORMAT | 1 << Character.PRIVATE_USE;
    private static final int INVISIBLE = SEPARATORS | CONTROLS | 1 << Character.SURROGATE | 1 << Character.UNASSIGNED;

    static CharClass named(String name) {
        for (CharClass each : values()) {
            if (each != WORD && each.name().toLowerCase(Locale.ROOT).equals(name)) {
                return each;
            }
        }
        throw Fault.ECTYPE.error();
    }

    /** Whether a code point is of this class. */
    public boolean contains(int c) {
        int type = 1 << Character.getType(c);
        return switch (this) {
            case ALNUM -> Character.isLetterOrDigit(c);
            case ALPHA -> Character.isLetter(c);
            case ASCII -> c < 0x80;
            case BLANK -> c == ' ' || c == '\t';
            case CNTRL -> (type & CONTROLS) != 0;
            case DIGIT -> Character.isDigit(c);
            case GRAPH -> (type & INVISIBLE) == 0;
            case LOWER -> type == 1 << Character.LOWERCASE_LETTER;
            case PRINT -> GRAPH.contains(c) || (c >= ' ' && SPACE.contains(c));
            case PUNCT -> (type & PUNCTUATION) != 0;
            case SPACE ->
                (type & SEPARATORS) != 0
                        || (c >= '\t' && c <= '\r')
                        || c == 0x85
                        || c == 0x180E
                        || c == 0x200B
                        || c == 0x2060
                        || c == 0xFEFF;
            case UPPER -> type == 1 << Character.UPPERCASE_LETTER;
            case XDIGIT -> c < 0x80 && Character.digit(c, 16) >= 0;
            case WORD -> Character.isLetterOrDigit(c) || type == 1 << Character.CONNECTOR_PUNCTUATION;
        };
    }
}
