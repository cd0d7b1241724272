package dev.bobbin.walc.columns;

/** A value for each row, written once: an input column, or the result of a step. */
final class Lane {
    static final int NO_REGISTER = -1;
    static final double[] DETACHED = {};

    /** Where the rows are during an evaluation. */
    double[] rows = DETACHED;

    /** The scratch array that a result shares with lanes that live at other times. */
    int register = NO_REGISTER;

    /** The index of the last step that reads it, or -1. */
    int lastRead = -1;
}
