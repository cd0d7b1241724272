package dev.bobbin.jmh.gate;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** What a run found: the checks that noise cannot move, the times against their floors, and all that failed. */
final class Report {
    private static final String NONE = "-";

    private final boolean rough;
    private final Table checks = new Table("Benchmark", "Check", ">Found", ">Allowed", "");
    private final List<String[]> plainSpeeds = new ArrayList<>();
    private final List<String[]> mixedSpeeds = new ArrayList<>();
    private final Chart chart = new Chart();
    private final List<String> failures = new ArrayList<>();

    /** If the times are {@code rough}, no floor is judged. */
    Report(boolean rough) {
        this.rough = rough;
    }

    void addCheck(String name, String what, String found, String allowed, boolean holds) {
        checks.add(name, what, found, allowed, holds ? "ok" : "FAILED");
        if (!holds) {
            fail(name + ", " + what + ": " + found + " (allowed: " + allowed + ")");
        }
    }

    /** Adds the row of one task and peer; {@code theirs} is null if the peer was not timed. */
    void addComparison(
            Setting setting, String task, Cost ours, Peer<?> peer, @Nullable Cost theirs, OptionalDouble floor) {
        String name = setting.prefix() + task;
        OptionalDouble ratio =
                theirs == null ? OptionalDouble.empty() : OptionalDouble.of(theirs.nanos() / ours.nanos());
        addSpeed(
                setting,
                name,
                Figures.time(ours.nanos()),
                Figures.bytes(ours),
                peer.label(),
                theirs == null ? NONE : Figures.time(theirs.nanos()),
                theirs == null || peer.external() ? NONE : Figures.bytes(theirs),
                times(ratio),
                times(floor),
                judge(name, peer, ratio, floor));
    }

    /** Adds the row of a peer's geometric mean, which is empty if the peer was not timed. */
    void addMean(Setting setting, String contest, Peer<?> peer, OptionalDouble mean) {
        String name = setting.prefix() + contest + " (geometric mean)";
        String verdict = judge(name, peer, mean, peer.meanFloor());
        addSpeed(setting, name, "", "", peer.label(), "", "", times(mean), times(peer.meanFloor()), verdict);
    }

    /** Puts the geometric mean of a peer's ratios in the chart. */
    void addBar(Setting setting, String contest, Peer<?> peer, double mean) {
        chart.add(setting, contest, peer.label(), mean);
    }

    private void addSpeed(Setting setting, String... cells) {
        (setting == Setting.PLAIN ? plainSpeeds : mixedSpeeds).add(cells);
    }

    private String judge(String name, Peer<?> peer, OptionalDouble ratio, OptionalDouble floor) {
        if (!peer.installed()) {
            return "not installed";
        }
        if (floor.isEmpty()) {
            return "";
        }
        if (rough || ratio.isEmpty()) {
            return "not judged";
        }
        if (ratio.getAsDouble() >= floor.getAsDouble()) {
            return "ok";
        }
        fail(name + ", speed beside " + peer.label() + ": " + times(ratio) + " (floor: " + times(floor) + ")");
        return "MISSED";
    }

    private static String times(OptionalDouble ratio) {
        return ratio.isPresent() ? Figures.ratio(ratio.getAsDouble()) : NONE;
    }

    void fail(String reason) {
        failures.add(reason);
    }

    boolean passed() {
        return failures.isEmpty();
    }

    String svg() {
        return chart.svg(rough);
    }

    String text() {
        StringBuilder text = new StringBuilder("\n" + checks.text() + "\n");
        text.append("Ratio is the peer's time divided by Bobbin's. B/op is 0 when no more than JMH's own is seen.\n");
        if (rough) {
            text.append("These times are rough: run without --quick to judge the floors.\n");
        }
        Table speeds = new Table("Benchmark", ">Bobbin", ">B/op", "Peer", ">Time", ">B/op", ">Ratio", ">Floor", "");
        plainSpeeds.forEach(speeds::add);
        mixedSpeeds.forEach(speeds::add);
        text.append('\n').append(speeds.text());
        if (!passed()) {
            text.append("\nFailed:\n");
            failures.forEach(failure -> text.append("  ").append(failure).append('\n'));
        }
        return text.toString();
    }
}
