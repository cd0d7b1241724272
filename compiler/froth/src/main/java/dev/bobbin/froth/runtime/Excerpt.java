package dev.bobbin.froth.runtime;

import dev.bobbin.vm.ErrorCode;
import dev.bobbin.vm.LimitException;
import dev.bobbin.vm.Meter;

/** Collects text outside any run, and stops whatever makes it at a length. */
final class Excerpt implements Meter {
    /** Empty strings and lists print nothing, so steps are bounded too. */
    private static final int STEPS_PER_CHARACTER = 1000;

    private final StringBuilder text = new StringBuilder();
    private final int longest;
    private long steps;

    Excerpt(int longest) {
        this.longest = longest;
    }

    @Override
    public void charge(long work, long bytes) {
        steps += work;
        if (steps > (long) longest * STEPS_PER_CHARACTER) {
            throw new LimitException(ErrorCode.FUEL, "the value is too large to show");
        }
    }

    @Override
    public void write(CharSequence more) {
        int room = longest - text.length();
        text.append(more, 0, Math.min(room, more.length()));
        if (more.length() > room) {
            throw new LimitException(ErrorCode.OUTPUT, "the value is too large to show");
        }
    }

    @Override
    public String toString() {
        return text.toString();
    }
}
