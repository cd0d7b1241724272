package dev.bobbin.template.misc;

import dev.bobbin.vm.Position;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An error in a template. */
public class STCompiletimeMessage extends STMessage {
    /** The name of the file, or null. */
    public @Nullable String srcName;

    private final @Nullable Position position;

    /** An error with the arguments of its kind's text, in a source and at a place that may each be null. */
    public STCompiletimeMessage(
            ErrorType error, @Nullable String srcName, @Nullable Position position, List<?> arguments) {
        super(error, null, null, Placing.argument(arguments, 0), Placing.argument(arguments, 1));
        this.srcName = srcName;
        this.position = position;
    }

    @Override
    public String toString() {
        return Placing.prefix(srcName, position) + super.toString();
    }
}
