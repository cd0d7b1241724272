package dev.bobbin.template.misc;

import dev.bobbin.vm.Position;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A syntax error in a group, outside its templates. */
public class STGroupCompiletimeMessage extends PlacedMessage {
    /** As {@link STCompiletimeMessage#STCompiletimeMessage}. */
    public STGroupCompiletimeMessage(
            ErrorType error, @Nullable String srcName, @Nullable Position position, List<?> arguments) {
        super(error, srcName, position, arguments);
    }
}
