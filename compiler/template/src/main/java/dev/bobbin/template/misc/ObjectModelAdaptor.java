package dev.bobbin.template.misc;

import dev.bobbin.template.Interpreter;
import dev.bobbin.template.ModelAdaptor;
import dev.bobbin.template.ST;
import dev.bobbin.template.runtime.BeanProperties;
import java.lang.invoke.MethodHandle;
import org.jspecify.annotations.Nullable;

/**
 * Reads {@code getP()}, {@code isP()}, {@code hasP()}, a record's {@code p()} or the public field {@code p}. It has no
 * state, so threads may share it.
 */
public class ObjectModelAdaptor<T> implements ModelAdaptor<T> {
    /** The adaptor. */
    public ObjectModelAdaptor() {}

    @Override
    public @Nullable Object getProperty(
            Interpreter interpreter, ST self, T model, @Nullable Object property, @Nullable String propertyName) {
        MethodHandle getter = propertyName == null ? null : BeanProperties.getter(model.getClass(), propertyName);
        if (getter == null || propertyName == null) {
            return throwNoSuchProperty(model.getClass(), propertyName, null);
        }
        return BeanProperties.read(getter, model, propertyName);
    }

    /** Throws {@link STNoSuchPropertyException}. */
    protected @Nullable Object throwNoSuchProperty(
            Class<?> type, @Nullable String propertyName, @Nullable Exception cause) {
        throw new STNoSuchPropertyException(cause, null, type.getName() + "." + propertyName);
    }
}
