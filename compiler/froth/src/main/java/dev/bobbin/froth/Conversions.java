package dev.bobbin.froth;

import dev.bobbin.froth.runtime.Engine;
import dev.bobbin.froth.syntax.Symbol;
import dev.bobbin.froth.value.FrothArray;
import dev.bobbin.froth.value.FrothMap;
import dev.bobbin.froth.value.Nil;
import dev.bobbin.froth.value.Stacks;
import java.lang.reflect.Array;
import java.util.AbstractList;
import java.util.AbstractMap;
import java.util.AbstractSet;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Turns Java's values into one interpreter's, and back. */
record Conversions(Engine engine) {
    private static final int MAX_NESTING = 500;

    Object toFroth(@Nullable Object value) {
        return toFroth(value, 0);
    }

    private Object toFroth(@Nullable Object value, int depth) {
        if (depth > MAX_NESTING) {
            throw new IllegalArgumentException("lists and maps may nest " + MAX_NESTING + " deep");
        } else if (value instanceof Long
                || value instanceof Integer
                || value instanceof Short
                || value instanceof Byte) {
            return ((Number) value).longValue();
        } else if (value instanceof CharSequence text) {
            return engine.symbols.of(text.toString());
        } else if (value instanceof Boolean truth) {
            return Stacks.flag(truth);
        } else if (value instanceof View view && view.viewed().engine.equals(engine)) {
            return view.viewed().value;
        } else if (value instanceof Collection<?> items) {
            List<Object> converted = new ArrayList<>(items.size());
            items.forEach(item -> converted.add(toFroth(item, depth + 1)));
            return FrothArray.of(converted);
        } else if (value != null && value.getClass().isArray()) {
            List<Object> converted = new ArrayList<>(Array.getLength(value));
            for (int i = 0; i < Array.getLength(value); i++) {
                converted.add(toFroth(Array.get(value, i), depth + 1));
            }
            return FrothArray.of(converted);
        } else if (value instanceof Map<?, ?> entries) {
            FrothMap map = FrothMap.EMPTY;
            for (Map.Entry<?, ?> entry : entries.entrySet()) {
                map = map.with(engine.symbols.of(String.valueOf(entry.getKey())), toFroth(entry.getValue(), depth + 1));
            }
            return map;
        } else if (value instanceof FrothValue ours && ours.engine.equals(engine)) {
            return ours.value;
        } else if (value == null) {
            return Nil.NIL;
        }
        throw new IllegalArgumentException(
                value instanceof FrothValue
                        ? "this value belongs to another interpreter"
                        : "Froth has no value for a " + value.getClass().getName());
    }

    /** Arrays and maps become views, since one that shares its parts could be vast if it were copied. */
    @Nullable
    Object toJava(Object value) {
        if (value instanceof FrothArray array) {
            return new ArrayView(this, array);
        } else if (value instanceof FrothMap map) {
            return new MapView(this, map);
        } else if (value instanceof Symbol string) {
            return string.text;
        }
        return value instanceof Long ? value : value == Nil.NIL ? null : new FrothValue(engine, value);
    }

    private Map.Entry<String, @Nullable Object> toEntry(FrothMap.Entry entry) {
        return new AbstractMap.SimpleImmutableEntry<String, @Nullable Object>(entry.key().text, toJava(entry.value()));
    }

    /** What lets a view go back uncopied too. */
    private interface View {
        FrothValue viewed();
    }

    private static final class ArrayView extends AbstractList<@Nullable Object> implements View {
        private final Conversions conversions;
        private final FrothArray array;

        ArrayView(Conversions conversions, FrothArray array) {
            this.conversions = conversions;
            this.array = array;
        }

        @Override
        public FrothValue viewed() {
            return new FrothValue(conversions.engine, array);
        }

        @Override
        public @Nullable Object get(int index) {
            return conversions.toJava(array.asList().get(index));
        }

        @Override
        public int size() {
            return array.size();
        }
    }

    private static final class MapView extends AbstractMap<String, @Nullable Object> implements View {
        private final Conversions conversions;
        private final FrothMap map;

        MapView(Conversions conversions, FrothMap map) {
            this.conversions = conversions;
            this.map = map;
        }

        @Override
        public FrothValue viewed() {
            return new FrothValue(conversions.engine, map);
        }

        @Override
        public Set<Entry<String, @Nullable Object>> entrySet() {
            return new AbstractSet<>() {
                @Override
                public Iterator<Entry<String, @Nullable Object>> iterator() {
                    return map.entries().stream().map(conversions::toEntry).iterator();
                }

                @Override
                public int size() {
                    return map.size();
                }
            };
        }
    }
}
