package dev.bobbin.template.runtime;

import dev.bobbin.template.compiler.FormalArgument;
import dev.bobbin.vm.Sized;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The arguments of a call that names them. */
final class NamedArguments implements Sized {
    private static final int BYTES_PER_ENTRY = 48;

    final Map<String, @Nullable Object> values = new HashMap<>();

    /** How many leading parameters a map will fill. */
    int mapped;

    void put(String name, @Nullable Object value) {
        if (name.isEmpty()) {
            mapped++;
        } else {
            values.put(name, value);
        }
    }

    boolean gives(FormalArgument parameter) {
        return parameter.index < mapped || values.containsKey(parameter.name);
    }

    @Override
    public long ownBytes() {
        return (values.size() + 1L) * BYTES_PER_ENTRY;
    }

    @Override
    public void forEachPart(Consumer<@Nullable Object> visitor) {
        values.values().forEach(visitor);
    }
}
