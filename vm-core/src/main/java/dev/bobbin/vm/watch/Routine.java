package dev.bobbin.vm.watch;

import dev.bobbin.vm.Position;

/**
 * A function as a reader knows it. Code that is compiled again from the same place is the same routine.
 *
 * @param line that of its first instruction, or 0 if that is not known
 */
record Routine(String name, String file, int line, int column) {
    static Routine at(String name, Position start) {
        return new Routine(name, start.file(), start.line(), start.column());
    }

    String shownName() {
        return name.isEmpty() ? "(unnamed)" : Glimpse.shorten(name);
    }

    String place() {
        return Glimpse.escape(file) + (line > 0 ? ":" + line + ":" + column : "");
    }
}
