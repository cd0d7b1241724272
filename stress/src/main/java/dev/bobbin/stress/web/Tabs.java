package dev.bobbin.stress.web;

import dev.bobbin.backend.Source;
import dev.bobbin.stress.harness.ChildJvm;
import dev.bobbin.stress.harness.Failure;
import dev.bobbin.stress.harness.Figures;
import dev.bobbin.stress.harness.Scenario;
import dev.bobbin.stress.harness.Trial;
import dev.bobbin.tclweb.App;
import dev.bobbin.tclweb.server.AppServer;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;

/** A server under the load of many tabs. The tabs have a JVM of their own, so that the heap is the server's alone. */
public final class Tabs implements Scenario {
    private static final String APP = """
            set clicks 0
            set notes []
            i note -bind note
            b add "Add"
            l echo ""
            listbox shown
            watch note
              conf echo -text "typed {note}"
            watch notes
              conf shown -items {$notes}
            bind add
              .click
                incr clicks
                lappend notes {$note}
                conf echo -text "click {clicks} on {note}"
            """;

    @Override
    public String name() {
        return "web";
    }

    @Override
    public void run(Trial trial) throws Exception {
        int tabs = trial.scale(50, 500);
        int seconds = trial.scale(2, 60);
        AtomicReference<String> failure = new AtomicReference<>();
        try (AppServer server = AppServer.of(App.compile(Source.of("load.tclweb", APP)))
                .onFailure(failure::set)
                .start()) {
            ChildJvm.Ending crowd = ChildJvm.run(
                    // The client shares the cores, so it spends little on compiling itself.
                    List.of("-Xmx512m", "-XX:TieredStopAtLevel=1"),
                    Crowd.class.getName(),
                    List.of(
                            server.uri().toString(),
                            Integer.toString(tabs),
                            Integer.toString(seconds),
                            Long.toString(trial.random(0).nextLong())),
                    trial.scratch().resolve("crowd.log"),
                    patience(trial.options()).dividedBy(2));
            Failure.require(failure.get() == null, "a handler failed: " + failure.get());
            Failure.require(crowd.succeeded(), "the tabs' JVM " + crowd.describe());
            Failure.requireEqual(tabs, server.tabs(), "the tabs that the server holds");
            List<String> lines = crowd.output().lines().toList();
            trial.report(
                    tabs + " tabs, " + Figures.count((long) tabs * seconds * Crowd.EVENTS_PER_SECOND) + " events",
                    lines.get(lines.size() - 2));
            trial.report("without the first tenth", lines.get(lines.size() - 1));
            trial.reportPeakMemory();
        }
    }
}
