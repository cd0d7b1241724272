package dev.bobbin.walc.syntax;

/** The kinds of token. */
enum Token {
    NUMBER,
    NAME,
    PLUS,
    MINUS,
    STAR,
    SLASH,
    PERCENT,
    DOUBLE_STAR,
    EQUALS,
    OPEN,
    CLOSE,
    COMMA,
    SEMICOLON,
    LINE_END,
    END
}
