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

/** Gives values as text: in the display form of {@code print}, or the source form of {@code write}. */
public final class Printer {
    private static final int CHUNK = 1 << 12;
    private static final int BYTES_PER_PENDING = 8;
    private static final int BYTES_PER_OPEN_VALUE = 256;

    private final Bytecodes bytecodes;
    private final Meter meter;
    private final Scratch scratch;
    private final StringBuilder text = new StringBuilder();

    /** What is still to be printed, next first: a Java string as it is, the rest of a value, or a value. */
    private final Deque<Object> pending = new ArrayDeque<>();

    private final boolean asSource;

    /** A term within another, which has no quote of its own. */
    private record Inner(Term term) {}

    /** What is left of an array, a map or a block, and the bytes that it takes to know that. */
    private record Rest(Iterator<?> items, String after, long bytes) {}

    private Printer(boolean asSource, Bytecodes bytecodes, Meter meter) {
        this.asSource = asSource;
        this.bytecodes = bytecodes;
        this.meter = meter;
        this.scratch = new Scratch(meter);
    }

    /** Passes the text of a value to {@code out}, a piece at a time. */
    public static void print(
            Object value, boolean asSource, Bytecodes bytecodes, Meter meter, Consumer<CharSequence> out) {
        Printer printer = new Printer(asSource, bytecodes, meter);
        printer.then(value);
        while (!printer.pending.isEmpty()) {
            meter.charge(1, 0);
            printer.scratch.release(BYTES_PER_PENDING);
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
        } else if (next instanceof Rest rest) {
            if (rest.items.hasNext()) {
                then(rest.items.next(), rest.after, rest);
            } else {
                scratch.release(rest.bytes);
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
            then(rest(array.asList().iterator(), "", 0));
        } else if (next instanceof Cons cons) {
            then(cons.head, cons.tail);
        } else if (next instanceof FrothMap map) {
            text.append("<map:").append(map.size()).append('>');
        }
    }

    private void source(Object next) {
        if (next instanceof FrothArray array) {
            then("[ ", rest(array.asList().iterator(), " ", 0), "]");
        } else if (next instanceof Cons cons) {
            then(cons.tail, " ", cons.head, " ,");
        } else if (next instanceof FrothMap map) {
            meter.charge(map.size(), 0);
            List<FrothMap.Entry> entries = map.entries();
            entries.sort(Comparator.comparing(entry -> entry.key().text));
            then("$", rest(entries.iterator(), "", map.size()));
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

    private Rest spaced(Term block) {
        return rest(Arrays.stream(block.body).map(Inner::new).iterator(), " ", 0);
    }

    private Rest rest(Iterator<?> items, String after, int copied) {
        Rest rest = new Rest(items, after, BYTES_PER_OPEN_VALUE + (long) Integer.BYTES * copied);
        scratch.charge(0, rest.bytes);
        return rest;
    }

    private void then(Object... parts) {
        scratch.charge(0, (long) BYTES_PER_PENDING * parts.length);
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
