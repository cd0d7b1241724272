package dev.bobbin.tclweb.syntax;

import dev.bobbin.tcl.value.Escapes;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads the words of one command, with their substitutions. */
final class WordParser {
    private final Cursor in;
    private final Set<String> callable;
    private final FormulaParser formulas;

    /** What ends a run of pieces. */
    private enum Until {
        BLANK,
        BLANK_OR_BRACKET,
        QUOTE,
        LIMIT
    }

    WordParser(Cursor in, Set<String> callable) {
        this.in = in;
        this.callable = callable;
        this.formulas = new FormulaParser(in, this);
    }

    /** The words up to the end of the line, or to the closing bracket if nested. */
    List<Word> command(boolean isNested) {
        List<Word> words = new ArrayList<>();
        for (in.skipBlanks(isNested); !in.endsCommand(isNested); in.skipBlanks(isNested)) {
            String name = words.isEmpty() ? null : words.get(0).constant();
            if (words.size() == 1 && "expr".equals(name)) {
                words.add(formulas.ofExpr(isNested));
            } else if (words.size() == 1 && ("if".equals(name) || "elseif".equals(name) || "while".equals(name))) {
                words.add(formulas.toEndOfCommand(isNested));
            } else if (words.size() <= 3 && "for".equals(name) && in.peek() == '{') {
                words.add(words.size() == 2 ? formulas.braced() : bracedCommand());
            } else if (in.peek() == '{'
                    && (words.size() == 1 ? "catch".equals(name) : words.size() == 3 && "lmap".equals(name))) {
                words.add(onlyCommand());
            } else {
                words.add(word(isNested));
                if (words.size() == 2
                        && "else".equals(name)
                        && "if".equals(words.get(1).constant())) {
                    words.remove(1);
                    words.set(0, new Word.Literal(words.get(0).at(), "elseif", true));
                }
            }
        }
        return words;
    }

    Word word(boolean isNested) {
        int c = in.peek();
        if (c != '"' && (c != '{' || (in.charAt(in.at + 1) == '$' && endOfReference() > 0))) {
            return pieces(in.at, isNested ? Until.BLANK_OR_BRACKET : Until.BLANK);
        }
        Word word = c == '"' ? quoted() : braced();
        if (!in.endsWord(isNested)) {
            throw in.error(
                    in.at,
                    c == '"'
                            ? "extra characters after the closing quote; write \\\" for a quote within quotes"
                            : "extra characters after the closing brace; put a space before them");
        }
        return word;
    }

    Word quoted() {
        int open = in.at++;
        Word word = pieces(open, Until.QUOTE);
        if (in.peek() != '"') {
            throw in.error(open, "this quote is not closed on its line; add a '\"'");
        }
        in.at++;
        return word;
    }

    /** Text as it stands, as in Tcl, unless it starts with a substitution. */
    Word braced() {
        int open = in.at;
        if (startOfReference() > open + 1 && endOfReference() > 0) {
            return reference();
        }
        int outer = in.enterBraces();
        Word word = startsVariable() || startsKnownCall()
                ? pieces(open, Until.LIMIT)
                : new Word.Literal(open, in.text.substring(in.at, in.limit), false);
        in.leaveBraces(outer);
        return word;
    }

    Word bracket() {
        int open = in.at++;
        in.descend();
        List<Word> words = command(true);
        if (in.peek() != ']') {
            throw in.error(open, "this bracket is never closed; add a ']'");
        }
        in.at++;
        in.ascend();
        return callOf(open, words);
    }

    /** In Tcl each line would be a command, so several lines are not read as one. */
    private Word onlyCommand() {
        int open = in.at;
        String text = in.text.substring(open + 1, in.closingBrace());
        if (text.replace("\\\n", " ").strip().indexOf('\n') >= 0) {
            throw in.error(open, "these braces take one command on one line; put more in a proc, and call that");
        }
        return bracedCommand();
    }

    private Word bracedCommand() {
        int open = in.at;
        int outer = in.enterBraces();
        List<Word> words = command(true);
        if (in.peek() != Cursor.END) {
            throw in.error(in.at, "this bracket closes nothing");
        }
        in.leaveBraces(outer);
        return callOf(open, words);
    }

    private static Word callOf(int open, List<Word> words) {
        return words.isEmpty()
                ? new Word.Literal(open, "", false)
                : new Word.Call(open, new Statement(words, List.of()));
    }

