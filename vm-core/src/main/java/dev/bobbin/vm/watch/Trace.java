package dev.bobbin.vm.watch;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Writes a line for each instruction, under a heading wherever the function or the source line changes. */
final class Trace {
    private static final int OFFSET_WIDTH = 7;
    private static final int STACK_COLUMN = 40;

    private final Consumer<String> out;
    private final SourceLines lines = new SourceLines();
    private @Nullable Step last;

    Trace(Consumer<String> out) {
        this.out = out;
    }

    /** Gives the next instruction a heading, whatever its place. */
    void forgetPlace() {
        last = null;
    }

    void write(Step step, String stacks) {
        boolean hasMoved = last == null
                || last.at().line() != step.at().line()
                || !last.at().file().equals(step.at().file())
                || !last.routine().equals(step.routine());
        last = step;
        String offset = Long.toString(step.offset());
        String line = " ".repeat(Math.max(2, OFFSET_WIDTH - offset.length())) + offset + "  " + step.text();
        String gap = " ".repeat(Math.max(2, STACK_COLUMN - line.length()));
        out.accept((hasMoved ? heading(step) : "") + line + gap + stacks + "\n");
    }

    private String heading(Step step) {
        int line = step.at().line();
        String source = step.sourceText() == null ? "" : lines.line(step.sourceText(), line);
        return step.routine().shownName() + " at " + Glimpse.escape(step.at().file()) + (line > 0 ? ":" + line : "")
                + (source.isEmpty() ? "" : ": " + source) + "\n";
    }
}
