package dev.bobbin.tcl.commands.format;

import dev.bobbin.tcl.value.IntValue;
import dev.bobbin.tcl.value.TextBuilder;
import dev.bobbin.tcl.value.Value;
import dev.bobbin.vm.Sized;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A short format whose only specifiers are {@code %s} and {@code %d}, so that using it just joins strings. */
final class PlainFormat implements Sized {
    private static final int LONGEST = 256;
    private static final PlainFormat NOT_PLAIN = new PlainFormat(new String[0], "");

    /** What stands before each specifier, and after the last. */
    private final String[] literals;

    private final String types;

    private PlainFormat(String[] literals, String types) {
        this.literals = literals;
        this.types = types;
    }

    /** The result of a call of {@code format}, or null if it takes a {@link Printer}. */
    static @Nullable Value print(Value[] words) {
        PlainFormat format = words[1].form(PlainFormat.class);
        if (format == null) {
            format = words[1].remember(parse(words[1].text()));
        }
        return format.literals.length == words.length - 1 ? format.join(words) : null;
    }

    private static PlainFormat parse(String format) {
        if (format.length() > LONGEST) {
            return NOT_PLAIN;
        }
        List<String> literals = new ArrayList<>();
        StringBuilder types = new StringBuilder();
        int at = 0;
        for (int percent = format.indexOf('%'); percent >= 0; percent = format.indexOf('%', at)) {
            if (!format.startsWith("%s", percent) && !format.startsWith("%d", percent)) {
                return NOT_PLAIN;
            }
            literals.add(format.substring(at, percent));
            types.append(format.charAt(percent + 1));
            at = percent + 2;
        }
        literals.add(format.substring(at));
        return new PlainFormat(literals.toArray(new String[0]), types.toString());
    }

    private @Nullable Value join(Value[] words) {
        long length = literals[0].length();
        for (int i = 1; i < literals.length; i++) {
            Value argument = words[i + 1];
            if (types.charAt(i - 1) == 'd' && !(argument instanceof IntValue)) {
                return null;
            }
            length += argument.text().length() + (long) literals[i].length();
        }
        TextBuilder.payFor(length);
        StringBuilder joined = new StringBuilder((int) length).append(literals[0]);
        for (int i = 1; i < literals.length; i++) {
            joined.append(words[i + 1].text()).append(literals[i]);
        }
        return Value.of(joined.toString());
    }

    @Override
    public long ownBytes() {
        return 2L * LONGEST + 48L * literals.length;
    }
}
