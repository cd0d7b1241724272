package dev.bobbin.stress.harness;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/** What a running scenario works with: its sizes, its randomness, a scratch folder and the report. */
public final class Trial {
    private final Options options;
    private final Journal journal;
    private final Path scratch;
    private boolean replayed;

    /** One of many cases, which takes all its choices from its number and {@code random}. */
    public interface Case {
        /** Throws if the case fails. */
        void run(long number, SplittableRandom random) throws Exception;
    }

    Trial(Options options, Journal journal, Path scratch) {
        this.options = options;
        this.journal = journal;
        this.scratch = scratch;
    }

    /** The command line. */
    public Options options() {
        return options;
    }

    /** One amount for {@code --quick}, and another for a full run. */
    public int scale(int quick, int full) {
        return options.quick() ? quick : full;
    }

    /** A folder that is deleted afterwards, even after a crash. */
    public Path scratch() {
        return scratch;
    }

    /** Random numbers that depend on the seed and {@code key} alone. */
    public SplittableRandom random(long key) {
        long mixed = new SplittableRandom(options.seed()).nextLong();
        return new SplittableRandom(mixed + key).split();
    }

    /**
     * Runs numbered cases, so that a failure, crash or hang can name the one to replay. A scenario calls this once.
     *
     * @return how many ran, which is 1 in a replay
     */
    public long cases(long count, Case body) throws Exception {
        String only = replayedCase();
        Failure.require(only == null || only.matches("\\d{1,18}"), "--case takes a number here, not '" + only + "'");
        long first = only == null ? 0 : Long.parseLong(only);
        long end = only == null ? count : first + 1;
        ByteBuffer counter = journal.caseCounter();
        for (long number = first; number < end; number++) {
            counter.putLong(0, number);
            body.run(number, random(number));
        }
        counter.putLong(0, -1);
        return end - first;
    }

    /** The value of {@code --case}, for a scenario whose cases have names and not numbers; or null. */
    public @Nullable String replayedCase() {
        replayed = true;
        return options.onlyCase();
    }

    /** Names the case that is about to fail, as {@link #replayedCase} should give it back. */
    public void blame(String name) throws IOException {
        journal.nameCase(name);
    }

    /** Adds a line to the report, for a check that has passed. */
    public void report(String check, String figures) throws IOException {
        journal.add(new Journal.Row(check, figures));
    }

    /** Reports the most memory that this JVM has used. */
    public void reportPeakMemory() throws IOException {
        report("peak memory", Memory.peak());
    }

    void finish() throws IOException {
        Failure.require(replayed || options.onlyCase() == null, "this scenario has no cases for --case to choose from");
        journal.finish();
    }
}
