package dev.bobbin.tcl.syntax;

import dev.bobbin.tcl.syntax.Word.Part;
import dev.bobbin.tcl.value.Ambient;
import dev.bobbin.tcl.value.Escapes;
import dev.bobbin.tcl.value.ListSyntax;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Cuts a script into commands, words and substitutions. */
public final class Parser {
    /** How deeply brackets, bodies and expressions may nest. It keeps the Java stack small. */
    public static final int MAX_NESTING = 400;

    // What a run of parts may hold.
    public static final int BACKSLASHES = 1;
    public static final int VARIABLES = 2;
    public static final int COMMANDS = 4;
    public static final int ALL = BACKSLASHES | VARIABLES | COMMANDS;

    // What ends a run of parts, besides a character of its own.
    private static final int AT_SPACE = -1;
    private static final int AT_SPACE_OR_BRACKET = -2;
    private static final int NOWHERE = -3;

    final String text;
    final int limit;
    int at;
    private int nesting;

    Parser(String text, int start, int limit, int nesting) {
        this.text = text;
        this.at = start;
        this.limit = limit;
        this.nesting = nesting;
        Ambient.charge((limit - start) / 4, 0);
    }

    /** The script in a stretch of text, which is nested that deep already. */
    public static Script script(String text, int start, int end, int nesting) {
        Parser parser = new Parser(text, start, end, nesting);
        List<Script.Statement> statements = new ArrayList<>();
        int next = start;
        try {
            while (parser.skipToCommand(false)) {
                next = parser.at;
                statements.add(parser.statement(false));
            }
            return new Script(statements, null, end, end);
        } catch (SyntaxFault fault) {
            return new Script(statements, fault, next, end);
        }
    }

    /** Whether a script leaves no brace, bracket or quote open, and does not end in a continued line. */
    public static boolean isComplete(String script) {
        SyntaxFault fault = script(script, 0, script.length(), 0).fault();
        int backslashes = 0;
        while (script.endsWith("\n")
                && backslashes + 2 <= script.length()
                && script.charAt(script.length() - 2 - backslashes) == '\\') {
            backslashes++;
        }
        return fault != null ? !fault.isUnfinished : backslashes % 2 == 0;
    }

    /** Adds the parts of the text of a {@code subst} to a list, and gives the fault that ended it early, or null. */
    public static @Nullable SyntaxFault substitutions(String text, int start, int end, int allowed, List<Part> into) {
        try {
            new Parser(text, start, end, 0).parts(NOWHERE, allowed, into);
            return null;
        } catch (SyntaxFault fault) {
            return fault;
        }
    }

    /** The value of a word in braces, which is what stands between them but for continued lines. */
    public static String bracedText(String text, int start, int end) {
        String raw = text.substring(start, end);
        if (!raw.contains("\\\n")) {
            return raw;
        }
        StringBuilder joined = new StringBuilder(raw.length());
        for (int i = 0; i < raw.length(); ) {
            boolean continues = raw.startsWith("\\\n", i);
            int next = continues
                    ? Escapes.end(raw, i, raw.length())
                    : Math.min(raw.length(), i + (raw.charAt(i) == '\\' ? 2 : 1));
            joined.append(continues ? " " : raw.substring(i, next));
            i = next;
        }
        return joined.toString();
    }

    void descend() {
        if (++nesting > MAX_NESTING) {
            throw new SyntaxFault(
                    "too many nested brackets, braces or operators: the limit is " + MAX_NESTING, at, false);
        }
    }

    void ascend() {
        nesting--;
    }

    private boolean skipToCommand(boolean isNested) {
        while (true) {
            skipBlanks();
            if (at == limit || (isNested && text.charAt(at) == ']')) {
                return false;
            }
            char c = text.charAt(at);
            if (c == '#') {
                while (at < limit && text.charAt(at) != '\n') {
                    at = Math.min(limit, at + (text.charAt(at) == '\\' ? 2 : 1));
                }
            } else if (c == '\n' || c == ';') {
                at++;
            } else {
                return true;
            }
        }
    }

    private Script.Statement statement(boolean isNested) {
        int start = at;
        List<Word> words = new ArrayList<>(4);
        do {
            words.add(word(isNested));
            Ambient.step(words.size());
            skipBlanks();
        } while (!endsCommand(isNested));
        return new Script.Statement(start, at, words);
    }

    private Word word(boolean isNested) {
        boolean expands = false;
        if (at + 3 < limit && text.startsWith("{*}", at)) {
            at += 3;
            expands = !endsWord(isNested);
            at -= expands ? 0 : 3;
        }
        char first = text.charAt(at);
        int start = at;
        Word word;
        if (first == '{' || first == '"') {
            word = first == '{' ? braced() : quoted();
            if (!endsWord(isNested)) {
                throw new SyntaxFault("extra characters after close-" + (first == '{' ? "brace" : "quote"), at, false);
            }
        } else {
            word = wordOf(parts(isNested ? AT_SPACE_OR_BRACKET : AT_SPACE, ALL, new ArrayList<>(1)), start, at);
        }
        return expands ? new Word(word.parts(), -1, -1, true) : word;
    }

