package dev.bobbin.tcl.commands.format;

import dev.bobbin.tcl.runtime.Command;
import dev.bobbin.tcl.runtime.Interp;
import dev.bobbin.tcl.value.ListBuilder;
import dev.bobbin.tcl.value.TclError;
import dev.bobbin.tcl.value.Text;
import dev.bobbin.tcl.value.Value;
import org.jspecify.annotations.Nullable;

/** {@code format} and {@code scan}. */
public final class FormatCommands {
    private FormatCommands() {}

    /** The command of a name. */
    public static Command find(String name) {
        return name.equals("format") ? FormatCommands::format : FormatCommands::scan;
    }

    private static Value format(Interp in, Value[] words) {
        TclError.checkCount(words, 1, -1, "formatString ?arg ...?");
        // How scripts turn a number into a character, one at a time.
        if (words.length == 3 && words[1].is("%c")) {
            return Printer.character(words[2]);
        }
        Value joined = PlainFormat.print(words);
        return joined != null ? joined : new Printer(words).print();
    }

    private static Value scan(Interp in, Value[] words) {
        TclError.checkCount(words, 2, -1, "string format ?varName ...?");
        int variables = words.length - 3;
        Reading reading = new Reading(words[1].text());
        @Nullable Value[] values = reading.read(ScanFormat.of(words[2], variables));
        if (reading.ranOutAtOnce()) {
            return variables == 0 ? Text.EMPTY : Value.of(-1);
        } else if (variables == 0) {
            ListBuilder list = new ListBuilder();
            for (Value value : values) {
                list.add(value == null ? Text.EMPTY : value);
            }
            return list.toList();
        }
        int count = 0;
        for (int i = 0; i < variables; i++) {
            Value value = values[i];
            if (value != null) {
                in.setVar(words[3 + i].text(), value);
                count++;
            }
        }
        return Value.of(count);
    }
}
