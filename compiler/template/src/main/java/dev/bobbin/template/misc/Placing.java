package dev.bobbin.template.misc;

import dev.bobbin.vm.Position;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the messages of compiling share. */
final class Placing {
    private Placing() {}

    static @Nullable Object argument(List<?> arguments, int index) {
        return index < arguments.size() ? arguments.get(index) : null;
    }

    /** What stands before a message's text. */
    static String prefix(@Nullable String srcName, @Nullable Position position) {
        String place = position == null ? "0:-1" : position.line() + ":" + (position.column() - 1);
        return (srcName == null ? "" : srcName + " ") + place + ": ";
    }
}
