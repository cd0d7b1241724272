package dev.bobbin.template.syntax;

/** The characters around an expression. They may be equal. */
public record Delimiters(char start, char stop) {
    /** Whether a character could not be told from a name or from the syntax of an expression. */
    public static boolean isReserved(char c) {
        return Lexer.isNamePart(c) || c == '@' || c == '[' || c == ']';
    }
}
