package dev.bobbin.tcl.value;

import dev.bobbin.vm.ValueText;
import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** The start of a value, for a trace. It shows the form that the value has, since to ask for its text gives it one. */
public final class Glimpse {
    private static final int MOST_BITS = 1024;

    private final StringBuilder out = new StringBuilder();
    private final int room;

    private Glimpse(int room) {
        this.room = room;
    }

    /** A text that is right for its first {@code room} characters. */
    public static String of(Value value, int room) {
        Glimpse glimpse = new Glimpse(room);
        glimpse.write(value);
        return glimpse.out.toString();
    }

    private void write(Value value) {
        if (value instanceof Text text) {
            out.append('"')
                    .append(text.start(room).replace("\\", "\\\\").replace("\"", "\\\""))
                    .append('"');
        } else if (value instanceof IntValue integer) {
            out.append(integer.value);
        } else if (value instanceof DoubleValue real) {
            out.append(ValueText.of(real.value));
            out.append(real.value == Math.rint(real.value) && Math.abs(real.value) < 1e21 ? ".0" : "");
        } else if (value instanceof BigValue big) {
            int bits = big.value.bitLength();
            out.append(bits <= MOST_BITS ? big.value.toString() : "<integer of " + bits + " bits>");
        } else if (value instanceof TclList list) {
            writeItems("list", list.size(), list::peek);
        } else if (value instanceof TclDict dict) {
            List<Value> pairs = dict.peek(room);
            writeItems("dict", 2 * dict.size(), index -> index < pairs.size() ? pairs.get(index) : null);
        } else {
            out.append("<script>");
        }
    }

    /** Each level writes something before it goes deeper, so the room bounds the depth too. */
    private void writeItems(String kind, int size, IntFunction<@Nullable Value> items) {
        out.append(kind).append('(');
        for (int i = 0; i < size && out.length() < room; i++) {
            Value item = items.apply(i);
            out.append(i > 0 ? " " : "");
            if (item == null) {
                out.append("...");
                break;
            }
            write(item);
        }
        out.append(')');
    }
}
