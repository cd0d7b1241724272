package dev.bobbin.jmh;

import dev.bobbin.jmh.gate.Contest;
import dev.bobbin.jmh.gate.Task;
import dev.bobbin.jmh.gate.Work;
import dev.bobbin.jmh.web.Shopper;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;

/**
 * The benchmark {@code Mixed}: every task that has a floor, measured again with the parameter {@code mixed}. Its JVM
 * first runs all five languages in turns, as a host that embeds them all would, so that HotSpot compiles what they
 * share for every one of them at once.
 */
final class Mixed {
    /** A quick run measures everything in one JVM. */
    private static final AtomicBoolean HAS_RUN = new AtomicBoolean();

    private Mixed() {}

    static void runEveryLanguage() {
        if (HAS_RUN.getAndSet(true)) {
            return;
        }
        List<Work> works = new ArrayList<>();
        try {
            works.add(new Shopper());
            for (List<Contest<?>> suite : List.of(
                    Dispatch.contests(), Formula.contests(), Template.contests(), Froth.contests(), Tcl.contests())) {
                suite.forEach(contest -> prepare(contest, works));
            }
            WarmUp.takeTurns(works);
        } finally {
            works.forEach(Work::close);
        }
    }

    private static <T extends Task> void prepare(Contest<T> contest, List<Work> works) {
        contest.tasks().forEach(task -> works.add(contest.bobbin().prepare(task)));
    }
}
