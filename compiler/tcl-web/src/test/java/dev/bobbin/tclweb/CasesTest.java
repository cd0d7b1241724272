package dev.bobbin.tclweb;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.bobbin.tclweb.page.Event;
import dev.bobbin.tclweb.page.EventType;
import dev.bobbin.vm.CompileException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/**
 * Runs the tables in {@code cases}. A case is a title after {@code ===} and a source; then a user's actions, each after
 * {@code >}; then after {@code ---} the messages and the page that result, or the compile error.
 */
class CasesTest {
    private static final TabOptions OPTIONS = TabOptions.defaults()
            .withLimits(TabOptions.defaults().limits().withFuel(5_000_000).withTimeout(null));

    @TestFactory
    Stream<DynamicTest> cases() throws IOException {
        List<DynamicTest> tests = new ArrayList<>();
        for (String table : List.of("syntax", "errors", "language", "widgets", "events", "json", "limits")) {
            try (InputStream in = CasesTest.class.getResourceAsStream("/cases/" + table + ".cases")) {
                String[] cases = new String(in.readAllBytes(), StandardCharsets.UTF_8).split("(?m)^=== ");
                for (String text : List.of(cases).subList(1, cases.length)) {
                    String[] titleAndRest = text.split("\n", 2);
                    tests.add(DynamicTest.dynamicTest(table + ": " + titleAndRest[0], () -> check(titleAndRest[1])));
                }
            }
        }
        return tests.stream();
    }

    private static void check(String text) {
        String[] givenAndExpected = text.split("(?m)^---\n", -1);
        String[] sourceAndActions = givenAndExpected[0].split("(?m)^> ", -1);
        List<String> actions = List.of(sourceAndActions).subList(1, sourceAndActions.length);
        String expected = givenAndExpected[1].strip();
        String source = sourceAndActions[0];
        try {
            List<App> apps = new ArrayList<>(Forms.of(source));
            apps.add(Forms.compile("\uFEFF" + source.replace("\n", "\r\n")));
            apps.forEach(app -> assertEquals(expected, outcomeOf(app, actions)));
        } catch (CompileException error) {
            assertEquals(
                    expected, error.position().line() + ":" + error.position().column() + ": " + error.reason());
        }
    }

    private static String outcomeOf(App app, List<String> actions) {
        try (Tab tab = app.open(OPTIONS, () -> {})) {
            Screen screen = new Screen().apply(tab.changes());
            actions.forEach(action -> screen.send(tab, eventOf(action.strip())));
            assertEquals(screen.lines(), new Screen().apply(tab.snapshot()).lines(), "a resumed page");
            return String.join(
                            "\n",
                            Stream.concat(screen.messages.stream(), screen.lines().stream())
                                    .toList())
                    .strip();
        }
    }

    /** The type, the widget, and then a value or a place. */
    private static Event eventOf(String action) {
        String[] words = action.split(" ", 3);
        EventType type = EventType.named(words[0]);
        String rest = words.length > 2 ? words[2] : "";
        if (rest.isEmpty() || type == EventType.CHANGE || type == EventType.SELECT) {
            return new Event(words[1], type, 0, 0, rest);
        }
        String[] place = rest.split(" ", -1);
        return Event.at(words[1], type, Integer.parseInt(place[0]), Integer.parseInt(place[1]));
    }
}
