package dev.bobbin.cli.io;

import java.io.PrintStream;
import me.tongfei.progressbar.ConsoleProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;

/** A bar for a long run over bytes. It appears with the first {@link #show}, and is wiped when it is closed. */
public final class Progress implements AutoCloseable {
    private static final int WIDTH = 79;
    private static final int LONGEST_NAME = 16;
    private static final int UPDATE_MILLIS = 200;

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
        if (bar == null) {
            bar = new ProgressBarBuilder()
                    .setTaskName(name)
                    .setInitialMax(length)
                    .setUnit(" MiB", 1 << 20)
                    .setStyle(ProgressBarStyle.ASCII)
                    .setUpdateIntervalMillis(UPDATE_MILLIS)
                    .setConsumer(new ConsoleProgressBarConsumer(terminal, WIDTH))
                    .clearDisplayOnFinish()
                    .build();
        }
        bar.stepTo(done);
    }

    @Override
    public void close() {
        if (bar != null) {
            bar.close();
        }
    }
}
