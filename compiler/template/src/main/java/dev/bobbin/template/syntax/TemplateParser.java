package dev.bobbin.template.syntax;

import dev.bobbin.template.misc.ErrorType;
import dev.bobbin.template.syntax.Token.Kind;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads the text, tags, conditionals and regions of a template, and applies the rules for dropping blanks. */
public final class TemplateParser {
    private final Passage body;
    private final Problems problems;
    private final Tokens tokens;
    private final ExpressionParser expressions;

    private TemplateParser(Passage body, Delimiters delimiters, Problems problems) {
        this.body = body;
        this.problems = problems;
        this.tokens = new Tokens(Lexer.of(body, delimiters, problems));
        this.expressions = new ExpressionParser(tokens, this);
    }

    /** The elements of a template, or null if it has a syntax error, which is reported. */
    public static @Nullable List<Element> parse(Passage body, Delimiters delimiters, Problems problems) {
        TemplateParser parser = new TemplateParser(body, delimiters, problems);
        try {
            List<Element> content = parser.content();
            if (!parser.tokens.is(0, Kind.END)) {
                Token stray = parser.tokens.peek(parser.tokens.is(0, Kind.INDENT) ? 2 : 1);
                throw new SyntaxError(stray.at(), "'" + stray.text() + "' belongs to nothing that is open");
            }
            return content;
        } catch (SyntaxError e) {
            problems.report(ErrorType.SYNTAX_ERROR, body.position(e.offset), e.reason);
            return null;
        }
    }

    /** Elements up to whatever closes them, less the blanks before that. */
    List<Element> content() {
        tokens.descend();
        List<Element> elements = new ArrayList<>();
        while (!closes(tokens.is(0, Kind.INDENT) ? 1 : 0)) {
            element(elements);
        }
        tokens.ascend();
        return elements;
    }

    private boolean closes(int ahead) {
        return switch (tokens.peek(ahead).kind()) {
            case END, RIGHT_BRACE -> true;
            case OPEN ->
                switch (tokens.peek(ahead + 1).kind()) {
                    case ELSEIF, ELSE, ENDIF, REGION_END -> true;
                    default -> false;
                };
            default -> false;
        };
    }

    private void element(List<Element> into) {
        int start = tokens.peek(0).at();
        Token indent = tokens.is(0, Kind.INDENT) ? tokens.next() : null;
        if (tokens.is(0, Kind.COMMENT) && tokens.is(1, Kind.NEWLINE) && startsLine(start)) {
            tokens.next();
            tokens.next();
            return;
        }
        boolean isConditional = tokens.is(0, Kind.OPEN) && tokens.is(1, Kind.IF);
        boolean isRegion = tokens.is(0, Kind.OPEN) && tokens.is(1, Kind.AT) && tokens.is(3, Kind.CLOSE);
        if (isConditional || isRegion) {
            into.add(block(isConditional, indent));
            return;
        }
        Token token = tokens.next();
        Element element = switch (token.kind()) {
            case TEXT -> new Element.Text(token.at(), token.text());
            case NEWLINE -> new Element.Newline(token.at());
            case OPEN -> write(token.at());
            default -> null;
        };
        if (indent != null) {
            into.add(new Element.Indented(start, indent.text(), element == null ? List.of() : List.of(element)));
        } else if (element != null) {
            into.add(element);
        }
    }

    private boolean startsLine(int offset) {
        return offset == 0 || body.text().charAt(offset - 1) == '\n';
    }

    private Element block(boolean isConditional, @Nullable Token indent) {
        int start = tokens.next().at();
        tokens.next();
        Expression condition = isConditional ? condition() : null;
        String region = isConditional
                ? ""
                : tokens.expect(Kind.NAME, "the name of a region").text();
        close();
        boolean keepsIndent = !tokens.is(0, Kind.NEWLINE);
        Element block =
                condition != null ? conditional(start, condition) : new Element.Region(start, region, content());
        if (!acceptTag(isConditional ? Kind.ENDIF : Kind.REGION_END)) {
            throw tokens.unexpected(isConditional ? "endif" : "@end");
        }
        close();
        // The search ends at the token itself, which is a newline.
        if (tokens.is(0, Kind.NEWLINE)
                && body.text().indexOf('\n', start) < tokens.peek(0).at()) {
            tokens.next();
        }
        return indent != null && keepsIndent ? new Element.Indented(indent.at(), indent.text(), List.of(block)) : block;
    }

    private Element conditional(int start, Expression first) {
        List<Element.Branch> branches = new ArrayList<>();
        branches.add(new Element.Branch(start, first, content()));
        while (acceptTag(Kind.ELSEIF)) {
            Expression condition = condition();
            close();
            branches.add(new Element.Branch(condition.at(), condition, content()));
        }
        List<Element> otherwise = null;
        if (acceptTag(Kind.ELSE)) {
            close();
            otherwise = content();
        }
        return new Element.Conditional(start, branches, otherwise);
    }

    private Expression condition() {
        tokens.expect(Kind.LEFT_PAREN, "'('");
        Expression condition = expressions.condition();
        tokens.expect(Kind.RIGHT_PAREN, "')'");
        return condition;
    }

    /** Takes a tag up to its keyword, with the blanks before it. */
    private boolean acceptTag(Kind keyword) {
        int blanks = tokens.is(0, Kind.INDENT) ? 1 : 0;
        if (!tokens.is(blanks, Kind.OPEN) || !tokens.is(blanks + 1, keyword)) {
            return false;
        }
        tokens.accept(Kind.INDENT);
        tokens.next();
        tokens.next();
        return true;
    }

    private Element write(int at) {
        Expression value = expressions.expression();
        List<Element.Option> options = new ArrayList<>(0);
        if (tokens.accept(Kind.SEMICOLON)) {
            do {
                option(options);
            } while (tokens.accept(Kind.COMMA));
        }
        close();
        return new Element.Write(at, value, options);
    }

    private void option(List<Element.Option> into) {
        Token name = tokens.expect(Kind.NAME, "the name of an option");

        int index = Element.Option.NAMES.indexOf(name.text());
        if (index < 0) {
            problems.report(ErrorType.NO_SUCH_OPTION, body.position(name.at()), name.text());
        }
        if (!tokens.is(0, Kind.EQUALS) && !tokens.is(0, Kind.COMMA) && !tokens.is(0, Kind.CLOSE)) {
            throw tokens.unexpected("'='");
        }
        Expression value = tokens.accept(Kind.EQUALS)
                ? expressions.argument()
                : switch (name.text()) {
                    case "anchor" -> new Expression.Literal(name.at(), "true");
                    case "wrap" -> new Expression.Literal(name.at(), "\n");
                    default -> null;
                };
        if (value == null) {
            problems.report(ErrorType.NO_DEFAULT_VALUE, body.position(name.at()));
        } else if (index >= 0) {
            into.add(new Element.Option(index, value));
        }
    }

    private void close() {
        tokens.expect(Kind.CLOSE, "the end of the tag");
    }
}
