package dev.bobbin.template.misc;

import dev.bobbin.vm.Position;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the messages of compiling share. */
abstract class PlacedMessage extends STMessage {
    /** The name of the file, or null. */
    public @Nullable String srcName;

    private final @Nullable Position position;

    PlacedMessage(ErrorType error, @Nullable String srcName, @Nullable Position position, List<?> arguments) {
        super(error, null, null, arguments.isEmpty() ? null : arguments.get(0));
        this.arg2 = arguments.size() < 2 ? null : arguments.get(1);
        this.srcName = srcName;
        this.position = position;
    }

    @Override
    public String toString() {
        String place = position == null ? "0:-1" : position.line() + ":" + (position.column() - 1);
        return (srcName == null ? "" : srcName + " ") + place + ": " + super.toString();
    }
}
