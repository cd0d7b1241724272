package dev.bobbin.tcl.commands.regexp;

import dev.bobbin.tcl.regex.Regex;
import dev.bobbin.tcl.runtime.Interp;
import dev.bobbin.tcl.value.Ambient;
import dev.bobbin.tcl.value.Value;
import dev.bobbin.vm.Sized;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The patterns that an interpreter compiled last, for those that a script builds afresh each time. */
final class RecentPatterns implements Sized {
    private static final int MOST_PATTERNS = 32;
    private static final long MOST_BYTES = 4 << 20;

    private record Key(String pattern, int flags) {}

    private final Map<Key, Regex> patterns = new LinkedHashMap<>(16, 0.75f, true);

    static Regex compile(Interp in, Value pattern, int flags) {
        Regex known = Regex.rememberedBy(pattern, flags);
        if (known != null) {
            return known;
        }
        RecentPatterns recent = in.state(RecentPatterns.class, unused -> new RecentPatterns());
        return pattern.remember(recent.get(new Key(pattern.text(), flags)));
    }

    private Regex get(Key key) {
        Ambient.charge(key.pattern.length() / 8, 0);
        Regex regex = patterns.get(key);
        if (regex == null) {
            regex = new Regex(key.pattern, key.flags);
            long bytes = 0;
            for (Regex each : patterns.values()) {
                bytes += each.ownBytes();
            }
            for (Iterator<Regex> oldest = patterns.values().iterator();
                    patterns.size() >= MOST_PATTERNS || bytes > MOST_BYTES; ) {
                bytes -= oldest.next().ownBytes();
                oldest.remove();
            }
            patterns.put(key, regex);
        }
        return regex;
    }

    @Override
    public long ownBytes() {
        return 64L * patterns.size();
    }

    @Override
    public void forEachPart(Consumer<@Nullable Object> visitor) {
        patterns.forEach((key, regex) -> {
            visitor.accept(key.pattern);
            visitor.accept(regex);
        });
    }
}
