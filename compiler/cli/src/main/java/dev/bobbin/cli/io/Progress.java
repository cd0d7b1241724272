package dev.bobbin.cli.io;

import java.io.PrintStream;
import java.time.Duration;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarConsumer;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;

/** A bar for a long run over bytes. It appears with the first {@link #show}, and is wiped when it is closed. */
public final class Progress implements AutoCloseable {
    private static final int WIDTH = 79;
    private static final int LONGEST_NAME = 16;
    private static final int UPDATE_MILLIS = 200;
    private static final int MEBIBYTE_BITS = 20;

    private final @Nullable PrintStream terminal;
    private final String name;
    private final long length;
    private @Nullable ProgressBar bar;

    Progress(@Nullable PrintStream terminal, String name, long length) {
        this.terminal = terminal;
        this.name = name.length() > LONGEST_NAME ? name.substring(name.length() - LONGEST_NAME) : name;
        this.length = length;
    }

    /** Shows that this many bytes are done, if there is a terminal to show it on. */
    public void show(long done) {
        if (terminal == null) {
            return;
        }
        // Not in bytes: the time left is reckoned from whole nanoseconds a step, and a byte takes less than one.
        if (bar == null) {
            bar = new ProgressBarBuilder()
                    .setTaskName(name)
                    .setInitialMax(length < 0 ? -1 : Math.max(1, length >> MEBIBYTE_BITS))
                    .startsFrom(done >> MEBIBYTE_BITS, Duration.ZERO)
                    .setUnit(" MiB", 1)
                    .setStyle(ProgressBarStyle.ASCII)
                    .setUpdateIntervalMillis(UPDATE_MILLIS)
                    .setConsumer(new Line(terminal))
                    .build();
        }
        bar.stepTo(done >> MEBIBYTE_BITS);
    }

    @Override
    public void close() {
        if (bar != null) {
            bar.close();
        }
    }

    /** One line of the screen. A narrow terminal cuts it short, since a line that wrapped could not be redrawn. */
    private static final class Line implements ProgressBarConsumer {
        private static final String WIPE = "\r\u001b[K";
        private static final String WRAP_OFF = "\u001b[?7l";
        private static final String WRAP_ON = "\u001b[?7h";

        private final PrintStream terminal;
        private boolean closed;

        Line(PrintStream terminal) {
            this.terminal = terminal;
        }

        @Override
        public int getMaxRenderedLength() {
            return WIDTH;
        }

        @Override
        public synchronized void accept(String text) {
            // The bar's timer may fire once more after it is closed.
            if (!closed) {
                terminal.print(WIPE + WRAP_OFF + text + WRAP_ON);
                terminal.flush();
            }
        }

        @Override
        public synchronized void close() {
            closed = true;
            terminal.print(WIPE);
            terminal.flush();
        }
    }
}
