package dev.bobbin.template.codegen;

import dev.bobbin.vm.code.BytecodeModule;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The code of one template, and of those written within it.
 *
 * @param parameters the declared ones, without a subtemplate's counters
 * @param module one function, or null for a region that is only a hole
 */
public record Unit(
        Kind kind,
        String name,
        List<String> parameters,
        @Nullable BytecodeModule module,
        List<Unit> parts) {
    /** Where a template came from. */
    public enum Kind {
        OUTERMOST,
        SUBTEMPLATE,
        EMBEDDED_REGION,
        REGION_HOLE
    }

    /** The attributes of an instance, in the order of their slots. */
    public static List<String> slots(boolean isSubtemplate, List<String> parameters) {
        if (!isSubtemplate) {
            return parameters;
        }
        Set<String> slots = new LinkedHashSet<>(parameters);
        slots.add(Names.FROM_ONE);
        slots.add(Names.FROM_ZERO);
        return List.copyOf(slots);
    }
}
