package dev.bobbin.froth.value;

import dev.bobbin.vm.Meter;

/**
 * A meter for work whose memory only Java holds, where the memory limit's walk cannot find it. Each time that memory
 * has grown by half, all of it is charged at once, so it has to fit beside what the program holds.
 */
public final class Scratch implements Meter {
    private final Meter meter;
    private long held;
    private long granted;

    /** One that holds nothing yet. */
    public Scratch(Meter meter) {
        this.meter = meter;
    }

    @Override
    public void charge(long work, long bytes) {
        held += bytes;
        if (held > granted) {
            granted = held + held / 2;
            meter.charge(work, granted);
        } else {
            meter.charge(work, 0);
        }
    }

    /** Gives back bytes that were charged. */
    public void release(long bytes) {
        held -= bytes;
    }

    @Override
    public void write(CharSequence text) {
        meter.write(text);
    }
}
