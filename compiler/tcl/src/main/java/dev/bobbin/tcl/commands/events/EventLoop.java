package dev.bobbin.tcl.commands.events;

import dev.bobbin.tcl.commands.events.Agenda.Task;
import dev.bobbin.tcl.runtime.Interp;
import dev.bobbin.tcl.value.Completion;
import dev.bobbin.tcl.value.Value;
import dev.bobbin.vm.Sized;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** An interpreter's event loop, which turns only within {@code update} and {@code vwait}. */
public final class EventLoop implements Sized {
    /** Microseconds of sleep between two payments, at which a deadline or a cancellation may be noticed. */
    private static final long NAP = 4000;

    private static final int FUEL_PER_TURN = 16;

    final Agenda agenda = new Agenda();
    final FileEvents files = new FileEvents();

    private final Interp in;

    /** Whether timers come next, after a round of the channels that are ready. */
    private boolean owesTimers;

    private EventLoop(Interp in) {
        this.in = in;
    }

    /** That of an interpreter. */
    public static EventLoop of(Interp in) {
        return in.state(EventLoop.class, EventLoop::new);
    }

    /** Has a script run as {@code after 0} would, but with no id. */
    public void soon(Value script) {
        agenda.addTimer(0, script);
    }

    /** Handles one event, or else everything that waits for idleness; and says whether there was anything. */
    boolean turn() {
        in.meter().charge(FUEL_PER_TURN, 0);
        if (files.runNextOfRound(in)) {
            return true;
        }
        boolean timersFirst = owesTimers;
        owesTimers = false;
        if (timersFirst && runTimers()) {
            return true;
        }
        files.startRound(in);
        owesTimers = true;
        if (files.runNextOfRound(in)) {
            return true;
        }
        owesTimers = false;
        return runTimers() || runIdlers();
    }

    private boolean runTimers() {
        long now = agenda.now();
        long mark = agenda.mark();
        Task task = agenda.takeTimer(now, mark);
        boolean hasAny = task != null;
        for (; task != null; task = agenda.takeTimer(now, mark)) {
            run(task);
        }
        return hasAny;
    }

    /** Runs the idle tasks that there are now, and says whether there were any. */
    boolean runIdlers() {
        long mark = agenda.mark();
        Task task = agenda.takeIdler(mark);
        boolean hasAny = task != null;
        for (; task != null; task = agenda.takeIdler(mark)) {
            run(task);
        }
        return hasAny;
    }

    private void run(Task task) {
        in.meter().charge(FUEL_PER_TURN, 0);
        if (task.script == null) {
            BackgroundErrors.of(in).report(in);
            return;
        }
        try {
            evalGlobally(in, task.script);
        } catch (Completion failure) {
            BackgroundErrors.raise(in, task.id < 0 ? failure : failure.note("\"after\" script"));
        }
    }

    /** Evaluates a handler at the top level. As in Tcl, it cannot yield from a coroutine that is waiting for it. */
    static void evalGlobally(Interp in, Value script) {
        in.run((same, none) -> {
            in.enterLater(in.globalFrame);
            return in.evalLater(script);
        });
    }

    /** Waits until the first timer is due or input may have come, and says whether there is either to wait for. */
    boolean awaitEvent() {
        long time = agenda.nextTime();
        if (files.awaitsInput()) {
            time = Math.min(time, agenda.now() + NAP);
        }
        if (time != Agenda.NEVER) {
            sleep(time - agenda.now());
        }
        return time != Agenda.NEVER;
    }

    /** A microsecond costs a unit of fuel, so no wait is endless. One that only fuel could end is refused at once. */
    void sleep(long delay) {
        agenda.closeBatch();
        if (in.limits().timeout() == null
                && delay > in.limits().fuel() - in.vm().fuelUsed()) {
            in.meter().charge(delay, 0);
        }
        long start = agenda.now();
        for (long paid = 0; paid < delay; ) {
            long nap = Math.min(delay - paid, NAP);
            in.meter().charge(nap, 0);
            paid += nap;
            parkUntil(start + paid);
        }
    }

    /** An interrupt keeps the thread from parking, and is noticed within the next few payments. */
    private void parkUntil(long time) {
        while (agenda.now() < time && !Thread.currentThread().isInterrupted()) {
            LockSupport.parkNanos(TimeUnit.MICROSECONDS.toNanos(time - agenda.now()));
        }
    }

    @Override
    public long ownBytes() {
        return 0;
    }

    @Override
    public void forEachPart(Consumer<@Nullable Object> visitor) {
        visitor.accept(agenda);
        visitor.accept(files);
    }
}
