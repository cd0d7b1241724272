package dev.bobbin.template.syntax;

import dev.bobbin.template.syntax.Expression.Actuals;
import dev.bobbin.template.syntax.Expression.Step;
import dev.bobbin.template.syntax.Token.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;

/** Reads what stands between two delimiters. */
final class ExpressionParser {
    private static final Set<String> FUNCTIONS =
            Set.of("first", "last", "rest", "trunc", "strip", "trim", "length", "strlen", "reverse");

    private final Tokens tokens;
    private final TemplateParser templates;

    /** Anywhere within a condition, parentheses group and do not render. */
    private int openConditions;

    ExpressionParser(Tokens tokens, TemplateParser templates) {
        this.tokens = tokens;
        this.templates = templates;
    }

    /** An expression with any maps, alternations and zips. */
    Expression expression() {
        Expression value = member();
        int start = value.at();
        if (tokens.is(0, Kind.COMMA)) {
            List<Expression> lists = new ArrayList<>(List.of(value));
            while (tokens.accept(Kind.COMMA)) {
                lists.add(member());
            }
            int colon = tokens.expect(Kind.COLON, "':' and a template to apply").at();
            Expression template = applied();
            value = new Expression.Zip(tokens.is(0, Kind.COLON) ? colon : start, lists, template);
        }
        List<Step> steps = new ArrayList<>(0);
        while (tokens.is(0, Kind.COLON)) {
            steps.add(new Expression.Mapping(tokens.next().at(), separated(this::applied)));
        }
        return steps.isEmpty() ? value : new Expression.Chain(start, value, steps);
    }

    /** An expression that a comma ends. */
    Expression argument() {
        Expression value = member();
        return tokens.is(0, Kind.COLON)
                ? chain(value, List.of(new Expression.Mapping(tokens.next().at(), List.of(applied()))))
                : value;
    }

    Expression condition() {
        openConditions++;
        Expression condition = logic(Kind.OR, () -> logic(Kind.AND, this::negation));
        openConditions--;
        return condition;
    }

    private Expression logic(Kind operator, Supplier<Expression> operand) {
        Expression first = operand.get();
        List<Step> steps = new ArrayList<>(0);
        while (tokens.is(0, operator)) {
            steps.add(new Expression.Logic(tokens.next().at(), operator == Kind.AND, operand.get()));
        }
        return chain(first, steps);
    }

    private Expression negation() {
        if (!tokens.is(0, Kind.NOT)) {
            return member();
        }
        tokens.descend();
        Expression negated = new Expression.Not(tokens.next().at(), negation());
        tokens.ascend();
        return negated;
    }

    private Expression member() {
        tokens.descend();
        Expression value = callOrPrimary();
        List<Step> steps = new ArrayList<>(0);
        while (tokens.is(0, Kind.DOT)) {
            int dot = tokens.next().at();
            steps.add(
                    tokens.is(0, Kind.LEFT_PAREN)
                            ? new Expression.ComputedMember(dot, parenthesized(this::expression))
                            : new Expression.Member(dot, name("the name of a property")));
        }
        tokens.ascend();
        return chain(value, steps);
    }

    private Expression callOrPrimary() {
        Token first = tokens.peek(0);
        if (tokens.is(0, Kind.NAME) && tokens.is(1, Kind.LEFT_PAREN) && FUNCTIONS.contains(first.text())) {
            return new Expression.BuiltIn(first.at(), tokens.next().text(), parenthesized(this::expression));
        }
        if (tokens.is(0, Kind.SLASH)
                || (tokens.is(0, Kind.NAME) && (tokens.is(1, Kind.LEFT_PAREN) || tokens.is(1, Kind.SLASH)))) {
            return call();
        }
        if (tokens.is(0, Kind.AT) || tokens.is(0, Kind.SUPER)) {
            boolean isRegion = tokens.accept(Kind.AT);
            boolean isSuper = tokens.accept(Kind.SUPER);
            if (isSuper) {
                tokens.expect(Kind.DOT, "'.'");
            }
            String name = name(isRegion ? "the name of a region" : "the name of a template");
            Actuals arguments = parenthesized(() -> isRegion ? Actuals.NONE : actuals());
            return new Expression.Call(first.at(), name, isSuper, isRegion, arguments);
        }
        return switch (first.kind()) {
            case NAME -> new Expression.Attribute(first.at(), tokens.next().text());
            case STRING -> new Expression.Literal(first.at(), tokens.next().text());
            case TRUE, FALSE -> new Expression.Truth(first.at(), tokens.next().kind() == Kind.TRUE);
            case LEFT_BRACE -> subtemplate();
            case LEFT_BRACKET -> list();
            case LEFT_PAREN -> openConditions > 0 ? grouped(first.at(), parenthesized(this::condition)) : rendered();
            default -> throw tokens.unexpected("an expression");
        };
    }

