package dev.bobbin.jmh.gate;

import java.io.PrintStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Runs the selected tasks of one contest, and enters what it finds in the report. */
final class Judge<T extends Task> {
    private final Contest<T> contest;
    private final Arguments arguments;
    private final Stopwatch stopwatch;
    private final Report report;
    private final PrintStream progress;
    private final Map<Peer<T>, List<Double>> ratios = new HashMap<>();

    Judge(Contest<T> contest, Arguments arguments, Stopwatch stopwatch, Report report, PrintStream progress) {
        this.contest = contest;
        this.arguments = arguments;
        this.stopwatch = stopwatch;
        this.report = report;
        this.progress = progress;
    }

    void run() {
        List<T> selected = contest.tasks().stream()
                .filter(task -> arguments.selects(contest.name(task)))
                .toList();
        for (T task : selected) {
            progress.println("Running " + contest.name(task));
            checkAnswers(task);
            checkCounts(task);
            compare(task);
        }
        for (Peer<T> peer : contest.peers()) {
            List<T> tasks = contest.tasks().stream().filter(peer::does).toList();
            // The mean of some of the tasks says nothing about the floor.
            if (selected.containsAll(tasks)
                    && (tasks.size() > 1 || peer.meanFloor().isPresent())) {
                report.addMean(contest.name(), peer, ratios.getOrDefault(peer, List.of()));
            }
        }
    }

    private void checkAnswers(T task) {
        Object expected = task.expected();
        List<String> wrong = new ArrayList<>();
        if (!gives(contest.bobbin(), task, expected)) {
            wrong.add("Bobbin");
        }
        List<Peer<T>> peers = contest.peers().stream()
                .filter(peer -> peer.does(task) && peer.installed() && peer.answers())
                .toList();
        for (Peer<T> peer : peers) {
            if (!gives(peer.engine(), task, expected)) {
                wrong.add(peer.label());
            }
        }
        String found = wrong.isEmpty() ? "none of " + (peers.size() + 1) : String.join(", ", wrong);
        report.addCheck(contest.name(task), "wrong results", found, "none", wrong.isEmpty());
    }

    private boolean gives(Engine<T> engine, T task, Object expected) {
        try (Work work = engine.prepare(task)) {
            return Objects.deepEquals(expected, work.answer());
        }
    }

    private void checkCounts(T task) {
        for (Count count : task.counts()) {
            String found = Figures.whole(count.found());
            report.addCheck(contest.name(task), count.what(), found, Figures.whole(count.ceiling()), count.holds());
        }
    }

    /** Times the peers straight after Bobbin, so that both see the machine in much the same state. */
    private void compare(T task) {
        Cost ours = stopwatch.measure(contest, task, contest.bobbin());
        task.allowedBytes().ifPresent(allowed -> checkAllocation(task, "B/op", ours, (double) allowed));
        for (Peer<T> peer : contest.peers()) {
            if (!peer.does(task)) {
                continue;
            }
            Cost theirs = null;
            if (peer.installed()
                    && (arguments.timesPeers() || peer.allocationShare().isPresent())) {
                theirs = stopwatch.measure(contest, task, peer.engine());
                ratios.computeIfAbsent(peer, key -> new ArrayList<>()).add(theirs.nanos() / ours.nanos());
                if (peer.allocationShare().isPresent()) {
                    double allowed = theirs.bytes() * peer.allocationShare().getAsDouble();
                    checkAllocation(task, "B/op beside " + peer.label(), ours, allowed);
                }
            }
            report.addComparison(contest.name(task), ours, peer, theirs, peer.floor(task));
        }
    }

    private void checkAllocation(T task, String what, Cost ours, double allowed) {
        String most = Figures.whole(Math.round(allowed));
        report.addCheck(contest.name(task), what, Figures.bytes(ours), most, ours.allocatesAtMost(allowed));
    }
}
