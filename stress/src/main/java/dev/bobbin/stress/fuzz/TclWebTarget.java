package dev.bobbin.stress.fuzz;

import dev.bobbin.backend.CompileOptions;
import dev.bobbin.backend.Source;
import dev.bobbin.stress.harness.Failure;
import dev.bobbin.tclweb.App;
import dev.bobbin.tclweb.Tab;
import dev.bobbin.tclweb.TabOptions;
import dev.bobbin.tclweb.page.Change;
import dev.bobbin.tclweb.page.Event;
import dev.bobbin.vm.Hosts;
import dev.bobbin.vm.Limits;
import dev.bobbin.vm.TbcxFile;
import dev.bobbin.vm.code.Encoding;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** A TCL-Web app: under small limits, it answers every event alike from source and from a file of wide code. */
public final class TclWebTarget extends TextTarget<TclWebTarget.Compiled> {
    /** With no network, since an input may name any host. */
    private static final TabOptions OPTIONS = TabOptions.defaults()
            .withLimits(Limits.defaults().withFuel(100_000).withMemory(2 << 20).withCallDepth(200));

    /** What differs from one run to the next. */
    private static final Pattern UNSTEADY = Pattern.compile("clock|rand|http\\.get");

    private static final int MOST_EVENTS = 12;

    /** Blank lines lie between them. */
    private static final String APPS = """
            set items [list a "b c"]
            c box -bg #eee -font "Georgia 12 bold"
              i field -bind draft -placeholder "x {items}"
              checkbox done "Done" -bind flag
              listbox shown -items {$items} -bind chosen
            pack field -side left -expand yes -padx 2em
            grid shown -row 1 -col 0 -sticky nw
            watch items
              conf shown -items $items -visible toggle
            bind field
              .enter
                lappend items "{draft}: [string length $event.value]"
              .change
                destroy done

            canvas pad 40 30
            proc dot x {size 2} args
              local half [expr {$size / 2.0 + max($x, 1) ** 2}]
              draw pad circle $x {$event.y} $half -fill "rgb(1, 2, 3)"
              return [expr {$x > 1 && !0 ? "a" : {b}}]
            bind pad .mousedrag
              draw pad line 0 0 1 [string length [dot $event.x]] -width 2
              draw pad rect 1 2 3 4 -outline red

            foreach {k v} {a 1 b 2}
              if {$v == 1}
                continue
              elseif $k eq "b"
                b go_$k "{k} $v"
              else
                break
            for {set i 0} {$i < 3} {incr i}
              dict set d k$i [expr "1 + {i}"]
            while {[incr n] < 2}
              regexp {(\\d+)} $d all digits ;# note
            alert "{d.k1} [lassign $d p q] [info exists all]"

            set r {[{"a": {"b": [1, null]}}, {"a": "\\u00e9"}]}
            l out [json extract a from $r]
            alert $r.0.a.b.0
            http.get "http://localhost/{r}"
              .callback
                set r [json parse {$http_response}]
              .error
                error $error
            """;

    /** An app in two forms. */
    record Compiled(App direct, App saved, boolean isSteady) {}

    @Override
    public String name() {
        return "tcl-web";
    }

    @Override
    List<String> texts() {
        return List.of(APPS.split("\n\n", -1));
    }

    @Override
    Compiled parse(Source source) {
        App wide = App.compile(source, CompileOptions.defaults().withEncoding(Encoding.WIDE));
        App saved =
                App.of(TbcxFile.read("app.tbcx", TbcxFile.of(wide.toProgram()).toBytes())
                        .link(Hosts.none()));
        return new Compiled(
                App.compile(source), saved, !UNSTEADY.matcher(source.text()).find());
    }

    @Override
    void check(Compiled app) {
        List<String> history = historyOf(app.direct());
        if (app.isSteady()) {
            Failure.requireEqual(history, historyOf(app.saved()), "the saved app");
        }
    }

    private static List<String> historyOf(App app) {
        List<Change> history = new ArrayList<>();
        try (Tab tab = app.open(OPTIONS, () -> {})) {
            history.addAll(tab.changes());
            for (Event event : eventsFor(history)) {
                tab.send(event);
                history.addAll(tab.changes());
            }
            history.addAll(tab.snapshot());
        }
        return history.stream()
                .map(change -> change instanceof Change.Failure failure ? failure.message() : change.toString())
                .toList();
    }

    private static List<Event> eventsFor(List<Change> page) {
        List<Event> events = new ArrayList<>();
        for (Change change : page) {
            if (change instanceof Change.Listen listen) {
                listen.events().forEach(type -> events.add(new Event(listen.widget(), type, 3, 4, "1")));
            }
        }
        return events.subList(0, Math.min(events.size(), MOST_EVENTS));
    }
}
