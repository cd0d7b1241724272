package dev.bobbin.template.misc;

import dev.bobbin.template.ModelAdaptor;
import dev.bobbin.template.compiler.STException;
import org.jspecify.annotations.Nullable;

/** What a {@link ModelAdaptor} throws for a property that it cannot read. */
public class STNoSuchPropertyException extends STException {
    private static final long serialVersionUID = 1L;

    /** The object that was asked, or null. */
    public transient @Nullable Object o;

    /** The property. */
    public @Nullable String propertyName;

    /** One with a cause and an object, either of which may be null. */
    public STNoSuchPropertyException(@Nullable Exception cause, @Nullable Object o, @Nullable String propertyName) {
        super(null, cause);
        this.o = o;
        this.propertyName = propertyName;
    }

    @Override
    public String getMessage() {
        return o == null
                ? "no such property: " + propertyName
                : "object " + o.getClass() + " has no " + propertyName + " property";
    }
}
