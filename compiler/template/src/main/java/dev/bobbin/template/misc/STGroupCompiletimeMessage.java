package dev.bobbin.template.misc;

import dev.bobbin.vm.Position;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A syntax error in a group, outside its templates. */
public class STGroupCompiletimeMessage extends STMessage {
    /** The name of the file, or null. */
    public @Nullable String srcName;

    private final @Nullable Position position;

    /** As {@link STCompiletimeMessage#STCompiletimeMessage}. */
    public STGroupCompiletimeMessage(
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
