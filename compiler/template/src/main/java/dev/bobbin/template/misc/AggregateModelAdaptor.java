package dev.bobbin.template.misc;

import dev.bobbin.template.Interpreter;
import dev.bobbin.template.ModelAdaptor;
import dev.bobbin.template.ST;
import org.jspecify.annotations.Nullable;

/** Reads an aggregate as the map of its parts. It has no state, so threads may share it. */
public class AggregateModelAdaptor implements ModelAdaptor<Aggregate> {
    private final MapModelAdaptor parts = new MapModelAdaptor();

    /** The adaptor. */
    public AggregateModelAdaptor() {}

    @Override
    public @Nullable Object getProperty(
            Interpreter interpreter,
            ST self,
            Aggregate model,
            @Nullable Object property,
            @Nullable String propertyName) {
        return parts.getProperty(interpreter, self, model.properties, property, propertyName);
    }
}
