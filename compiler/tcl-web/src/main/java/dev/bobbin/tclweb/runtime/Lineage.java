package dev.bobbin.tclweb.runtime;

import dev.bobbin.tcl.value.TclList;

/**
 * Marks lists of which each was made by appending to the one before. So of any two with the same mark, the shorter is
 * the start of the longer, and a listbox need not compare them. The mark is a list's cached form, and may be lost.
 */
final class Lineage {
    /** The size of the newest list. To append to any other starts a branch, which gets no mark. */
    private int size;

    private Lineage(int size) {
        this.size = size;
    }

    /** The mark of a list, which is given one if need be. */
    static Lineage of(TclList list) {
        Lineage known = list.form(Lineage.class);
        return known != null ? known : list.remember(new Lineage(list.size()));
    }

    /** Passes on any mark to a list that was made by appending. */
    static void extend(TclList old, TclList longer) {
        Lineage line = old.form(Lineage.class);
        if (line != null && line.size == old.size()) {
            line.size = longer.size();
            longer.remember(line);
        }
    }
}