    Word braced() {
        int open = at;
        int depth = 0;
        for (; at < limit; at++) {
            char c = text.charAt(at);
            if (c == '\\') {
                at++;
            } else if (c == '{') {
                depth++;
            } else if (c == '}' && --depth == 0) {
                at++;
                return Word.literal(bracedText(text, open + 1, at - 1), open + 1, at - 1);
            }
        }
        boolean isInComment = text.substring(open, limit).lines().anyMatch(line -> {
            int hash = (" " + line.replace('\t', ' ')).indexOf(" #");
            return hash >= 0 && line.indexOf('{', hash) >= 0;
        });
        throw new SyntaxFault(
                "missing close-brace" + (isInComment ? ": possible unbalanced brace in comment" : ""), open, true);
    }

    Word quoted() {
        int open = at++;
        List<Part> parts = parts('"', ALL, new ArrayList<>(1));
        if (at == limit) {
            throw new SyntaxFault("missing \"", open, true);
        }
        return wordOf(parts, open + 1, at++);
    }

    private static Word wordOf(List<Part> parts, int start, int end) {
        // Every substitution of a backslash shortens the text.
        boolean isInPlace = parts.isEmpty()
                || (parts.size() == 1
                        && parts.get(0) instanceof Word.Literal literal
                        && literal.text().length() == end - start);
        return new Word(parts, isInPlace ? start : -1, end, false);
    }

    private List<Part> parts(int closer, int allowed, List<Part> parts) {
        StringBuilder literal = new StringBuilder();
        while (at < limit
                && text.charAt(at) != closer
                && (closer >= 0 || closer == NOWHERE || !endsWord(closer == AT_SPACE_OR_BRACKET))) {
            char c = text.charAt(at);
            if (c == '\\' && (allowed & BACKSLASHES) != 0) {
                int end = Escapes.end(text, at, limit);
                Escapes.append(literal, text, at, end);
                at = end;
            } else if ((c == '[' && (allowed & COMMANDS) != 0)
                    || (c == '$' && (allowed & VARIABLES) != 0 && startsVariable())) {
                flush(literal, parts);
                parts.add(c == '[' ? bracket() : variable());
            } else {
                literal.append(c);
                at++;
            }
        }
        flush(literal, parts);
        return parts;
    }

    private static void flush(StringBuilder literal, List<Part> parts) {
        if (!literal.isEmpty()) {
            parts.add(new Word.Literal(literal.toString()));
            literal.setLength(0);
        }
    }

    Part bracket() {
        int open = at++;
        descend();
        List<Script.Statement> statements = new ArrayList<>(1);
        while (skipToCommand(true)) {
            statements.add(statement(true));
        }
        if (at == limit) {
            throw new SyntaxFault("missing close-bracket", open, true);
        }
        ascend();
        return new Word.Bracket(new Script(statements, null, at, at++));
    }

    /** Whether the dollar sign that comes next is more than a dollar sign. */
    boolean startsVariable() {
        return endOfName(at + 1) > at + 1
                || (at + 1 < limit && (text.charAt(at + 1) == '{' || text.charAt(at + 1) == '('));
    }

    Part variable() {
        int start = ++at;
        if (text.charAt(start) == '{') {
            int close = text.indexOf('}', start);
            if (close < 0 || close >= limit) {
                throw new SyntaxFault("missing close-brace for variable name", start, true);
            }
            at = close + 1;
            return new Word.Variable(text.substring(start + 1, close), null);
        }
        at = endOfName(start);
        String name = text.substring(start, at);
        if (at == limit || text.charAt(at) != '(') {
            return new Word.Variable(name, null);
        }
        int open = at++;
        descend();
        List<Part> index = parts(')', ALL, new ArrayList<>(1));
        if (at++ == limit) {
            throw new SyntaxFault("missing )", open, true);
        }
        ascend();
        return new Word.Variable(name, index);
    }

    private int endOfName(int start) {
        int end = start;
        while (end < limit) {
            if (isNamePart(text.charAt(end))) {
                end++;
            } else if (end + 1 < limit && text.startsWith("::", end)) {
                do {
                    end++;
                } while (end < limit && text.charAt(end) == ':');
            } else {
                break;
            }
        }
        return end;
    }

    static boolean isNamePart(char c) {
        return c == '_' || (c < 0x80 && Character.isLetterOrDigit(c));
    }

    void skipBlanks() {
        while (at < limit && blankLength() > 0) {
            at += blankLength();
        }
    }

    private int blankLength() {
        char c = text.charAt(at);
        if (c == '\\') {
            return at + 1 < limit && text.charAt(at + 1) == '\n' ? 2 : 0;
        }
        return c != '\n' && ListSyntax.isSpace(c) ? 1 : 0;
    }

    private boolean endsWord(boolean isNested) {
        return endsCommand(isNested) || blankLength() > 0;
    }

    private boolean endsCommand(boolean isNested) {
        return at == limit || text.charAt(at) == '\n' || text.charAt(at) == ';' || (isNested && text.charAt(at) == ']');
    }
}
