package dev.bobbin.template.misc;

import dev.bobbin.vm.Position;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A character of a template that fits nowhere. */
public class STLexerMessage extends PlacedMessage {
    /** As {@link STCompiletimeMessage#STCompiletimeMessage}. */
    public STLexerMessage(ErrorType error, @Nullable String srcName, @Nullable Position position, List<?> arguments) {
        super(error, srcName, position, arguments);
    }
}