    /** StringTemplate places the last operation within parentheses at the opening one. */
    private static Expression grouped(int at, Expression inner) {
        if (inner instanceof Expression.Attribute attribute) {
            return new Expression.Attribute(at, attribute.name());
        } else if (inner instanceof Expression.Call call) {
            return new Expression.Call(at, call.name(), call.isSuper(), call.isRegion(), call.arguments());

        } else if (inner instanceof Expression.Chain chain) {
            return new Expression.Chain(at, chain.first(), chain.steps());
        }
        return inner;
    }

    private Expression rendered() {
        int at = tokens.peek(0).at();
        Expression value = parenthesized(this::expression);
        return tokens.is(0, Kind.LEFT_PAREN) ? indirectCall(at, value) : new Expression.Rendered(at, value);
    }

    private Expression indirectCall(int at, Expression name) {
        return new Expression.IndirectCall(at, name, parenthesized(this::positional));
    }

    /** What may stand after a colon. */
    private Expression applied() {
        tokens.descend();
        Expression template = switch (tokens.peek(0).kind()) {
            case LEFT_BRACE -> subtemplate();
            case LEFT_PAREN -> indirectCall(tokens.peek(0).at(), parenthesized(this::expression));
            default -> call();
        };
        tokens.ascend();
        return template;
    }

    private Expression call() {
        int at = tokens.peek(0).at();
        StringBuilder path = new StringBuilder(tokens.accept(Kind.SLASH) ? "/" : "").append(name("a template"));
        while (tokens.accept(Kind.SLASH)) {
            path.append('/').append(name("the name of a template"));
        }
        return new Expression.Call(at, path.toString(), false, false, parenthesized(this::actuals));
    }

    private Actuals actuals() {
        if (!tokens.is(0, Kind.ELLIPSIS) && !(tokens.is(0, Kind.NAME) && tokens.is(1, Kind.EQUALS))) {
            return new Actuals(positional(), List.of(), false);
        }
        List<String> names = new ArrayList<>();
        List<Expression> values = new ArrayList<>();
        do {
            if (tokens.accept(Kind.ELLIPSIS)) {
                return new Actuals(values, names, true);
            }
            names.add(name("the name of an argument"));
            tokens.expect(Kind.EQUALS, "'=', since named and positional arguments do not mix");
            values.add(argument());
        } while (tokens.accept(Kind.COMMA));
        return new Actuals(values, names, false);
    }

    private List<Expression> positional() {
        return tokens.is(0, Kind.RIGHT_PAREN) ? List.of() : separated(this::argument);
    }

    private Expression list() {
        int at = tokens.next().at();
        List<Expression> items = tokens.is(0, Kind.RIGHT_BRACKET) ? List.of() : separated(this::listItem);
        tokens.expect(Kind.RIGHT_BRACKET, "']'");
        return new Expression.ListOf(at, items);
    }

    private Expression listItem() {
        boolean omitted = tokens.is(0, Kind.COMMA) || tokens.is(0, Kind.RIGHT_BRACKET);
        return omitted ? new Expression.Omitted(tokens.peek(0).at()) : argument();
    }

    private Expression subtemplate() {
        int at = tokens.next().at();
        List<String> parameters = tokens.is(0, Kind.NAME) ? separated(() -> name("a parameter")) : List.of();
        tokens.accept(Kind.BAR);
        List<Element> content = templates.content();
        tokens.accept(Kind.INDENT);
        tokens.expect(Kind.RIGHT_BRACE, "'}'");
        return new Expression.Subtemplate(at, parameters, content);
    }

    private <T> T parenthesized(Supplier<T> inner) {
        tokens.expect(Kind.LEFT_PAREN, "'('");
        T value = inner.get();
        tokens.expect(Kind.RIGHT_PAREN, "')'");
        return value;
    }

    private <T> List<T> separated(Supplier<T> item) {
        List<T> items = new ArrayList<>(2);
        do {
            items.add(item.get());
        } while (tokens.accept(Kind.COMMA));
        return items;
    }

    private String name(String what) {
        return tokens.expect(Kind.NAME, what).text();
    }

    private static Expression chain(Expression first, List<Step> steps) {
        return steps.isEmpty() ? first : new Expression.Chain(first.at(), first, steps);
    }
}
