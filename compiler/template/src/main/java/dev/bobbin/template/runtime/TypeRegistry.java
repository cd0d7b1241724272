package dev.bobbin.template.runtime;

import dev.bobbin.template.misc.AmbiguousMatchException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Values by type, where a class gets that of its most specific registered supertype. Immutable. */
final class TypeRegistry<V> {
    private final Map<Class<?>, V> registered;

    /** Kept with each class, so that it holds no class loader. */
    private final ClassValue<Optional<V>> found = new ClassValue<>() {
        @Override
        protected Optional<V> computeValue(Class<?> type) {
            return search(type);
        }
    };

    TypeRegistry() {
        this(Map.of());
    }

    private TypeRegistry(Map<Class<?>, V> registered) {
        this.registered = registered;
    }

    TypeRegistry<V> with(Class<?> type, V value) {
        Map<Class<?>, V> all = new LinkedHashMap<>(registered);
        all.put(type, value);
        return new TypeRegistry<>(all);
    }

    boolean isEmpty() {
        return registered.isEmpty();
    }

    @Nullable
    V find(Class<?> type) {
        return isEmpty() ? null : found.get(type).orElse(null);
    }

    private Optional<V> search(Class<?> type) {
        List<Class<?>> fitting = registered.keySet().stream()
                .filter(key -> key.isAssignableFrom(type))
                .toList();
        List<Class<?>> nearest = fitting.stream()
                .filter(key -> fitting.stream().noneMatch(other -> !other.equals(key) && key.isAssignableFrom(other)))
                .toList();
        if (nearest.size() > 1) {
            throw new AmbiguousMatchException(type.getName() + " matches more than one registered type: " + nearest);
        }
        return nearest.stream().findFirst().map(registered::get);
    }
}
