package dev.bobbin.froth.runtime;

import dev.bobbin.froth.syntax.Term;
import dev.bobbin.vm.Position;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The places in the user's code at which a failed run stood, innermost first. Those in the library are left out. */
final class Trail {
    private static final int MOST_ENTRIES = 100;

    private final List<Position> places = new ArrayList<>();

    /** Adds the term before {@code index}, which is the one that was running. */
    void add(Term[] body, int index) {
        if (body.length > 0) {
            add(body[Math.max(0, index - 1)]);
        }
    }

    void add(@Nullable Term term) {
        if (term != null && term.source != null) {
            add(term.source.position(term.offset));
        }
    }

    void add(@Nullable Position place) {
        if (place != null && !place.file().equals(Library.NAME) && !isFull()) {
            places.add(place);
        }
    }

    boolean isFull() {
        return places.size() == MOST_ENTRIES;
    }

    List<Position> places() {
        return places;
    }
}
