package dev.bobbin.template.misc;

import dev.bobbin.vm.Position;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An error in a template. */
public class STCompiletimeMessage extends PlacedMessage {
    /** An error with the arguments of its kind's text, in a source and at a place that may each be null. */
    public STCompiletimeMessage(
            ErrorType error, @Nullable String srcName, @Nullable Position position, List<?> arguments) {
        super(error, srcName, position, arguments);
    }
}
