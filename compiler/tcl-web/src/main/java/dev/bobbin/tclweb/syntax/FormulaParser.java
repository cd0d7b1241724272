package dev.bobbin.tclweb.syntax;

import dev.bobbin.tcl.syntax.Expression;
import dev.bobbin.tcl.syntax.ExpressionParser;
import dev.bobbin.tcl.value.TclError;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Reads an expression. Its operands are words of this language, and the rest is left to Tcl's parser. */
final class FormulaParser {
    private static final Pattern MARK_AND_QUOTE = Pattern.compile("(?s)( at _@_)?\n.*");

    private final Cursor in;
    private final WordParser words;

    FormulaParser(Cursor in, WordParser words) {
        this.in = in;
        this.words = words;
    }

    /** The argument of {@code expr}. One word that is not in braces stays a word: its value is the expression. */
    Word ofExpr(boolean isNested) {
        boolean isBraced = in.peek() == '{';
        Word formula = toEndOfCommand(isNested);
        return !isBraced
                        && formula instanceof Word.Formula parsed
                        && parsed.expression() instanceof Expression.Operand
                        && parsed.operands().size() == 1
                ? parsed.operands().get(0)
                : formula;
    }

    /** All the rest of a command, without any braces around the whole of it. */
    Word toEndOfCommand(boolean isNested) {
        int start = in.at;
        if (in.peek() == '{') {
            in.at = in.closingBrace() + 1;
            in.skipBlanks(isNested);
            if (in.peek() == '{') {
                throw in.error(in.at, Parser.NO_BRACES);
            }
            boolean isWhole = in.endsCommand(isNested);
            in.at = start;
            if (isWhole) {
                return braced();
            }
        }
        return read(isNested);
    }

    Word braced() {
        int outer = in.enterBraces();
        Word formula = read(true);
        if (in.peek() != Cursor.END) {
            throw in.error(in.at, "this bracket closes nothing");
        }
        in.leaveBraces(outer);
        return formula;
    }

    private Word read(boolean isNested) {
        int start = in.at;
        List<Word> operands = new ArrayList<>();
        StringBuilder text = new StringBuilder();
        while (!in.endsCommand(isNested)) {
            int c = in.peek();
            if (c == '"' || c == '{' || c == '[' || words.startsVariable()) {
                text.append(" $").append(operands.size()).append(' ');
                operands.add(operand(c));
            } else if (in.endsWord(isNested)) {
                text.append(' ');
                in.skipBlanks(isNested);
            } else if (c == '$') {
                throw in.error(in.at, "a variable's name must follow '$'");
            } else {
                text.append(in.text.charAt(in.at++));
            }
        }
        try {
            return new Word.Formula(start, ExpressionParser.parse(text.toString(), 0, text.length(), 0), operands);
        } catch (TclError malformed) {
            String reason = MARK_AND_QUOTE.matcher(malformed.result.text()).replaceFirst("");
            String advice = reason.startsWith("invalid bareword") ? "; write '$' before a variable, or quote text" : "";
            throw in.error(start, reason + " in this expression" + advice);
        }
    }

    private Word operand(int first) {
        return switch (first) {
            case '"' -> words.quoted();
            case '{' -> words.braced();
            case '[' -> words.bracket();
            default -> words.variable(false);
        };
    }
}
