package dev.bobbin.jmh.gate;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** What the tasks of one contest have cost. Of several measurements it keeps the best, for a peer as for Bobbin. */
final class Timings<T extends Task> {
    private final Contest<T> contest;
    private final Stopwatch stopwatch;
    private final Map<List<?>, Cost> costs = new HashMap<>();

    Timings(Contest<T> contest, Stopwatch stopwatch) {
        this.contest = contest;
        this.stopwatch = stopwatch;
    }

    /** Times the peers straight after Bobbin, so that both see the machine in much the same state. */
    void measure(T task, List<Setting> settings, List<Peer<T>> peers) {
        settings.forEach(setting -> measure(task, contest.bobbin(), setting));
        peers.forEach(peer -> measure(task, peer.engine(), Setting.PLAIN));
    }

    private void measure(T task, Engine<T> engine, Setting setting) {
        Cost cost = stopwatch.measure(contest, task, engine, setting);
        costs.merge(List.of(task, engine, setting), cost, (first, second) -> Cost.of(List.of(first, second)));
    }

    @Nullable
    Cost ours(T task, Setting setting) {
        return costs.get(List.of(task, contest.bobbin(), setting));
    }

    @Nullable
    Cost theirs(T task, Peer<T> peer) {
        return costs.get(List.of(task, peer.engine(), Setting.PLAIN));
    }

    /** The geometric mean of the peer's time divided by Bobbin's, if both have been timed on all the tasks. */
    OptionalDouble ratio(List<T> tasks, Setting setting, Peer<T> peer) {
        double product = 1;
        for (T task : tasks) {
            Cost ours = ours(task, setting);
            Cost theirs = theirs(task, peer);
            if (ours == null || theirs == null) {
                return OptionalDouble.empty();
            }
            product *= theirs.nanos() / ours.nanos();
        }
        return tasks.isEmpty() ? OptionalDouble.empty() : OptionalDouble.of(Math.pow(product, 1.0 / tasks.size()));
    }
}
