package dev.bobbin.template.runtime;

import dev.bobbin.backend.CompileOptions;
import dev.bobbin.vm.Limits;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What a group has opted into. Those of the group that made the outermost instance hold for a whole render.
 *
 * @param readable the only classes whose properties may be read, or null for all
 */
public record Settings(
        boolean strict, boolean escapesHtml, @Nullable Set<Class<?>> readable, Limits limits, CompileOptions options) {
    /** Few templates nest a thousand deep, and each level makes an attribute dearer to find. */
    private static final int DEPTH = 10_000;

    static final Settings DEFAULTS =
            new Settings(false, false, null, Limits.defaults().withCallDepth(DEPTH), CompileOptions.defaults());

    boolean mayRead(Class<?> type) {
        return readable == null || readable.stream().anyMatch(allowed -> allowed.isAssignableFrom(type));
    }
}
