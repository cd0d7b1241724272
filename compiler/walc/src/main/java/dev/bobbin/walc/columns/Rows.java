package dev.bobbin.walc.columns;

/**
 * A value for each row, as an expression small enough for one loop. The planner lets these grow, and makes a step of
 * one only when the next operation no longer fits in. None of them can fail, so the delay moves no error.
 */
sealed interface Rows extends Value {
    /** What is applied last. */
    Affine affine();

    Rows with(Affine affine);

    /** A lane. */
    record Term(Lane lane, Affine affine) implements Rows {
        Term(Lane lane) {
            this(lane, Affine.IDENTITY);
        }

        @Override
        public Term with(Affine other) {
            return new Term(lane, other);
        }

        double at(int row) {
            return affine.of(lane.rows[row]);
        }
    }

    /** Two terms, joined by {@link Loop#SUM}, {@link Loop#PRODUCT} or {@link Loop#SQUARED_SUM}. */
    record Pair(Loop loop, Term left, Term right, Affine affine) implements Rows {
        @Override
        public Pair with(Affine other) {
            return new Pair(loop, left, right, other);
        }
    }

    /** A term joined to a pair. */
    record Triple(Loop loop, Term term, Pair pair, Affine affine) implements Rows {
        @Override
        public Triple with(Affine other) {
            return new Triple(loop, term, pair, other);
        }
    }
}
