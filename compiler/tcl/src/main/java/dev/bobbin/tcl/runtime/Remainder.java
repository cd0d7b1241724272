package dev.bobbin.tcl.runtime;

import dev.bobbin.tcl.syntax.Parser;
import dev.bobbin.tcl.value.Ambient;
import dev.bobbin.tcl.value.Text;
import dev.bobbin.tcl.value.Value;

/**
 * The commands of a script from one of them on, which a {@code recheck} may evaluate. Nearly every command has one, so
 * to copy out their characters would take time and memory that grow as the square of the script.
 */
final class Remainder extends Value {
    final Text.Origin origin;

    Remainder(Text.Origin origin) {
        this.origin = origin;
    }

    @Override
    public String text() {
        Ambient.charge((origin.end() - origin.start()) / 8, 2L * (origin.end() - origin.start()));
        return Parser.bracedText(origin.source().text(), origin.start(), origin.end());
    }

    @Override
    public long ownBytes() {
        return 48;
    }
}
