package dev.bobbin.template.syntax;

import dev.bobbin.template.misc.ErrorType;
import dev.bobbin.template.syntax.Token.Kind;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;

/** Cuts a template into tokens. A character that fits nowhere is reported and skipped. */
final class Lexer {
    private static final int END = -1;
    private static final int HEX_DIGITS = 4;

    /** Most tokens are one ASCII character, and need no string of their own. */
    private static final String[] SIGNS =
            IntStream.range(0, 0x80).mapToObj(Character::toString).toArray(String[]::new);

    private static final Map<String, Kind> KEYWORDS = Map.of(
            "if",
            Kind.IF,
            "elseif",
            Kind.ELSEIF,
            "else",
            Kind.ELSE,
            "endif",
            Kind.ENDIF,
            "super",
            Kind.SUPER,
            "true",
            Kind.TRUE,
            "false",
            Kind.FALSE);

    private final String text;
    private final Delimiters delimiters;
    private final ObjIntConsumer<String> faults;
    private final List<Token> tokens = new ArrayList<>();
    private int at;
    private int openSubtemplates;
    private boolean inExpression;
    private boolean ignoresNewlines;

    private Lexer(String text, int start, Delimiters delimiters, ObjIntConsumer<String> faults) {
        this.text = text;
        this.at = start;
        this.delimiters = delimiters;
        this.faults = faults;
    }

    /** A lexer that reads only as far as it is asked to, so that errors come in the order of the text. */
    static Lexer of(Passage body, Delimiters delimiters, Problems problems) {
        Lexer lexer = new Lexer(
                body.text(),
                0,
                delimiters,
                (message, at) -> problems.report(new Problem(
                        Problem.Level.CHARACTERS, ErrorType.LEXER_ERROR, body.position(at), List.of(message))));
        lexer.ignoresNewlines = body.ignoresNewlines();
        return lexer;
    }

    /** A token by its index; past the last, {@link Kind#END}. */
    Token token(int index) {
        while (index >= tokens.size() && at < text.length()) {
            scan();
        }
        return index < tokens.size() ? tokens.get(index) : new Token(Kind.END, text.length(), "");
    }

    /** The offset of the brace that closes a template which starts at {@code start}, or -1. */
    static int closingBrace(String text, int start, Delimiters delimiters) {
        Lexer lexer = new Lexer(text, start, delimiters, (message, at) -> {});
        lexer.openSubtemplates = 1;
        while (lexer.openSubtemplates > 0 && lexer.at < text.length()) {
            lexer.scan();
            lexer.tokens.clear();
        }
        return lexer.openSubtemplates == 0 ? lexer.at - 1 : -1;
    }

    static boolean isNamePart(int c) {
        return c == '_'
                || c == '-'
                || Character.isLetterOrDigit(c)
                || (c > 0x7F && Character.isUnicodeIdentifierPart(c) && !Character.isIdentifierIgnorable(c));
    }

    /** The offset after the name that starts at {@code start}. */
    static int endOfName(String text, int start) {
        int end = start;
        while (end < text.length() && isNamePart(text.codePointAt(end))) {
            end += Character.charCount(text.codePointAt(end));
        }
        return end;
    }

    private void scan() {
        if (inExpression) {
            scanExpression();
            return;
        }
        int start = at;
        int c = peek(0);
        if (isBlank(c) && (at == 0 || text.charAt(at - 1) == '\n')) {
            skipBlanks();
            add(at < text.length() ? Kind.INDENT : Kind.TEXT, start);
        } else if (c == delimiters.start() && peek(1) == '!') {
            comment();
        } else if (c == delimiters.start() && peek(1) == '\\') {
            escapeTag();
        } else if (c == delimiters.start()) {
            inExpression = true;
            take(Kind.OPEN, 1);
        } else if (c == '\n') {
            take(Kind.NEWLINE, 1);
        } else if (c == '}' && openSubtemplates > 0) {
            openSubtemplates--;
            inExpression = true;
            take(Kind.RIGHT_BRACE, 1);
        } else {
            literalText();
        }
    }

    private void literalText() {
        int start = at;
        int run = at;
        StringBuilder unescaped = null;
        for (int c = peek(0); c != END && c != delimiters.start() && c != '\n'; c = peek(0)) {
            if (c == '}' && openSubtemplates > 0) {
                break;
            }
            if (c == '\\' && (peek(1) == '\\' || peek(1) == '}' || peek(1) == delimiters.start())) {
                unescaped = (unescaped == null ? new StringBuilder() : unescaped).append(text, run, at);
                run = ++at;
            }
            at++;
        }
        String rest = text.substring(run, at);
        tokens.add(new Token(Kind.TEXT, start, unescaped == null ? rest : unescaped + rest));
    }

    private void comment() {
        int start = at;
        int end = text.indexOf("!" + delimiters.stop(), at + 2);
        if (end < 0) {
            faults.accept("unterminated comment: '!" + delimiters.stop() + "' is missing", start);
        }
        at = end < 0 ? text.length() : end + 2;
        add(Kind.COMMENT, start);
    }

