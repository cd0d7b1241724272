package dev.bobbin.tclweb;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.bobbin.tclweb.page.Change;
import dev.bobbin.tclweb.page.Event;
import dev.bobbin.tclweb.page.EventType;
import dev.bobbin.vm.Limits;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** Random apps under random use. */
class GeneratedAppsTest {
    private static final TabOptions OPTIONS =
            TabOptions.defaults().withLimits(Limits.defaults().withFuel(100_000).withCallDepth(50));

    /** W stands for a widget, V for a variable, N for a small number and X for a word. */
    private static final List<String> COMMANDS = List.of(
            "set V X",
            "lappend V X",
            "set V [lreplace $V N N X]",
            "set V [lrange $V N end]",
            "incr n N",
            "alert X",
            "l W X",
            "b W X",
            "i W -bind V",
            "checkbox W X -bind V",
            "listbox W -items $V -bind V",
            "conf list -items $V",
            "conf W -text X -visible toggle",
            "conf W -value X",
            "pack W -side left -padx N",
            "grid W -row N",
            "draw pad circle $n N 1",
            "draw pad clear",
            "conf pad -width 1N",
            "destroy W",
            "step X");

    private static final List<String> HEADS =
            List.of("if {[llength $V] > N}", "foreach x $V", "c W", "watch V", "bind W .click", "bind list .select");
    private static final List<String> WORDS =
            List.of("N", "\"t {V}\"", "{$x}", "[list N N]", "[expr {$n % 7 + N}]", "[string length $V]");

    @Property(tries = 150, seed = "9")
    void everyFormShowsTheSameAndABatchLosesNothing(@ForAll long seed) {
        Random random = new Random(seed);
        StringBuilder source = new StringBuilder("""
                lassign {{a b} {} 1 0 x} v0 v1 v2 n x
                listbox list -bind v2
                canvas pad 9 9
                foreach w {w0 w1 w2 w3}
                  b $w
                proc step x
                  lappend v1 $x
                """);
        for (int i = 0; i < 4; i++) {
            source.append(i == 0 ? "watch v0\n" : "bind w" + i + " .click\n");
            addBlock(source, " ", random);
        }
        List<Event> events = Stream.generate(() -> eventOf(random)).limit(30).toList();
        List<List<List<Change>>> histories = Forms.of(source.toString()).stream()
                .map(app -> historyOf(app, events))
                .toList();
        histories.forEach(history -> assertEquals(describe(histories.get(0)), describe(history), source::toString));
    }

    /** A saved app has no source to quote, so failures are compared by their messages and places. */
    private static List<String> describe(List<List<Change>> history) {
        return history.stream()
                .flatMap(List::stream)
                .map(change -> change instanceof Change.Failure failure
                        ? failure.position() + failure.message()
                        : change.toString())
                .toList();
    }

    private static List<List<Change>> historyOf(App app, List<Event> events) {
        List<List<Change>> history = new ArrayList<>();
        try (Tab tab = app.open(OPTIONS, () -> {})) {
            Screen screen = new Screen().apply(tab.changes());
            for (Event event : events) {
                if (event.type() == EventType.CLICK) {
                    // Its changes are left to merge with those of the next.
                    tab.send(event);
                } else {
                    history.add(tab.changes());
                    screen.apply(history.get(history.size() - 1)).send(tab, event);
                }
            }
            screen.apply(tab.changes());
            history.add(tab.snapshot());
            assertEquals(new Screen().apply(history.get(history.size() - 1)).lines(), screen.lines());
        }
        return history;
    }

    private static Event eventOf(Random random) {
        String widget = "w" + random.nextInt(4);
        return switch (random.nextInt(5)) {
            case 0 -> Event.type(widget, Integer.toString(random.nextInt(3)));
            case 1 -> Event.select("list", random.nextInt(3));
            default -> Event.click(widget);
        };
    }

    private static void addBlock(StringBuilder source, String indent, Random random) {
        for (int lines = 1 + random.nextInt(6); lines > 0; lines--) {
            boolean opens = indent.length() < 3 && random.nextInt(5) == 0;
            source.append(indent).append(pick(opens ? HEADS : COMMANDS, random)).append('\n');
            if (opens) {
                addBlock(source, indent + " ", random);
            }
        }
    }

    private static String pick(List<String> patterns, Random random) {
        StringBuilder text = new StringBuilder();
        for (char c : patterns.get(random.nextInt(patterns.size())).toCharArray()) {
            switch (c) {
                case 'W' -> text.append('w').append(random.nextInt(4));
                case 'V' -> text.append('v').append(random.nextInt(3));
                case 'N' -> text.append(random.nextInt(3));
                case 'X' -> text.append(pick(WORDS, random));
                default -> text.append(c);
            }
        }
        return text.toString();
    }

    @Property(tries = 100, seed = "9")
    void aListboxShowsItsListHoweverThatWasMade(@ForAll long seed) {
        Random random = new Random(seed);
        Tab tab = Forms.compile("""
                set a []
                set b []
                listbox shown
                i order -bind next
                watch next
                  lassign $next verb n
                  if {$verb eq "a" || $verb eq "b"}
                    lappend $verb $n
                  elseif {$verb eq "copy"}
                    set b $a
                  elseif {$verb eq "drop"}
                    set a [lrange $a 1 end]
                  else
                    conf shown -items [get [lindex {a b} [expr {$n % 2}]]]
                """).open(OPTIONS, () -> {});
        Screen screen = new Screen().apply(tab.changes());
        List<List<Integer>> lists = new ArrayList<>(List.of(new ArrayList<>(), new ArrayList<>()));
        List<Integer> shown = List.of();
        for (int step = 0; step < 80; step++) {
            String verb = List.of("a", "a", "a", "b", "b", "copy", "drop", "show", "show")
                    .get(random.nextInt(9));
            int n = random.nextInt(4);
            tab.send(Event.type("order", verb + " " + n));
            switch (verb) {
                case "a", "b" -> lists.get(verb.equals("a") ? 0 : 1).add(n);
                case "copy" -> lists.set(1, new ArrayList<>(lists.get(0)));
                case "drop" ->
                    lists.get(0).subList(0, Math.min(1, lists.get(0).size())).clear();
                default -> shown = List.copyOf(lists.get(n % 2));
            }
            if (random.nextInt(8) == 0) {
                assertEquals(
                        "listbox shown" + (shown.isEmpty() ? "" : " " + shown),
                        screen.apply(tab.changes()).lines().get(0));
            }
        }
    }
}
