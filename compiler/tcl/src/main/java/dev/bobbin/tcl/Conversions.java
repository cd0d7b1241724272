package dev.bobbin.tcl;

import dev.bobbin.tcl.value.Ambient;
import dev.bobbin.tcl.value.ListBuilder;
import dev.bobbin.tcl.value.TclError;
import dev.bobbin.tcl.value.TextBuilder;
import dev.bobbin.tcl.value.Value;
import java.lang.reflect.Array;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Values between Java and Tcl. Both ways are paid for, so they belong inside a run. */
final class Conversions {
    private static final int DEEPEST = 200;

    private Conversions() {}

    static Value toTcl(@Nullable Object value) {
        return toTcl(value, 0);
    }

    private static Value toTcl(@Nullable Object value, int depth) {
        if (value instanceof Long || value instanceof Integer || value instanceof Short || value instanceof Byte) {
            return Value.of(((Number) value).longValue());
        } else if (value instanceof Double real) {
            return Value.of(real.doubleValue());
        } else if (value instanceof Float real) {
            // By its digits, so that 0.1f is 0.1.
            return Value.of(Double.parseDouble(real.toString()));
        } else if (value instanceof Boolean truth) {
            return Value.of(truth.booleanValue());
        } else if (value != null && isList(value)) {
            return listOf(value, depth + 1);
        }
        String text = value instanceof byte[] bytes
                ? new String(bytes, StandardCharsets.ISO_8859_1)
                : Objects.toString(value, "");
        TextBuilder.payFor(text.length());
        return Value.of(text);
    }

    private static boolean isList(Object value) {
        return value instanceof Collection<?>
                || value instanceof Map<?, ?>
                || (value.getClass().isArray() && !(value instanceof byte[]));
    }

    private static Value listOf(Object value, int depth) {
        if (depth > DEEPEST) {
            throw new TclError("a value from Java may nest at most " + DEEPEST + " deep", "TCL", "LIMIT", "NESTING");
        }
        Ambient.charge(32, 0);
        ListBuilder list = new ListBuilder();
        if (value instanceof Map<?, ?> map) {
            map.forEach((key, item) -> list.add(toTcl(key, depth)).add(toTcl(item, depth)));
        } else if (value instanceof Collection<?> items) {
            items.forEach(item -> list.add(toTcl(item, depth)));
        } else {
            for (int i = 0; i < Array.getLength(value); i++) {
                list.add(toTcl(Array.get(value, i), depth));
            }
        }
        return list.toList();
    }

    static List<String> strings(Iterable<Value> values) {
        List<String> strings = new ArrayList<>();
        for (Value value : values) {
            Ambient.step(strings.size());
            strings.add(value.text());
        }
        return Collections.unmodifiableList(strings);
    }
}
