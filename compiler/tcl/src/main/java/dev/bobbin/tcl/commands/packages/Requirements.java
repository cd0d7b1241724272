package dev.bobbin.tcl.commands.packages;

import dev.bobbin.tcl.value.Ambient;
import dev.bobbin.tcl.value.ListBuilder;
import dev.bobbin.tcl.value.TclError;
import dev.bobbin.tcl.value.TclList;
import dev.bobbin.tcl.value.Value;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The ranges of versions that a script will take. With none, it takes any. */
final class Requirements {
    private final List<Range> ranges = new ArrayList<>();

    /** {@code min}, {@code min-} or {@code min-max}. */
    private record Range(String text, Version min, @Nullable Version max) {
        boolean admits(Version version) {
            if (max != null && min.compareTo(max) == 0) {
                return version.compareTo(min) == 0;
            }
            return version.compareTo(min.firstAlpha()) >= 0
                    && (max != null
                            ? version.compareTo(max.firstAlpha()) < 0
                            : text.endsWith("-") || version.hasMajorOf(min));
        }
    }

    /** Those in the words from an index on. */
    Requirements(Value[] words, int from) {
        long bytes = 0;
        for (int i = from; i < words.length; i++) {
            String text = words[i].text();
            int dash = text.indexOf('-');
            if (dash != text.lastIndexOf('-')) {
                throw new TclError(
                        "expected versionMin-versionMax but got \"" + text + '"', "TCL", "VALUE", "VERSIONRANGE");
            }
            bytes += 32L * text.length();
            Ambient.charge(0, bytes);
            ranges.add(new Range(
                    text,
                    Version.of(dash < 0 ? text : text.substring(0, dash)),
                    dash < 0 || text.endsWith("-") ? null : Version.of(text.substring(dash + 1))));
        }
    }

    static Requirements exactly(Value version) {
        String text = Version.of(version.text()).text;
        return new Requirements(new Value[] {Value.of(text + "-" + text)}, 0);
    }

    boolean admit(Version version) {
        Ambient.charge(ranges.size(), 0);
        for (Range range : ranges) {
            if (range.admits(version)) {
                return true;
            }
        }
        return ranges.isEmpty();
    }

    /** As the handler of unknown packages is given them. */
    TclList asWords() {
        ListBuilder words = new ListBuilder();
        for (Range range : ranges) {
            words.add(range.text);
        }
        return (ranges.isEmpty() ? words.add("0-") : words).toList();
    }

    long bytes() {
        long bytes = 0;
        for (Range range : ranges) {
            bytes += range.min.bytes() + (range.max == null ? 0 : range.max.bytes());
        }
        return bytes;
    }

    /** As errors give them, each after a space. */
    @Override
    public String toString() {
        StringBuilder shown = new StringBuilder();
        for (Range range : ranges) {
            boolean isExact = range.max != null && range.min.text.equals(range.max.text);
            shown.append(isExact ? " exactly " + range.min.text : " " + range.text);
        }
        return shown.toString();
    }
}
