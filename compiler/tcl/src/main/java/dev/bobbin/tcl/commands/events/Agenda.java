package dev.bobbin.tcl.commands.events;

import dev.bobbin.tcl.value.Ambient;
import dev.bobbin.tcl.value.Value;
import dev.bobbin.vm.Sized;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The scripts that wait for a time or for the event loop to be idle. Times are microseconds since it was made. */
final class Agenda implements Sized {
    static final int BYTES_PER_TASK = 192;

    /** The time of what never comes. */
    static final long NEVER = Long.MAX_VALUE / 2;

    /**
     * Timers that are set within this time, with no wait between them, all count from the last. So a pause of the JVM
     * between two {@code after}s does not change the order that their delays give them.
     */
    private static final long LONGEST_BATCH = 50_000;

    private final long startNanos = System.nanoTime();
    private final NavigableMap<Long, Task> byId = new TreeMap<>();
    private final NavigableSet<Task> timers = new TreeSet<>();
    private final Set<Task> idlers = new LinkedHashSet<>();

    /** The timers whose times are still only delays. */
    private final Set<Task> batch = new LinkedHashSet<>();

    private long batchStart;
    private long batchEnd;
    private long nextSerial;
    private long nextId;

    /** Something that waits. */
    static final class Task implements Comparable<Task> {
        final long serial;
        final boolean isIdle;

        /** Null for the report of background errors. */
        final @Nullable Value script;

        /** The number in its name, or -1 if {@code after} does not know it. */
        long id = -1;

        private long time;

        private Task(long serial, boolean isIdle, @Nullable Value script) {
            this.serial = serial;
            this.isIdle = isIdle;
            this.script = script;
        }

        @Override
        public int compareTo(Task other) {
            return time != other.time ? Long.compare(time, other.time) : Long.compare(serial, other.serial);
        }
    }

    long now() {
        return TimeUnit.NANOSECONDS.toMicros(System.nanoTime() - startNanos);
    }

    /** Some milliseconds as a delay. */
    static long delayOf(long millis) {
        return Math.min(TimeUnit.MILLISECONDS.toMicros(Math.max(0, millis)), NEVER / 2);
    }

    Task addTimer(long delay, Value script) {
        Task task = newTask(false, script);
        task.time = delay;
        long now = now();
        if (now - batchStart > LONGEST_BATCH) {
            closeBatch();
        }
        batchStart = batch.isEmpty() ? now : batchStart;
        batchEnd = now;
        batch.add(task);
        return task;
    }

    Task addIdler(@Nullable Value script) {
        Task task = newTask(true, script);
        idlers.add(task);
        return task;
    }

    private Task newTask(boolean isIdle, @Nullable Value script) {
        Ambient.charge(0, 2 * BYTES_PER_TASK);
        return new Task(nextSerial++, isIdle, script);
    }

    /** Gives a task the next id. */
    Task register(Task task) {
        task.id = nextId++;
        byId.put(task.id, task);
        return task;
    }

    /** Comes before any wait. */
    void closeBatch() {
        for (Task task : batch) {
            task.time += batchEnd;
            timers.add(task);
        }
        // Clearing a set that once was large takes as long as filling it did.
        batch.removeIf(task -> true);
    }

    @Nullable
    Task find(long id) {
        return byId.get(id);
    }

    /** The tasks that have ids, newest first. */
    Collection<Task> registered() {
        Ambient.charge(byId.size(), 0);
        return byId.descendingMap().values();
    }

    void remove(Task task) {
        byId.remove(task.id);
        if (task.isIdle) {
            idlers.remove(task);
        } else if (!batch.remove(task)) {
            timers.remove(task);
        }
    }

    /** A mark that every task so far is before, and every later one is not. */
    long mark() {
        return nextSerial;
    }

    /** When the first timer is due, or {@link #NEVER}. */
    long nextTime() {
        closeBatch();
        return timers.isEmpty() ? NEVER : timers.first().time;
    }

    /** Takes out the first timer, if it is due at a time and before a mark; or gives null. */
    @Nullable
    Task takeTimer(long time, long mark) {
        return nextTime() <= time ? takeIfBefore(timers.first(), mark) : null;
    }

    /** Takes out the first idle task, if it is before a mark; or gives null. */
    @Nullable
    Task takeIdler(long mark) {
        return idlers.isEmpty() ? null : takeIfBefore(idlers.iterator().next(), mark);
    }

    private @Nullable Task takeIfBefore(Task task, long mark) {
        if (task.serial >= mark) {
            return null;
        }
        remove(task);
        return task;
    }

    @Override
    public long ownBytes() {
        return (long) BYTES_PER_TASK * (timers.size() + idlers.size() + batch.size());
    }

    @Override
    public void forEachPart(Consumer<@Nullable Object> visitor) {
        timers.forEach(task -> visitor.accept(task.script));
        idlers.forEach(task -> visitor.accept(task.script));
        batch.forEach(task -> visitor.accept(task.script));
    }
}
