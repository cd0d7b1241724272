package dev.bobbin.vm.watch;

import dev.bobbin.vm.ValueText;
import dev.bobbin.vm.dialect.Dialect;
import dev.bobbin.vm.internal.run.ClosureValue;
import dev.bobbin.vm.internal.value.ArrayValue;
import dev.bobbin.vm.internal.value.Slots;
import dev.bobbin.vm.internal.value.Tag;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** Shows the start of values, in bounded time. It calls no method that a host or a script could have written. */
final class Glimpse {
    /** The most characters of one value. */
    private static final int ROOM = 40;

    /** The most values of one stack. */
    private static final int DEPTH = 8;

    private static final int MOST_BITS = 1024;

    private final Function<Object, @Nullable String> hostValues;

    Glimpse(Function<Object, @Nullable String> hostValues) {
        this.hostValues = hostValues;
    }

    /** The top of a stack, from the text of each value by its index from the bottom. */
    static String stack(int depth, IntFunction<String> values) {
        StringJoiner text = new StringJoiner(", ", "[", "]");
        if (depth > DEPTH) {
            text.add("(" + (depth - DEPTH) + " more)");
        }
        for (int i = Math.max(0, depth - DEPTH); i < depth; i++) {
            text.add(values.apply(i));
        }
        return text.toString();
    }

    String slots(Dialect dialect, Slots slots, int base, int depth) {
        return stack(depth, index -> {
            int slot = base + index;
            byte tag = slots.tags[slot];
            StringBuilder text = new StringBuilder();
            write(tag == Tag.REFERENCE ? slots.references[slot] : Tag.box(tag, slots.bits[slot]), dialect, text);
            return shorten(text.toString());
        });
    }

    /** Each level writes something before it goes deeper, so the room bounds the depth too. */
    private void write(@Nullable Object value, Dialect dialect, StringBuilder out) {
        if (out.length() > ROOM) {
            return;
        }
        Class<?> type = value == null ? Void.class : value.getClass();
        if (value instanceof ArrayValue array) {
            writeItems(array.length(), array::get, dialect, out);
        } else if (value instanceof List<?> list && type == ArrayList.class) {
            writeItems(list.size(), list::get, dialect, out);
        } else if (value instanceof Map<?, ?> map && type == LinkedHashMap.class) {
            writeEntries(map, dialect, out);
        } else if (value instanceof Map<?, ?> map && type == HashMap.class) {
            // To find its first entry may take as long as its table is.
            out.append("<map of ").append(map.size()).append('>');
        } else {
            out.append(value == null ? "null" : atom(value, dialect));
        }
    }

    private void writeItems(int size, IntFunction<@Nullable Object> items, Dialect dialect, StringBuilder out) {
        out.append('[');
        for (int i = 0; i < size && out.length() <= ROOM; i++) {
            write(items.apply(i), dialect, out.append(i > 0 ? ", " : ""));
        }
        out.append(']');
    }

    private void writeEntries(Map<?, ?> map, Dialect dialect, StringBuilder out) {
        String separator = "";
        out.append('{');
        for (Map.Entry<?, ?> entry : map.entrySet()) {
            if (out.length() > ROOM) {
                break;
            }
            write(entry.getKey(), dialect, out.append(separator));
            write(entry.getValue(), dialect, out.append(": "));
            separator = ", ";
        }
        out.append('}');
    }

    private String atom(Object value, Dialect dialect) {
        if (value instanceof String text) {
            String start = text.substring(0, Math.min(text.length(), ROOM));
            return '"' + start.replace("\\", "\\\\").replace("\"", "\\\"") + '"';
        } else if (value instanceof Double real) {
            String digits = ValueText.of(real);
            return digits.chars().allMatch(c -> c == '-' || Character.isDigit(c)) ? digits + ".0" : digits;
        } else if (value instanceof Long || value instanceof Integer || value instanceof Boolean) {
            return value.toString();
        } else if (value instanceof BigInteger big && value.getClass() == BigInteger.class) {
            return big.bitLength() <= MOST_BITS ? big + "n" : "<integer of " + big.bitLength() + " bits>";
        } else if (value instanceof ClosureValue function) {
            return "<function " + shorten(function.name()) + ">";
        }
        String text = dialect.describe(value, ROOM + 1);
        text = text != null ? text : hostValues.apply(value);
        return text != null
                ? text.substring(0, Math.min(text.length(), ROOM + 1))
                : "<" + value.getClass().getSimpleName() + ">";
    }

    static String shorten(String text) {
        return shorten(text, ROOM);
    }

    /** At most so many of a text's characters, escaped, and then dots if it has more. */
    static String shorten(String text, int room) {
        if (text.length() <= room) {
            return escape(text);
        }
        int end = Character.isHighSurrogate(text.charAt(room - 1)) ? room - 1 : room;
        return escape(text.substring(0, end)) + "...";
    }

    /** A text with nothing left in it that a terminal would obey. */
    static String escape(String text) {
        StringBuilder out = new StringBuilder();
        text.codePoints().forEach(c -> {
            switch (Character.getType(c)) {
                case Character.CONTROL,
                        Character.FORMAT,
                        Character.SURROGATE,
                        Character.LINE_SEPARATOR,
                        Character.PARAGRAPH_SEPARATOR -> out.append(escapeOf(c));
                default -> out.appendCodePoint(c);
            }
        });
        return out.toString();
    }

    private static String escapeOf(int codePoint) {
        int common = "\n\r\t".indexOf(codePoint);
        if (common >= 0) {
            return "\\" + "nrt".charAt(common);
        }
        StringBuilder out = new StringBuilder();
        for (char unit : Character.toChars(codePoint)) {
            out.append("\\u").append(HexFormat.of().toHexDigits(unit));
        }
        return out.toString();
    }
}
