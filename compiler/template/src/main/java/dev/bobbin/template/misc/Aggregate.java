package dev.bobbin.template.misc;

import dev.bobbin.template.ST;
import java.util.HashMap;
import org.jspecify.annotations.Nullable;

/** The named values that {@link ST#addAggr} makes. Not thread-safe. */
public class Aggregate {
    /** The values by name. */
    @SuppressWarnings("NonApiType")
    public HashMap<String, @Nullable Object> properties = new HashMap<>();

    /** One with no values. */
    public Aggregate() {}

    /** A value, or null. */
    public @Nullable Object get(String name) {
        return properties.get(name);
    }

    @Override
    public String toString() {
        return properties.toString();
    }
}
