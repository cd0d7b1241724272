package dev.bobbin.froth.runtime;

import dev.bobbin.froth.syntax.Operator;
import dev.bobbin.froth.syntax.Symbol;
import dev.bobbin.froth.syntax.Symbols;
import dev.bobbin.froth.syntax.Term;
import dev.bobbin.froth.value.Faults;
import dev.bobbin.froth.value.FrothArray;
import dev.bobbin.froth.value.Stacks;
import dev.bobbin.vm.Meter;
import java.util.Arrays;

/** The operators that take terms and names apart and put them together. Each has one operand. */
final class TermOperators {
    private TermOperators() {}

    static Term.Kind kindTestedBy(Operator test) {
        return switch (test) {
            case IS_IDENT -> Term.Kind.IDENTIFIER;
            case IS_BINDER -> Term.Kind.BINDER;
            case IS_FUNC -> Term.Kind.FUNCTION;
            case IS_GEN -> Term.Kind.GENERATOR;
            case IS_QUOTE -> Term.Kind.QUOTE;
            case IS_APPLY -> Term.Kind.APPLY;
            default -> Term.Kind.LITERAL;
        };
    }

    static Object apply(Operator operator, Object value, Symbols symbols, Meter meter) {
        meter.charge(0, Term.BYTES);
        return switch (operator) {
            case UNWRAP -> unwrap(value);
            case WRAP -> wrap(value);
            case INTERN -> (long) symbolIn(value).id;
            case ID_TO_STRING -> symbolWith(value, symbols);
            case ID_TO_IDENT -> symbolWith(value, symbols).identifier();
            case ID_TO_BINDER -> Term.named(Term.Kind.BINDER, symbolWith(value, symbols), null, 0);
            case IS_OPERATOR -> Stacks.flag(arityOf(value) >= 0);
            case ARITY -> {
                if (arityOf(value) < 0) {
                    throw Faults.type("operator", value);
                }
                yield arityOf(value);
            }
            default -> block(operator == Operator.MAKE_FUNC ? Term.Kind.FUNCTION : Term.Kind.GENERATOR, value, meter);
        };
    }

    private static Object unwrap(Object value) {
        if (value instanceof Term term && (term.kind == Term.Kind.LITERAL || term.kind == Term.Kind.QUOTE)) {
            return term.unwrapped();
        }
        throw Faults.type("quoted value or quoted term", value);
    }

    private static Term wrap(Object value) {
        if (value instanceof Long number) {
            return Term.number(number, null, 0);
        } else if (value instanceof Symbol string) {
            return Term.named(Term.Kind.LITERAL, string, null, 0);
        }
        return Term.of(Term.Kind.QUOTE, null, 0, Faults.as(Term.class, "int, string, or quoted term", value));
    }

    private static Symbol symbolIn(Object value) {
        if (value instanceof Term term && (term.kind == Term.Kind.IDENTIFIER || term.kind == Term.Kind.BINDER)) {
            return term.symbol();
        }
        return Faults.as(Symbol.class, "string, identifier, or binder", value);
    }

    private static Symbol symbolWith(Object id, Symbols symbols) {
        return symbols.get(Faults.index(Faults.as(Long.class, "int", id), symbols.size()));
    }

    /** The arity of the operator that a quoted identifier names, or -1. */
    private static long arityOf(Object value) {
        Symbol name = Faults.name("identifier", value);
        return name.operator != null ? name.operator.arity : name.extension != null ? name.extension.arity() : -1;
    }

    private static Term block(Term.Kind kind, Object value, Meter meter) {
        FrothArray terms = Faults.as(FrothArray.class, "array", value);
        meter.charge(terms.size(), (long) terms.size() * Integer.BYTES);
        Term[] body = new Term[terms.size()];
        Arrays.setAll(body, i -> Faults.as(Term.class, "term", terms.get(i)));
        return Term.of(kind, null, 0, body);
    }
}
