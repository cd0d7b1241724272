package dev.bobbin.template.syntax;

import dev.bobbin.backend.Source;
import dev.bobbin.template.misc.ErrorType;
import java.util.List;

/** Steps through the characters of a group file, past its blanks and comments. */
final class GroupScanner {
    private final Source source;
    private final String text;
    private final Problems problems;
    private int at;

    GroupScanner(Source source, Problems problems) {
        this.source = source;
        this.text = source.text();
        this.problems = problems;
    }

    /** The offset of whatever comes next. */
    int offset() {
        while (at < text.length()) {
            char c = text.charAt(at);
            if (c == ' ' || c == '\t' || c == '\n') {
                at++;
            } else if (c == '/' && text.startsWith("//", at)) {
                at = endOfLine(at);
            } else if (c == '/' && text.startsWith("/*", at)) {
                int end = text.indexOf("*/", at + 2);
                if (end < 0) {
                    report(at, "unterminated comment");
                }
                at = end < 0 ? text.length() : end + 2;
            } else {
                break;
            }
        }
        return at;
    }

    void moveTo(int offset) {
        at = offset;
    }

    boolean atEnd() {
        return offset() == text.length();
    }

    boolean sees(String symbol) {
        return text.startsWith(symbol, offset());
    }

    boolean accept(String symbol) {
        boolean found = sees(symbol);
        at += found ? symbol.length() : 0;
        return found;
    }

    void expect(String symbol) {
        if (!accept(symbol)) {
            throw missing("'" + symbol + "'");
        }
    }

    boolean acceptWord(String word) {
        return sees(word) && Lexer.endOfName(text, at) == at + word.length() && accept(word);
    }

    boolean seesName() {
        return !atEnd() && (text.charAt(at) == '_' || Character.isLetter(text.codePointAt(at)));
    }

    String name(String what) {
        if (!seesName()) {
            throw missing(what);
        }
        int start = at;
        at = Lexer.endOfName(text, at);
        return text.substring(start, at);
    }

    /** A string, in which only a quote is escaped. */
    Passage string() {
        int open = offset();
        expect("\"");
        int end = closer(open, "\"", "string");
        if (endOfLine(open) < end) {
            report(endOfLine(open), "\\n in string");
        }
        return Passage.of(source, open + 1, end, i -> text.charAt(i + 1) == '"' && i + 1 < end, false);
    }

    /** {@code <<body>>}, perhaps less one newline at each end. */
    Passage block(boolean trims) {
        int open = offset();
        expect("<<");
        int end = closer(open, ">>", "template");
        int start = open + 2 + (trims && text.charAt(open + 2) == '\n' ? 1 : 0);
        end -= trims && end > start && text.charAt(end - 1) == '\n' ? 1 : 0;
        return Passage.of(source, start, end, this::escapesAngle, false);
    }

    private boolean escapesAngle(int backslash) {
        return text.charAt(backslash + 1) == '>'
                && !text.startsWith("<\\\\", backslash - 2)
                && (text.charAt(backslash - 1) == '>' || !text.startsWith(">>>", backslash + 1));
    }

    /** {@code <%body%>}. */
    Passage flatBlock() {
        int open = offset();
        int end = text.indexOf("%>", open + 2);
        if (end < 0) {
            throw unterminated(open, "template");
        }
        at = end + 2;
        return Passage.of(source, open + 2, end, i -> text.startsWith("%\\>", i - 1), true);
    }

    /** {@code {body}}. */
    Passage braces(Delimiters delimiters) {
        int open = offset();
        int end = Lexer.closingBrace(text, open + 1, delimiters);
        if (end < 0) {
            throw unterminated(open, "template");
        }
        at = end + 1;
        return Passage.of(source, open + 1, end, i -> false, false);
    }

    /** Moves past the next {@code symbol} that no backslash escapes, and gives its offset. */
    private int closer(int open, String symbol, String what) {
        for (int i = at; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == '\\') {
                i++;
            } else if (c == symbol.charAt(0) && text.startsWith(symbol, i)) {
                at = i + symbol.length();
                return i;
            }
        }
        throw unterminated(open, what);
    }

    private SyntaxError unterminated(int open, String what) {
        at = text.length();
        return new SyntaxError(open, "unterminated " + what);
    }

    /** After an error, moves to the next name or {@code @} that starts a line. */
    void skipToDefinition(int failed) {
        while (!atEnd() && (at <= failed || !startsLine() || !(seesName() || sees("@")))) {
            try {
                if (sees("<<")) {
                    block(false);
                } else if (sees("<%")) {
                    flatBlock();
                } else if (sees("\"")) {
                    at = endOfLine(at);
                } else {
                    at++;
                }
            } catch (SyntaxError unterminated) {
                return;
            }
        }
    }

    private boolean startsLine() {
        int before = at - 1;
        while (before >= 0 && (text.charAt(before) == ' ' || text.charAt(before) == '\t')) {
            before--;
        }
        return before < 0 || text.charAt(before) == '\n';
    }

    private int endOfLine(int from) {
        int end = text.indexOf('\n', from);
        return end < 0 ? text.length() : end;
    }

    SyntaxError missing(String what) {
        if (atEnd()) {
            return new SyntaxError(at, "missing " + what + " at '<EOF>'");
        }
        int end = Math.max(Lexer.endOfName(text, at), text.offsetByCodePoints(at, 1));
        return new SyntaxError(at, "missing " + what + " at '" + text.substring(at, end) + "'");
    }

    void report(int offset, String reason) {
        problems.report(
                new Problem(Problem.Level.GROUP, ErrorType.SYNTAX_ERROR, source.position(offset), List.of(reason)));
    }
}
