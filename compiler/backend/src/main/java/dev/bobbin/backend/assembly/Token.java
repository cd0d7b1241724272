package dev.bobbin.backend.assembly;

import dev.bobbin.backend.Spelling;

/**
 * A piece of a line.
 *
 * @param text as written; for a string, its value
 * @param offset where it starts in the source
 */
record Token(Kind kind, String text, int offset) {

    /** What sort of piece it is. */
    enum Kind {
        /** Any run of characters with no space, quote or punctuation: a name, a number or a directive. */
        WORD,
        STRING,
        PUNCTUATION,
        /** The end of the line, or a comment. */
        END
    }

    /** Whether this is the given word or punctuation mark. */
    boolean is(String wordOrMark) {
        return kind != Kind.STRING && text.equals(wordOrMark);
    }

    boolean isWordFrom(char first) {
        return kind == Kind.WORD && text.charAt(0) == first;
    }

    boolean isName() {
        return kind == Kind.STRING || isWordFrom('_') || (kind == Kind.WORD && Character.isLetter(text.codePointAt(0)));
    }

    /** For a message: quoted, cut short, and with nothing that a terminal would obey. */
    String shown() {
        if (kind == Kind.END) {
            return "the end of the line";
        }
        String quoted = Spelling.quote(text);
        return kind == Kind.STRING ? '"' + quoted.substring(1, quoted.length() - 1) + '"' : quoted;
    }
}
