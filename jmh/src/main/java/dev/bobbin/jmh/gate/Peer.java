package dev.bobbin.jmh.gate;

import java.util.HashMap;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Consumer;

/**
 * An engine that Bobbin is compared with, and the floors that it must reach. Immutable. A floor is the peer's time
 * divided by Bobbin's, so 5 means five times as fast, and 0.5 at most twice the time.
 */
public final class Peer<T extends Task> {
    private final String label;
    private final Engine<T> engine;
    private Map<T, Double> taskFloors = Map.of();
    private OptionalDouble floor = OptionalDouble.empty();
    private OptionalDouble meanFloor = OptionalDouble.empty();
    private OptionalDouble allocationShare = OptionalDouble.empty();
    private Set<T> only = Set.of();
    private boolean answers = true;
    private boolean external;
    private boolean installed = true;

    private Peer(String label, Engine<T> engine) {
        this.label = label;
        this.engine = engine;
    }

    /** A peer that is shown, and whose answers are checked, with no floor yet. */
    public static <T extends Task> Peer<T> of(String label, Engine<T> engine) {
        return new Peer<>(label, engine);
    }

    /** This peer with a floor on every task. */
    public Peer<T> withFloor(double ratio) {
        return with(peer -> peer.floor = OptionalDouble.of(ratio));
    }

    /** This peer with a floor on one task, which overrides that on every task. */
    public Peer<T> withFloor(T task, double ratio) {
        Map<T, Double> floors = new HashMap<>(taskFloors);
        floors.put(task, ratio);
        return with(peer -> peer.taskFloors = floors);
    }

    /** This peer with a floor on the geometric mean of its tasks. */
    public Peer<T> withMeanFloor(double ratio) {
        return with(peer -> peer.meanFloor = OptionalDouble.of(ratio));
    }

    /** This peer, of whose allocation on each task Bobbin may have at most the given fraction. */
    public Peer<T> withAllocationShare(double fraction) {
        return with(peer -> peer.allocationShare = OptionalDouble.of(fraction));
    }

    /** This peer, taking part in only some of the tasks. */
    public Peer<T> onlyOn(Set<T> tasks) {
        return with(peer -> peer.only = Set.copyOf(tasks));
    }

    /** This peer as one that does a part of the work to show a limit, and so has no answer to check. */
    public Peer<T> withoutAnswers() {
        return with(peer -> peer.answers = false);
    }

    /** This peer as another process, whose allocation cannot be seen. It is left out if it is not installed. */
    public Peer<T> asProcess(boolean isInstalled) {
        return with(peer -> {
            peer.external = true;
            peer.installed = isInstalled;
        });
    }

    private Peer<T> with(Consumer<Peer<T>> change) {
        Peer<T> copy = new Peer<>(label, engine);
        copy.taskFloors = taskFloors;
        copy.floor = floor;
        copy.meanFloor = meanFloor;
        copy.allocationShare = allocationShare;
        copy.only = only;
        copy.answers = answers;
        copy.external = external;
        copy.installed = installed;
        change.accept(copy);
        return copy;
    }

    String label() {
        return label;
    }

    Engine<T> engine() {
        return engine;
    }

    OptionalDouble floor(T task) {
        Double own = taskFloors.get(task);
        return own != null ? OptionalDouble.of(own) : floor;
    }

    OptionalDouble meanFloor() {
        return meanFloor;
    }

    OptionalDouble allocationShare() {
        return allocationShare;
    }

    boolean does(T task) {
        return only.isEmpty() || only.contains(task);
    }

    /** Whether Bobbin's speed on a task counts towards one of this peer's floors. */
    boolean judges(T task) {
        return does(task) && (floor(task).isPresent() || meanFloor.isPresent());
    }

    boolean answers() {
        return answers;
    }

    boolean external() {
        return external;
    }

    boolean installed() {
        return installed;
    }
}
