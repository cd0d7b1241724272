package dev.bobbin.tcl.regex;

/** A condition on what lies to each side of a position. */
enum Constraint {
    TEXT_START,
    TEXT_END,
    /** A {@code ^} that takes no notice of newlines. */
    FIRST_LINE_START,
    LINE_START,
    LINE_END,
    WORD_START,
    WORD_END,
    WORD_EDGE,
    NO_WORD_EDGE;

    /** A side with no character. */
    static final int EDGE = 0;

    /** The left of a search that starts within a line. */
    static final int CUT = 1;

    static final int NEWLINE = 2;
    static final int WORD = 3;
    static final int OTHER = 4;
    static final int SIDES = 5;

    private static final byte[] ASCII_SIDES = new byte[128];

    static {
        for (int c = 0; c < ASCII_SIDES.length; c++) {
            ASCII_SIDES[c] = (byte) (c == '\n' ? NEWLINE : CharClass.WORD.contains(c) ? WORD : OTHER);
        }
    }

    /** The kind of side that a character makes. */
    static int sideOf(int c) {
        return c < ASCII_SIDES.length ? ASCII_SIDES[c] : CharClass.WORD.contains(c) ? WORD : OTHER;
    }

    boolean holds(int left, int right) {
        return switch (this) {
            case TEXT_START -> left <= CUT;
            case TEXT_END -> right == EDGE;
            case FIRST_LINE_START -> left == EDGE;
            case LINE_START -> left == EDGE || left == NEWLINE;
            case LINE_END -> right == EDGE || right == NEWLINE;
            case WORD_START -> left != WORD && right == WORD;
            case WORD_END -> left == WORD && right != WORD;
            case WORD_EDGE -> (left == WORD) != (right == WORD);
            case NO_WORD_EDGE -> (left == WORD) == (right == WORD);
        };
    }
}
