package dev.bobbin.tcl.runtime;

import static java.util.Objects.requireNonNull;

import dev.bobbin.tcl.saved.SavedScript;
import dev.bobbin.tcl.saved.SavedText;
import dev.bobbin.tcl.value.Value;
import dev.bobbin.vm.Sized;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The saved bodies that are known only by their characters, such as those of lambdas. Each keeps its whole file, so
 * the oldest files are forgotten once there are many, and their bodies are then compiled from text.
 */
final class LooseBodies implements Sized {
    private static final long MOST_CHARS = 1 << 20;
    private static final int LEAST_CHARS_OF_A_FILE = 1 << 10;

    private final Map<String, List<SavedText>> byText = new HashMap<>();

    /** By their sources, so that a file which is loaded again takes its own place. */
    private final Map<String, SavedScript> files = new LinkedHashMap<>();

    private long chars;

    void add(SavedScript file) {
        if (file.looseTexts().isEmpty()) {
            return;
        }
        SavedScript earlier = files.remove(file.script().text());
        if (earlier != null) {
            forget(earlier);
        }
        chars += weightOf(file);
        for (Iterator<SavedScript> oldest = files.values().iterator();
                chars > MOST_CHARS && oldest.hasNext();
                oldest.remove()) {
            forget(oldest.next());
        }
        files.put(file.script().text(), file);
        for (SavedText text : file.looseTexts()) {
            byText.computeIfAbsent(text.text(), same -> new ArrayList<>(1)).add(text);
        }
    }

    private void forget(SavedScript file) {
        chars -= weightOf(file);
        for (SavedText text : file.looseTexts()) {
            List<SavedText> same = requireNonNull(byText.get(text.text()));
            same.remove(text);
            if (same.isEmpty()) {
                byText.remove(text.text());
            }
        }
    }

    private static long weightOf(SavedScript file) {
        return LEAST_CHARS_OF_A_FILE + (long) file.script().text().length();
    }

    /** Several files may have one text, each for its own parameters. */
    List<SavedText> find(Value body) {
        return byText.isEmpty() ? List.of() : byText.getOrDefault(body.text(), List.of());
    }

    @Override
    public long ownBytes() {
        return 64L * byText.size();
    }

    @Override
    public void forEachPart(Consumer<@Nullable Object> visitor) {
        files.values().forEach(visitor);
    }
}
