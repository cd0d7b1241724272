package dev.bobbin.froth.runtime;

import dev.bobbin.froth.syntax.Term;
import dev.bobbin.vm.Position;
import dev.bobbin.vm.StackEntry;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The places in the user's code at which a failed run stood, innermost first. Those in the library are left out. */
final class Trail {
    private static final int MOST_ENTRIES = 100;

    private final List<Position> places = new ArrayList<>();

    /** The VM knows where compiled code stood. Each of its frames that is an evaluator knows the rest. */
    Trail(List<StackEntry> frames, @Nullable Evaluation innermost) {
        Evaluation evaluation = innermost;
        for (StackEntry frame : frames) {
            if (!frame.function().equals(Evaluation.FUNCTION_NAME)) {
                add(frame.position());
            } else if (evaluation != null) {
                evaluation.addTo(this);
                evaluation = evaluation.outer;
            }
        }
    }

    /** Adds the term before {@code index}, which is the one that was running. */
    void add(Term block, int index) {
        add(index == 0 ? block : block.body[index - 1]);
    }

    void add(@Nullable Term term) {
        if (term != null && term.source != null) {
            add(term.source.position(term.offset));
        }
    }

    private void add(Position place) {
        if (place.line() > 0 && !place.file().equals(Library.NAME) && !isFull()) {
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
