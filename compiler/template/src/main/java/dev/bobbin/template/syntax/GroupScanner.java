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

    /** The parser looks ahead and comes back, and should hear of each fault once. */
    private int lastFault = -1;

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
                    fault("unterminated comment");
                }
                at = end < 0 ? text.length() : end + 2;
            } else if (startsToken(c)) {
                break;
            } else {
                int stray = text.codePointAt(at);
                fault("invalid character '" + Character.toString(stray) + "'");
                at += Character.charCount(stray);
            }
        }
        return at;
    }

    private boolean startsToken(char c) {
        return Character.isLetter(text.codePointAt(at))
                || "_\"(){[],=:;.@".indexOf(c) >= 0
                || text.startsWith("<<", at)
                || text.startsWith("<%", at);
    }

    private void fault(String reason) {
        if (at > lastFault) {
            lastFault = at;
            report(at, reason);
        }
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

    /** Takes a symbol. One stray token before it is reported and skipped. */
    void expect(String symbol) {
        if (accept(symbol)) {
            return;
        }
        SyntaxError error = missing("'" + symbol + "'");
        skipToken();
        if (!accept(symbol)) {
            at = error.offset;
            throw error;
        }
        report(error);
    }

    /** Takes a symbol, or reports that it is missing and goes on as if it were there. */
    void assume(String symbol) {
        try {
            expect(symbol);
        } catch (SyntaxError e) {
            report(e);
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
        for (int i = open; i < end; i++) {
            if (text.charAt(i) == '\\') {
                i++;
            } else if (text.charAt(i) == '\n') {
                report(i, "\\n in string");
            }
        }
        // As in StringTemplate, that takes one of two backslashes before the closing quote too.
        return Passage.of(source, open + 1, end, i -> text.charAt(i + 1) == '"', false);
    }

    /** What stands in for a body that is missing. */
    Passage nothing() {
        return Passage.of(source, at, at, i -> false, false);
    }

    /** {@code <<body>>}. */
    Passage block() {
        int open = offset();
        expect("<<");
        int end = closer(open, ">>", "template");
        return Passage.of(source, open + 2, end, this::escapesAngle, false);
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
        if (!skipPast(symbol, 0)) {
            throw unterminated(open, what);
        }
        return at - symbol.length();
    }

    private boolean skipPast(String symbol, int opener) {
        for (int i = at + opener; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == '\\') {
                i++;
            } else if (c == symbol.charAt(0) && text.startsWith(symbol, i)) {
                at = i + symbol.length();
                return true;
            }
        }
        at = text.length();
        return false;
    }

    private SyntaxError unterminated(int open, String what) {
        at = text.length();
        return new SyntaxError(open, "unterminated " + what);
    }

    /** After an error, moves to the next name or {@code @} that starts a line. */
    void skipToDefinition(int failed) {
        // What is skipped may be the text of a template, in which any character is valid.
        lastFault = text.length();
        while (!atEnd() && (at <= failed || !startsLine() || !(seesName() || sees("@")))) {
            skipToken();
        }
        lastFault = at;
    }

    /** After an error in a list of parameters, moves to its end, if that comes before the body. */
    boolean skipToParenthesis() {
        while (!atEnd() && !sees(")") && !sees("::=")) {
            skipToken();
        }
        return sees(")");
    }

    private void skipToken() {
        if (sees("<<")) {
            skipPast(">>", 2);
        } else if (sees("<%")) {
            int end = text.indexOf("%>", at + 2);
            at = end < 0 ? text.length() : end + 2;
        } else if (sees("\"")) {
            skipPast("\"", 1);
        } else if (!accept("::=") && !atEnd()) {
            at = Math.max(Lexer.endOfName(text, at), at + 1);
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

    void report(SyntaxError error) {
        report(error.offset, error.reason);
    }

    private void report(int offset, String reason) {
        problems.report(
                new Problem(Problem.Level.GROUP, ErrorType.SYNTAX_ERROR, source.position(offset), List.of(reason)));
    }
}
