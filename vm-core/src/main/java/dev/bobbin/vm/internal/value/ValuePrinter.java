package dev.bobbin.vm.internal.value;

import dev.bobbin.vm.HostCall;
import dev.bobbin.vm.ValueArray;
import dev.bobbin.vm.ValueText;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** Writes values as text, without recursion, so that arrays may nest to any depth or hold themselves. */
public final class ValuePrinter {
    private final Consumer<String> out;
    private final Deque<OpenList> open = new ArrayDeque<>();
    private final Set<Object> enclosing = Collections.newSetFromMap(new IdentityHashMap<>());

    private ValuePrinter(Consumer<String> out) {
        this.out = out;
    }

    /** The host function {@code print}. */
    public static void printLine(HostCall call) {
        write(call.valueAt(0), call::write);
        call.write("\n");
    }

    /** Writes {@code value} in pieces. */
    public static void write(@Nullable Object value, Consumer<String> out) {
        ValuePrinter printer = new ValuePrinter(out);
        printer.begin(value);
        while (!printer.open.isEmpty()) {
            printer.advance(printer.open.element());
        }
    }

    private void begin(@Nullable Object value) {
        if (value instanceof ValueArray array) {
            beginList(array, array.length(), array::get);
        } else if (value instanceof List<?> list) {
            beginList(list, list.size(), list::get);
        } else if (value instanceof Map.Entry<?, ?> entry) {
            beginList(entry, 2, i -> i == 0 ? entry.getKey() : entry.getValue());
        } else {
            out.accept(value instanceof Double number ? ValueText.of(number) : String.valueOf(value));
        }
    }

    private void beginList(Object list, int length, IntFunction<@Nullable Object> items) {
        if (enclosing.add(list)) {
            out.accept("[");
            open.push(new OpenList(list, length, items));
        } else {
            out.accept("[...]");
        }
    }

    private void advance(OpenList list) {
        if (list.next == list.length) {
            out.accept("]");
            enclosing.remove(open.pop().identity);
            return;
        }
        if (list.next > 0) {
            out.accept(", ");
        }
        begin(list.items.apply(list.next++));
    }

    private static final class OpenList {
        final Object identity;
        final int length;
        final IntFunction<@Nullable Object> items;
        int next;

        OpenList(Object identity, int length, IntFunction<@Nullable Object> items) {
            this.identity = identity;
            this.length = length;
            this.items = items;
        }
    }
}
