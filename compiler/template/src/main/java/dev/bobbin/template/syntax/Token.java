package dev.bobbin.template.syntax;

/** A piece of a template. The text of a string or of literal text has its escapes undone. */
record Token(Kind kind, int at, String text) {
    enum Kind {
        TEXT,
        NEWLINE,
        INDENT,
        COMMENT,
        OPEN,
        CLOSE,
        NAME,
        STRING,
        IF,
        ELSEIF,
        ELSE,
        ENDIF,
        SUPER,
        TRUE,
        FALSE,
        REGION_END,
        AT,
        DOT,
        ELLIPSIS,
        COMMA,
        COLON,
        SEMICOLON,
        EQUALS,
        SLASH,
        NOT,
        AND,
        OR,
        BAR,
        LEFT_PAREN,
        RIGHT_PAREN,
        LEFT_BRACKET,
        RIGHT_BRACKET,
        LEFT_BRACE,
        RIGHT_BRACE,
        END
    }
}
