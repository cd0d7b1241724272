package dev.bobbin.template.misc;

import dev.bobbin.template.Interpreter;
import dev.bobbin.template.ModelAdaptor;
import dev.bobbin.template.ST;
import org.jspecify.annotations.Nullable;

/** Reads an instance's own attributes. It has no state, so threads may share it. */
public class STModelAdaptor implements ModelAdaptor<ST> {
    /** The adaptor. */
    public STModelAdaptor() {}

    @Override
    public @Nullable Object getProperty(
            Interpreter interpreter, ST self, ST model, @Nullable Object property, @Nullable String propertyName) {
        return propertyName == null ? null : model.getAttribute(propertyName);
    }
}
