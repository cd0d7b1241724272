package dev.bobbin.jmh.gate;

import java.io.PrintStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/** Runs the selected tasks of one contest, and enters what it finds in the report. */
final class Judge<T extends Task> {
    private final Contest<T> contest;
    private final Arguments arguments;
    private final Timings<T> timings;
    private final Report report;
    private final PrintStream progress;

    Judge(Contest<T> contest, Arguments arguments, Stopwatch stopwatch, Report report, PrintStream progress) {
        this.contest = contest;
        this.arguments = arguments;
        this.timings = new Timings<>(contest, stopwatch);
        this.report = report;
        this.progress = progress;
    }

    void run() {
        try {
            contest.tasks().forEach(this::runFirst);
            if (!arguments.quick()) {
                contest.tasks().forEach(this::runAgainIfShort);
            }
        } finally {
            for (T task : contest.tasks()) {
                settingsOf(task).forEach(setting -> compare(setting, task));
            }
        }
        for (Setting setting : Setting.values()) {
            for (Peer<T> peer : contest.peers()) {
                summarize(setting, peer);
            }
        }
    }

    private void runFirst(T task) {
        List<Setting> settings = settingsOf(task);
        if (settings.isEmpty()) {
            return;
        }
        progress.println("Running " + contest.name(task));
        checkAnswers(task);
        checkCounts(task);
        List<Peer<T>> peers = contest.peers().stream()
                .filter(peer -> peer.installed() && settings.stream().anyMatch(setting -> meets(setting, peer, task)))
                .filter(peer -> arguments.timesPeers() || peer.allocationShare().isPresent())
                .toList();
        timings.measure(task, settings, peers);
    }

    /** A neighbour can slow a whole JVM, and so can one unlucky compilation. Slower code misses twice. */
    private void runAgainIfShort(T task) {
        List<Setting> settings = settingsOf(task).stream()
                .filter(setting -> contest.peers().stream().anyMatch(peer -> isShort(task, setting, peer)))
                .toList();
        if (!settings.isEmpty()) {
            progress.println("Running " + contest.name(task) + " again");
            List<Peer<T>> peers = contest.peers().stream()
                    .filter(peer -> settings.stream().anyMatch(setting -> isShort(task, setting, peer)))
                    .toList();
            timings.measure(task, settings, peers);
        }
    }

    private boolean isShort(T task, Setting setting, Peer<T> peer) {
        return peer.does(task)
                && (isBelow(timings.ratio(List.of(task), setting, peer), peer.floor(task))
                        || isBelow(timings.ratio(tasksOf(peer), setting, peer), peer.meanFloor()));
    }

    private static boolean isBelow(OptionalDouble ratio, OptionalDouble floor) {
        return ratio.isPresent() && floor.isPresent() && ratio.getAsDouble() < floor.getAsDouble();
    }

    private List<T> tasksOf(Peer<T> peer) {
        return contest.tasks().stream().filter(peer::does).toList();
    }

    private List<Setting> settingsOf(T task) {
        return Stream.of(Setting.values())
                .filter(setting -> selects(setting, task))
                .toList();
    }

    private boolean selects(Setting setting, T task) {
        return setting.covers(contest, task) && arguments.selects(setting, setting.prefix() + contest.name(task));
    }

    /** A mixed JVM is there for the floors, so it is compared only with the peers that set one. */
    private static <T extends Task> boolean meets(Setting setting, Peer<T> peer, T task) {
        return setting == Setting.PLAIN ? peer.does(task) : peer.judges(task);
    }

    private void summarize(Setting setting, Peer<T> peer) {
        List<T> tasks = tasksOf(peer);
        // The mean of some of the tasks says nothing about the floor.
        if (!tasks.isEmpty() && tasks.stream().allMatch(task -> selects(setting, task) && meets(setting, peer, task))) {
            OptionalDouble mean = timings.ratio(tasks, setting, peer);
            if (tasks.size() > 1 || peer.meanFloor().isPresent()) {
                report.addMean(setting, contest.name(), peer, mean);
            }
            mean.ifPresent(ratio -> report.addBar(setting, contest.name(), peer, ratio));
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

    private void compare(Setting setting, T task) {
        Cost ours = timings.ours(task, setting);
        if (ours == null) {
            return;
        }
        task.allowedBytes().ifPresent(allowed -> checkAllocation(setting, task, "B/op", ours, (double) allowed));
        for (Peer<T> peer : contest.peers()) {
            if (meets(setting, peer, task)) {
                Cost theirs = timings.theirs(task, peer);
                if (theirs != null && peer.allocationShare().isPresent()) {
                    double allowed = theirs.bytes() * peer.allocationShare().getAsDouble();
                    checkAllocation(setting, task, "B/op beside " + peer.label(), ours, allowed);
                }
                report.addComparison(setting, contest.name(task), ours, peer, theirs, peer.floor(task));
            }
        }
    }

    private void checkAllocation(Setting setting, T task, String what, Cost ours, double allowed) {
        String name = setting.prefix() + contest.name(task);
        String most = Figures.whole(Math.round(allowed));
        report.addCheck(name, what, Figures.bytes(ours), most, ours.allocatesAtMost(allowed));
    }
}
