package dev.bobbin.froth.runtime;

import dev.bobbin.backend.Source;
import dev.bobbin.froth.syntax.Operator;
import dev.bobbin.froth.syntax.Symbol;
import dev.bobbin.froth.syntax.Term;
import dev.bobbin.froth.value.Cons;
import dev.bobbin.froth.value.Env;
import dev.bobbin.froth.value.FrothArray;
import dev.bobbin.froth.value.FrothClosure;
import dev.bobbin.froth.value.FrothMap;
import dev.bobbin.froth.value.Nil;
import dev.bobbin.vm.Position;
import dev.bobbin.vm.dialect.Tracer;
import org.jspecify.annotations.Nullable;

/**
 * What a trace shows of values and of evaluated terms. The printer would not do: it sorts maps, and gives a bytecodeval
 * an address, which programs can see.
 */
final class Glimpses {
    private static final int OPERAND_ROOM = 64;
    private static final Position NOWHERE = Position.atByte("<no source>", 0);

    private final StringBuilder out = new StringBuilder();
    private final int room;

    private Glimpses(int room) {
        this.room = room;
    }

    /** The start of a value's text, or null if it is not Froth's. */
    static @Nullable String of(Object value, int room) {
        Glimpses glimpse = new Glimpses(room);
        glimpse.value(value);
        return glimpse.out.length() == 0 ? null : glimpse.out.toString();
    }

    /** Reports the term of a block that is about to be evaluated. */
    static void trace(Term block, boolean isProgram, int index, Env env, Tracer tracer) {
        Term term = block.body[index];
        Operator operator = term.kind == Term.Kind.IDENTIFIER && (term.symbol().bit & env.shadowed) == 0
                ? term.symbol().operator
                : null;
        String mnemonic = switch (term.kind) {
            case IDENTIFIER -> operator == null ? "term:name" : "term:" + operator.text;
            case BINDER -> "term:binder";
            case LITERAL -> "term:literal";
            case APPLY -> "term:!";
            case FUNCTION -> "term:function";
            case GENERATOR -> "term:generator";
            case QUOTE -> "term:quote";
        };
        Glimpses operand = new Glimpses(OPERAND_ROOM);
        if (operator == null && term.kind != Term.Kind.APPLY) {
            operand.term(term);
        }
        Source source = term.source;
        tracer.step(
                isProgram ? "program" : block.kind == Term.Kind.GENERATOR ? "generator" : "function",
                placeOf(block),
                index,
                mnemonic,
                operand.out.toString(),
                placeOf(term),
                source == null ? "" : source.text());
    }

    private static Position placeOf(Term term) {
        return term.source == null ? NOWHERE : term.source.position(term.offset);
    }

    /** Each level writes something before it goes deeper, so the room bounds the depth too. */
    private void value(Object value) {
        if (isFull()) {
            return;
        } else if (value instanceof Long number) {
            out.append(number);
        } else if (value instanceof Symbol string) {
            out.append('"')
                    .append(startOf(string).replace("\\", "\\\\").replace("\"", "\\\""))
                    .append('"');
        } else if (value instanceof Term term) {
            out.append('\'');
            term(term);
        } else if (value instanceof FrothClosure closure) {
            out.append(closure.isSealed ? "<bytecode:" : "<closure:");
            term(closure.function);
            out.append('>');
        } else if (value instanceof FrothArray array) {
            out.append("[ ");
            for (int i = 0; i < array.size() && !isFull(); i++) {
                value(array.get(i));
                out.append(' ');
            }
            out.append(']');
        } else if (value instanceof Cons) {
            list(value);
        } else if (value instanceof FrothMap map) {
            out.append("<map:").append(map.size()).append('>');
        } else if (value instanceof Nil) {
            out.append('.');
        }
    }

    private void list(Object first) {
        out.append("( ");
        Object rest = first;
        while (rest instanceof Cons cons && !isFull()) {
            value(cons.head);
            out.append(' ');
            rest = cons.tail;
        }
        value(rest);
        out.append(" )");
    }

    private void term(Term term) {
        if (isFull()) {
            return;
        }
        switch (term.kind) {
            case IDENTIFIER -> out.append(startOf(term.symbol()));
            case BINDER -> out.append('/').append(startOf(term.symbol()));
            case LITERAL -> value(term.unwrapped());
            case APPLY -> out.append('!');
            case QUOTE -> value(term.body[0]);
            case FUNCTION, GENERATOR -> {
                out.append(term.kind == Term.Kind.FUNCTION ? "{ " : "[ ");
                for (int i = 0; i < term.body.length && !isFull(); i++) {
                    term(term.body[i]);
                    out.append(' ');
                }
                out.append(term.kind == Term.Kind.FUNCTION ? '}' : ']');
            }
        }
    }

    private String startOf(Symbol symbol) {
        return symbol.text.substring(0, Math.min(symbol.text.length(), room));
    }

    private boolean isFull() {
        return out.length() >= room;
    }
}