    private Word pieces(int start, Until until) {
        boolean isBare = until == Until.BLANK || until == Until.BLANK_OR_BRACKET;
        List<Word> pieces = new ArrayList<>();
        StringBuilder literal = new StringBuilder();
        while (!ends(until)) {
            Word piece = substitution(isBare);
            if (piece != null) {
                flush(literal, start, pieces);
                pieces.add(piece);
            } else if (in.peek() == '\\') {
                int end = Escapes.end(in.text, in.at, in.limit);
                Escapes.append(literal, in.text, in.at, end);
                in.at = end;
            } else {
                literal.append(in.text.charAt(in.at++));
            }
        }
        if (pieces.isEmpty()) {
            return new Word.Literal(start, literal.toString(), isBare);
        }
        flush(literal, start, pieces);
        return pieces.size() == 1 ? pieces.get(0) : new Word.Joined(start, pieces);
    }

    private static void flush(StringBuilder literal, int start, List<Word> pieces) {
        if (!literal.isEmpty()) {
            pieces.add(new Word.Literal(start, literal.toString(), false));
            literal.setLength(0);
        }
    }

    private boolean ends(Until until) {
        int c = in.peek();
        return switch (until) {
            case BLANK, BLANK_OR_BRACKET -> in.endsWord(until == Until.BLANK_OR_BRACKET);
            case QUOTE -> c == '"' || c == '\n' || c == Cursor.END;
            case LIMIT -> c == Cursor.END;
        };
    }

    /** Text in quotes is mostly prose, so there a dollar sign or a bracket that leads nowhere stands for itself. */
    private @Nullable Word substitution(boolean isBare) {
        if (in.peek() == '{') {
            return endOfReference() > 0 ? reference() : null;
        } else if (in.peek() == '[') {
            return isBare || startsKnownCall() ? bracket() : null;
        } else if (!isBare && in.charAt(in.at + 1) == '{') {
            // In "${price}" the dollar sign is a currency.
            return null;
        }
        return startsVariable() ? variable(!isBare) : null;
    }

    private boolean startsKnownCall() {
        if (in.peek() != '[') {
            return false;
        }
        int end = endOfPath(in.at + 1, true);
        int next = in.charAt(end);
        return (Cursor.isBlank(next) || next == ']') && callable.contains(in.text.substring(in.at + 1, end));
    }

    boolean startsVariable() {
        if (in.peek() != '$') {
            return false;
        }
        boolean isBraced = in.charAt(in.at + 1) == '{';
        int start = in.at + (isBraced ? 2 : 1);
        int end = endOfPath(start, isBraced);
        return end > start && (!isBraced || in.charAt(end) == '}');
    }

    /** {@code $name.field} or {@code ${name.field}}. */
    Word variable(boolean mayBeText) {
        int dollar = in.at;
        boolean isBraced = in.charAt(dollar + 1) == '{';
        int start = dollar + (isBraced ? 2 : 1);
        int end = endOfPath(start, isBraced);
        in.at = isBraced ? end + 1 : end;
        return variableOf(dollar, start, end, mayBeText ? in.text.substring(dollar, in.at) : null);
    }

    /** {@code {name}}, {@code {$name}} or {@code {get name}}. */
    private Word reference() {
        int open = in.at;
        int start = startOfReference();
        int end = endOfReference();
        in.at = end + 1;
        return variableOf(open, start, end, null);
    }

    private int startOfReference() {
        int start = in.at + 1;
        return in.isAt("get ", start) ? start + "get ".length() : in.isAt("$", start) ? start + 1 : start;
    }

    /** The offset of the brace that closes a reference which opens here, or 0 if none does. */
    private int endOfReference() {
        int start = startOfReference();
        int end = endOfPath(start, true);
        return end > start && in.charAt(end) == '}' ? end : 0;
    }

    private Word variableOf(int at, int start, int end, @Nullable String fallback) {
        List<String> path = List.of(in.text.substring(start, end).split("\\.", -1));
        return new Word.Variable(at, path.get(0), path.subList(1, path.size()), fallback);
    }

    private int endOfPath(int start, boolean allowsHyphens) {
        int end = endOfName(in.text, start, in.limit, allowsHyphens);
        while (end > start && in.charAt(end) == '.' && isNamePart(in.charAt(end + 1))) {
            end = endOfNameParts(in.text, end + 1, in.limit, allowsHyphens);
        }
        return end;
    }

    static int endOfName(String text, int start, int limit, boolean allowsHyphens) {
        boolean starts = start < limit && (Character.isLetter(text.charAt(start)) || text.charAt(start) == '_');
        return starts ? endOfNameParts(text, start, limit, allowsHyphens) : start;
    }

    private static int endOfNameParts(String text, int start, int limit, boolean allowsHyphens) {
        int end = start;
        while (end < limit && (isNamePart(text.charAt(end)) || (allowsHyphens && text.charAt(end) == '-'))) {
            end++;
        }
        return end;
    }

    private static boolean isNamePart(int c) {
        return c == '_' || (c != Cursor.END && Character.isLetterOrDigit(c));
    }
}
