package dev.bobbin.template.runtime;

import dev.bobbin.template.ST;
import java.lang.reflect.Array;
import java.nio.file.Path;
import java.util.AbstractCollection;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What templates make of a host's objects: which are true, and which hold several values. */
final class Values {
    /** Asking an object for an interface that it lacks is slow, and most values lack all of these. */
    private static final ClassValue<Boolean> MULTIPLE = new ClassValue<>() {
        @Override
        protected Boolean computeValue(Class<?> type) {
            // A path iterates over paths, without end.
            return type.isArray()
                    || Map.class.isAssignableFrom(type)
                    || Iterator.class.isAssignableFrom(type)
                    || (Iterable.class.isAssignableFrom(type) && !Path.class.isAssignableFrom(type));
        }
    };

    private Values() {}

    @SuppressWarnings("ReferenceEquality")
    static boolean isUnset(@Nullable Object value) {
        return value == ST.EMPTY_ATTR;
    }

    static boolean isMultiple(Object value) {
        return value instanceof AbstractCollection || (!(value instanceof String) && MULTIPLE.get(value.getClass()));
    }

    /** Whether indexing it gives what its iterator would. */
    static boolean isPlainList(List<?> list) {
        return list instanceof ValueList || list.getClass() == ArrayList.class || list instanceof ST.AttributeList;
    }

    /** The elements of a multi-valued attribute. The group of {@code self} says whether a map gives keys or values. */
    static Iterator<?> iterator(Object values, ST self) {
        if (values instanceof AbstractCollection<?> collection) {
            // A test for a class is much quicker than one for an interface.
            return collection.iterator();
        } else if (values instanceof Iterable<?> iterable) {
            return iterable.iterator();
        } else if (values instanceof Object[] array) {
            return Arrays.asList(array).iterator();
        } else if (values instanceof Map<?, ?> map) {
            return (self.groupThatCreatedThisInstance.iterateAcrossValues ? map.values() : map.keySet()).iterator();
        } else if (values instanceof Iterator<?> iterator) {
            return iterator;
        }
        return IntStream.range(0, Array.getLength(values))
                .mapToObj(i -> Array.get(values, i))
                .iterator();
    }

    static boolean isTrue(@Nullable Object value) {
        if (value instanceof Boolean truth) {
            return truth;
        } else if (value instanceof AbstractCollection<?> collection) {
            return !collection.isEmpty();
        } else if (value == null || !isMultiple(value)) {
            return value != null;
        } else if (value instanceof Collection<?> collection) {
            return !collection.isEmpty();
        } else if (value instanceof Map<?, ?> map) {
            return !map.isEmpty();
        } else if (value instanceof Iterable<?> iterable) {
            return iterable.iterator().hasNext();
        }
        return !(value instanceof Iterator<?> iterator) || iterator.hasNext();
    }
}
