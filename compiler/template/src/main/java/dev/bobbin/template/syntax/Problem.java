package dev.bobbin.template.syntax;

import dev.bobbin.template.misc.ErrorType;
import dev.bobbin.vm.Position;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A fault in a template or group, with the arguments of its kind's message. */
public record Problem(Level level, ErrorType type, @Nullable Position position, List<?> arguments) {
    /** What was being read, which decides the class of the message that a listener gets. */
    public enum Level {
        CHARACTERS,
        TEMPLATE,
        GROUP
    }
}
