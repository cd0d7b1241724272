package dev.bobbin.walc;

import dev.bobbin.vm.RunException;

/** A formula failed on a row of {@link Columns}. The code, reason and position are those of that row run by itself. */
public final class RowException extends RunException {
    private static final long serialVersionUID = 1L;

    private final int row;

    RowException(int row, RunException error) {
        super(error.code(), error.reason(), error.position(), error.getCause());
        this.row = row;
    }

    /** The first row that fails, from 0. */
    public int row() {
        return row;
    }

    @Override
    public String getLocalizedMessage() {
        return getMessage() + " (row " + row + ")";
    }
}
