package dev.bobbin.froth.value;

import dev.bobbin.froth.syntax.Symbol;
import dev.bobbin.froth.syntax.Term;
import dev.bobbin.vm.Meter;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Gives values as text: in the display form of {@code print}, or the source form of {@code write}. */
public final class Printer {
    private static final int CHUNK = 1 << 12;

    private final Bytecodes bytecodes;
    private final Meter meter;
    private final StringBuilder text = new StringBuilder();

    /** What is still to be printed, next first: a Java string as it is, an iterator over more, or a value. */
    private final Deque<Object> pending = new ArrayDeque<>();

    private final boolean asSource;

    /** A term within another, which has no quote of its own. */
    private record Inner(Term term) {}

    private Printer(boolean asSource, Bytecodes bytecodes, Meter meter) {
        this.asSource = asSource;
        this.bytecodes = bytecodes;
        this.meter = meter;
    }

    /** Passes the text of a value to {@code out}, a piece at a time. */
    public static void print(
            Object value, boolean asSource, Bytecodes bytecodes, Meter meter, Consumer<CharSequence> out) {
        Printer printer = new Printer(asSource, bytecodes, meter);
        printer.pending.push(value);
        while (!printer.pending.isEmpty()) {
            meter.charge(1, 0);
            printer.step(printer.pending.pop());
            if (printer.text.length() >= CHUNK || printer.pending.isEmpty()) {
                out.accept(printer.text);
                printer.text.setLength(0);
            }
        }
    }

    private void step(Object next) {
        if (next instanceof String || next instanceof Long) {
            text.append(next);
        } else if (next instanceof Iterator<?> rest) {
            if (rest.hasNext()) {
                then(rest.next(), rest);
            }
        } else if (next instanceof Symbol string) {
            text.append(asSource ? quoted(string.text) : string.text);
        } else if (next instanceof Inner inner) {
            term(inner.term);
        } else if (next instanceof Term term) {
            then(asSource ? "'" : "", new Inner(term));
        } else if (next instanceof FrothClosure closure && closure.isSealed) {
            text.append("<bytecode:")
                    .append(bytecodes.routineOf(closure, meter).address())
                    .append('>');
        } else if (next instanceof FrothClosure closure) {
            then("<closure:", asSource ? new Inner(closure.function) : spaced(closure.function), ">");
        } else if (asSource) {
            source(next);
        } else if (next instanceof FrothArray array) {
            then(array.asList().iterator());
        } else if (next instanceof Cons cons) {
            then(cons.head, cons.tail);
        } else if (next instanceof FrothMap map) {
            text.append("<map:").append(map.size()).append('>');
        }
    }

    private void source(Object next) {
        if (next instanceof FrothArray array) {
            then("[ ", spaced(array.asList().stream()), "]");
        } else if (next instanceof Cons cons) {
            then(cons.tail, " ", cons.head, " ,");
        } else if (next instanceof FrothMap map) {
            meter.charge(map.size(), 0);
            List<FrothMap.Entry> entries = map.entries();
            entries.sort(Comparator.comparing(entry -> entry.key().text));
            then("$", entries.iterator());
        } else if (next instanceof FrothMap.Entry entry) {
            then(" ", entry.value(), " '" + entry.key().text + " :");
        } else {
            text.append('.');
        }
    }

    private void term(Term term) {
        switch (term.kind) {
            case IDENTIFIER -> text.append(term.symbol().text);
            case BINDER -> text.append('/').append(term.symbol().text);
            case LITERAL -> then(term.unwrapped());
            case APPLY -> text.append('!');
            case QUOTE -> then("'", new Inner(term.body[0]));
            case FUNCTION -> then("{ ", spaced(term), "}");
            case GENERATOR -> then("[ ", spaced(term), "]");
        }
    }

    private static Iterator<?> spaced(Term block) {
        return spaced(Arrays.stream(block.body).map(Inner::new));
    }

    private static Iterator<?> spaced(Stream<?> items) {
        return items.map(item -> List.of(item, " ").iterator()).iterator();
    }

    private void then(Object... parts) {
        for (int i = parts.length - 1; i >= 0; i--) {
            pending.push(parts[i]);
        }
    }

    private static String quoted(String raw) {
        return '"'
                + raw.replace("\\", "\\\\")
                        .replace("\"", "\\\"")
                        .replace("\n", "\\n")
                        .replace("\t", "\\t")
                        .replace("\r", "\\r")
                + '"';
    }
}
