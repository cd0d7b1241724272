package dev.bobbin.template.misc;

import dev.bobbin.template.Interpreter;
import dev.bobbin.template.ModelAdaptor;
import dev.bobbin.template.ST;
import dev.bobbin.template.STGroup;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Reads the entry for the key, or for its text; or else {@code keys}, {@code values} or the entry {@code default}. It
 * has no state, so threads may share it.
 */
public class MapModelAdaptor implements ModelAdaptor<Map<?, ?>> {
    /** The adaptor. */
    public MapModelAdaptor() {}

    @Override
    @SuppressWarnings("ReferenceEquality")
    public @Nullable Object getProperty(
            Interpreter interpreter,
            ST self,
            Map<?, ?> model,
            @Nullable Object property,
            @Nullable String propertyName) {
        Object value;
        if (has(model, property)) {
            value = model.get(property);
        } else if (has(model, propertyName)) {
            value = model.get(propertyName);
        } else if ("keys".equals(property)) {
            value = model.keySet();
        } else if ("values".equals(property)) {
            value = model.values();
        } else {
            value = has(model, STGroup.DEFAULT_KEY) ? model.get(STGroup.DEFAULT_KEY) : null;
        }
        return value == STGroup.DICT_KEY ? property : value;
    }

    private static boolean has(Map<?, ?> map, @Nullable Object key) {
        try {
            return key != null && map.containsKey(key);
        } catch (ClassCastException keyOfAnotherType) {
            return false;
        }
    }
}
