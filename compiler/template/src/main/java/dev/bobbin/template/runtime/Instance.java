package dev.bobbin.template.runtime;

import dev.bobbin.vm.Sized;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The part of an {@code ST} that rendering reaches into. */
public abstract class Instance implements Sized {
    static final int BYTES = 48;

    /** The attributes, in the order of the template's formal arguments. */
    protected @Nullable Object[] locals = Template.NO_LOCALS;

    /** An instance with no attributes. */
    protected Instance() {}

    @Override
    public final long ownBytes() {
        return BYTES + (long) Integer.BYTES * locals.length;
    }

    @Override
    public final void forEachPart(Consumer<@Nullable Object> visitor) {
        for (Object value : locals) {
            visitor.accept(value);
        }
    }
}
