package dev.bobbin.jmh.gate;

import java.io.PrintStream;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Runs the selected tasks of one contest, and enters what it finds in the report. */
final class Judge<T extends Task> {
    private final Contest<T> contest;
    private final Arguments arguments;
    private final Stopwatch stopwatch;
    private final Report report;
    private final PrintStream progress;
    private final Map<List<?>, List<Double>> ratios = new HashMap<>();

    Judge(Contest<T> contest, Arguments arguments, Stopwatch stopwatch, Report report, PrintStream progress) {
        this.contest = contest;
        this.arguments = arguments;
        this.stopwatch = stopwatch;
        this.report = report;
        this.progress = progress;
    }

    void run() {
        for (T task : contest.tasks()) {
            List<Setting> settings = Stream.of(Setting.values())
                    .filter(setting -> selects(setting, task))
                    .toList();
            if (!settings.isEmpty()) {
                progress.println("Running " + contest.name(task));
                checkAnswers(task);
                checkCounts(task);
                compare(task, settings);
            }
        }
        for (Setting setting : Setting.values()) {
            for (Peer<T> peer : contest.peers()) {
                summarize(setting, peer);
            }
        }
    }

    private boolean selects(Setting setting, T task) {
        return setting.covers(contest, task) && arguments.selects(setting, setting.prefix() + contest.name(task));
    }

    /** A mixed JVM is there for the floors, so it is compared only with the peers that set one. */
    private static <T extends Task> boolean meets(Setting setting, Peer<T> peer, T task) {
        return setting == Setting.PLAIN ? peer.does(task) : peer.judges(task);
    }

    private void summarize(Setting setting, Peer<T> peer) {
        List<T> tasks = contest.tasks().stream().filter(peer::does).toList();
        // The mean of some of the tasks says nothing about the floor.
        if (!tasks.isEmpty() && tasks.stream().allMatch(task -> selects(setting, task) && meets(setting, peer, task))) {
            List<Double> found = ratios.getOrDefault(List.of(setting, peer), List.of());
            if (tasks.size() > 1 || peer.meanFloor().isPresent()) {
                report.addMean(setting, contest.name(), peer, found);
            }
            report.addBar(setting, contest.name(), peer, found);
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
    private void compare(T task, List<Setting> settings) {
        Map<Setting, Cost> ours = new EnumMap<>(Setting.class);
        for (Setting setting : settings) {
            Cost cost = stopwatch.measure(contest, task, contest.bobbin(), setting);
            ours.put(setting, cost);
            task.allowedBytes().ifPresent(allowed -> checkAllocation(setting, task, "B/op", cost, (double) allowed));
        }
        for (Peer<T> peer : contest.peers()) {
            List<Setting> met = settings.stream()
                    .filter(setting -> meets(setting, peer, task))
                    .toList();
            boolean isTimed = !met.isEmpty()
                    && peer.installed()
                    && (arguments.timesPeers() || peer.allocationShare().isPresent());
            Cost theirs = isTimed ? stopwatch.measure(contest, task, peer.engine(), Setting.PLAIN) : null;
            met.forEach(setting -> compare(setting, task, Objects.requireNonNull(ours.get(setting)), peer, theirs));
        }
    }

    private void compare(Setting setting, T task, Cost ours, Peer<T> peer, @Nullable Cost theirs) {
        if (theirs != null) {
            ratios.computeIfAbsent(List.of(setting, peer), key -> new ArrayList<>())
                    .add(theirs.nanos() / ours.nanos());
            if (peer.allocationShare().isPresent()) {
                double allowed = theirs.bytes() * peer.allocationShare().getAsDouble();
                checkAllocation(setting, task, "B/op beside " + peer.label(), ours, allowed);
            }
        }
        report.addComparison(setting, contest.name(task), ours, peer, theirs, peer.floor(task));
    }

    private void checkAllocation(Setting setting, T task, String what, Cost ours, double allowed) {
        String name = setting.prefix() + contest.name(task);
        String most = Figures.whole(Math.round(allowed));
        report.addCheck(name, what, Figures.bytes(ours), most, ours.allocatesAtMost(allowed));
    }
}
