package dev.bobbin.tclweb.runtime;

import dev.bobbin.tcl.runtime.Unit;
import dev.bobbin.tcl.value.Completion;
import dev.bobbin.tclweb.page.Change;
import dev.bobbin.vm.BobbinException;
import dev.bobbin.vm.Position;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The alerts and failures that wait to be shown. Past a bound the oldest alerts and the newest failures are lost. */
final class Messages {
    private static final int MOST_ALERTS = 32;
    private static final int MOST_FAILURES = 8;
    private static final int LONGEST_TEXT = 4000;

    private final List<Change> waiting = new ArrayList<>(0);
    private int alerts;

    void alert(String text) {
        if (alerts == MOST_ALERTS) {
            waiting.remove(waiting.stream()
                    .filter(Change.Alert.class::isInstance)
                    .findFirst()
                    .orElseThrow());
        } else {
            alerts++;
        }
        waiting.add(new Change.Alert(shortened(text)));
    }

    void fail(BobbinException error) {
        Position place = error.position();
        // What fails as lsort calls a procedure has the place of Tcl's entry stub, and then that of the lsort.
        boolean isInStub = place != null && place.file().equals(Unit.NO_FILE);
        fail(reasonOf(error), isInStub && error instanceof Completion completion ? completion.here : place);
    }

    void fail(String reason, @Nullable Position place) {
        if (waiting.size() - alerts == MOST_FAILURES) {
            return;
        }
        String message = shortened(reason);
        // A limit that is reached outside any block has the place of Tcl's entry stub.
        Position position = place == null || place.file().equals(Unit.NO_FILE) ? null : place;
        String report = position == null ? message + "\n" : position + ": " + message + "\n" + position.excerpt();
        Change failure = new Change.Failure(message, position, report);
        if (!waiting.contains(failure)) {
            waiting.add(failure);
        }
    }

    static String reasonOf(BobbinException error) {
        return error instanceof Completion completion ? completion.result.text() : error.reason();
    }

    static String shortened(String text) {
        if (text.length() <= LONGEST_TEXT) {
            return text;
        }
        return text.substring(0, LONGEST_TEXT - (Character.isLowSurrogate(text.charAt(LONGEST_TEXT)) ? 1 : 0)) + "...";
    }

    void flush(List<Change> out) {
        out.addAll(waiting);
        waiting.clear();
        alerts = 0;
    }
}
