package dev.bobbin.template;

import org.jspecify.annotations.Nullable;

/** Reads the properties of one type of object. Every thread that renders calls it, so it must be thread-safe. */
public interface ModelAdaptor<T> {
    /**
     * The value of {@code model.property}.
     *
     * @param self the instance that asks
     * @param propertyName the property as text
     * @throws dev.bobbin.template.misc.STNoSuchPropertyException if there is none
     */
    @Nullable
    Object getProperty(
            Interpreter interpreter, ST self, T model, @Nullable Object property, @Nullable String propertyName);
}
