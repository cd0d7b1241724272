package dev.bobbin.cli.command;

import dev.bobbin.cli.io.Environment;
import dev.bobbin.cli.io.Failure;
import dev.bobbin.cli.render.JsonData;
import dev.bobbin.vm.ErrorCode;
import dev.bobbin.vm.LimitException;
import dev.bobbin.vm.watch.Watch;

/** Traces or profiles the rest of a command. It is apart from the options, so that a plain run loads none of it. */
final class Watching {
    private Watching() {}

    static void start(boolean traces, boolean profiles, boolean profilesLinked, long rows, Environment environment) {
        if (profilesLinked && (traces || profiles)) {
            throw Failure.usage("--profile-linked needs fused code, so it cannot go with --trace or --profile");
        } else if (rows < 1) {
            throw Failure.usage("--profile-rows is at least 1");
        }
        Watch watch = traces ? tracing(environment) : profilesLinked ? Watch.ofDispatches() : Watch.ofInstructions();
        watch.open();
        environment.finishWith(() -> {
            watch.close();
            if (profiles || profilesLinked) {
                environment.report(watch.profile((int) Math.min(rows, Integer.MAX_VALUE)));
            }
        });
    }

    private static Watch tracing(Environment environment) {
        // A bar would be drawn over the trace.
        environment.showingProgressOn(null);
        return Watch.tracing(
                lines -> {
                    environment.report(lines);
                    if (environment.hasLostReports()) {
                        // A reader such as head has left, and the program may have no end.
                        throw new LimitException(ErrorCode.CANCELLED, "the trace cannot be written");
                    }
                },
                JsonData::spellingOf);
    }
}