    private void escapeTag() {
        int start = at;
        int c = peek(2);
        at = Math.min(at + 3, text.length());
        switch (c) {
            case 'n' -> tokens.add(new Token(Kind.TEXT, start, "\n"));
            case 't' -> tokens.add(new Token(Kind.TEXT, start, "\t"));
            case ' ' -> tokens.add(new Token(Kind.TEXT, start, " "));
            case 'u' -> unicodeEscape(start);
            case '\\' -> {}
            default -> faults.accept("invalid escaped char: " + show(c), at - 1);
        }
        match(delimiters.stop());
        if (c == '\\') {
            skipBlanks();
            match('\n');
            skipBlanks();
        }
    }

    private void unicodeEscape(int start) {
        int value = 0;
        for (int i = 0; i < HEX_DIGITS; i++) {
            if (!HexFormat.isHexDigit(peek(0))) {
                faults.accept("invalid unicode char: " + show(peek(0)), at);
                at = endOfName(text, at);
                return;
            }
            value = value << 4 | HexFormat.fromHexDigit(text.charAt(at++));
        }
        tokens.add(new Token(Kind.TEXT, start, String.valueOf((char) value)));
    }

    private void scanExpression() {
        int c = text.codePointAt(at);
        if (c == delimiters.stop()) {
            inExpression = false;
            take(Kind.CLOSE, 1);
            return;
        }
        switch (c) {
            case ' ', '\t', '\n' -> at++;
            case '.' -> either("...", Kind.ELLIPSIS, Kind.DOT);
            case '@' -> either("@end", Kind.REGION_END, Kind.AT);
            case ',' -> take(Kind.COMMA, 1);
            case ':' -> take(Kind.COLON, 1);
            case ';' -> take(Kind.SEMICOLON, 1);
            case '=' -> take(Kind.EQUALS, 1);
            case '/' -> take(Kind.SLASH, 1);
            case '!' -> take(Kind.NOT, 1);
            case '(' -> take(Kind.LEFT_PAREN, 1);
            case ')' -> take(Kind.RIGHT_PAREN, 1);
            case '[' -> take(Kind.LEFT_BRACKET, 1);
            case ']' -> take(Kind.RIGHT_BRACKET, 1);
            case '&', '|' -> {
                int start = at++;
                match((char) c);
                add(c == '&' ? Kind.AND : Kind.OR, start);
            }
            case '"' -> string();
            case '{' -> subtemplate();
            default -> name(c);
        }
    }

    private void name(int first) {
        int start = at;
        at = endOfName(text, at);
        if (at == start) {
            faults.accept("invalid character " + show(first), at);
            at += Character.charCount(first);
        } else {
            String name = text.substring(start, at);
            tokens.add(new Token(KEYWORDS.getOrDefault(name, Kind.NAME), start, name));
        }
    }

    private void string() {
        int start = at++;
        StringBuilder value = new StringBuilder();
        while (at < text.length() && peek(0) != '"') {
            char c = text.charAt(at++);
            if (c == '\\' && at < text.length()) {
                char escaped = text.charAt(at++);
                c = escaped == 'n' ? '\n' : escaped == 'r' ? '\r' : escaped == 't' ? '\t' : escaped;
            }
            value.append(c);
        }
        if (at == text.length()) {
            faults.accept("EOF in string", start);
        } else {
            at++;
        }
        tokens.add(new Token(Kind.STRING, start, value.toString()));
    }

    /** Takes the brace, and the parameters if a bar follows them. */
    private void subtemplate() {
        take(Kind.LEFT_BRACE, 1);
        openSubtemplates++;
        inExpression = false;
        int body = at;
        int before = tokens.size();
        while (true) {
            skipSpace();
            int end = endOfName(text, at);
            if (end == at) {
                break;
            }
            take(Kind.NAME, end - at);
            skipSpace();
            if (peek(0) == '|') {
                take(Kind.BAR, 1);
                at += isBlank(peek(0)) || peek(0) == '\n' ? 1 : 0;
                return;
            } else if (peek(0) != ',') {
                break;
            }
            take(Kind.COMMA, 1);
        }
        tokens.subList(before, tokens.size()).clear();
        at = body;
    }

    private void either(String word, Kind ifWhole, Kind otherwise) {
        boolean whole = text.startsWith(word, at);
        take(whole ? ifWhole : otherwise, whole ? word.length() : 1);
    }

    /** Skips one character, whether or not it is the right one. */
    private void match(char wanted) {
        if (peek(0) != wanted) {
            faults.accept("expecting " + show(wanted) + ", found " + show(peek(0)), at);
        }
        at = Math.min(at + 1, text.length());
    }

    private void take(Kind kind, int length) {
        at += length;
        add(kind, at - length);
    }

    private void add(Kind kind, int start) {
        if (!ignoresNewlines || (kind != Kind.NEWLINE && kind != Kind.INDENT)) {
            boolean isSign = at == start + 1 && text.charAt(start) < SIGNS.length;
            tokens.add(new Token(kind, start, isSign ? SIGNS[text.charAt(start)] : text.substring(start, at)));
        }
    }

    private void skipBlanks() {
        while (isBlank(peek(0))) {
            at++;
        }
    }

    private void skipSpace() {
        while (isBlank(peek(0)) || peek(0) == '\n') {
            at++;
        }
    }

    private int peek(int ahead) {
        return at + ahead < text.length() ? text.charAt(at + ahead) : END;
    }

    private static boolean isBlank(int c) {
        return c == ' ' || c == '\t';
    }

    private static String show(int c) {
        return c == END ? "'<EOF>'" : c == '\n' ? "'\\n'" : "'" + Character.toString(c) + "'";
    }
}
