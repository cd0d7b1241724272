package dev.bobbin.walc.columns;

import dev.bobbin.walc.columns.Rows.Term;
import dev.bobbin.walc.runtime.Arithmetic;
import java.util.Arrays;
import java.util.List;

/** A {@link Loop} with its operands. Those that the loop does not use repeat one that it does. */
final class LoopStep extends Step {
    private static final double[] INFINITIES = infinities();
    private static final double HUGE = 0x1p1000;

    private final Loop loop;
    private final Term a;
    private final Term b;
    private final Term c;
    private final Affine inner;
    private final Affine outer;
    final Lane target = new Lane();
    private final Lane witnesses;
    // HotSpot moves up to three tests like these out of a loop, and each spares it some arithmetic.
    private final boolean plainA;
    private final boolean plainC;
    private final boolean unscaled;

    LoopStep(Loop loop, Term a, Term b, Term c, Affine inner, Affine outer, int codeOffset) {
        super(codeOffset);
        this.loop = loop;
        this.a = a;
        this.b = b;
        this.c = c;
        this.inner = inner;
        this.outer = outer;
        this.plainA = a.affine().isIdentity();
        this.plainC = c.affine().isIdentity();
        this.unscaled = inner.scale().is(1) && outer.scale().is(1);
        this.witnesses = loop.checksDivisors() ? new Lane() : target;
    }

    private static double[] infinities() {
        double[] block = new double[Plan.BLOCK_ROWS];
        Arrays.fill(block, Double.POSITIVE_INFINITY);
        return block;
    }

    double a(int row) {
        return plainA ? a.lane().rows[row] : a.at(row);
    }

    double b(int row) {
        return b.at(row);
    }

    private double c(int row) {
        return plainC ? c.lane().rows[row] : c.at(row);
    }

    private double inner(double x) {
        return unscaled ? x + inner.offset().value : inner.of(x);
    }

    double sum(int row) {
        return inner(b.at(row) + c(row));
    }

    double product(int row) {
        return inner(b.at(row) * c(row));
    }

    double squaredSum(int row) {
        double sum = b.at(row) + c(row);
        return inner(sum * sum);
    }

    double outer(double x) {
        return unscaled ? x + outer.offset().value : outer.of(x);
    }

    /** The one scalar operand of a loop that has one, which travels as the outer scale. */
    double scalar() {
        return outer.scale().value;
    }

    /**
     * Stores a quotient. A test for zero would stop the loop from being vectorised, so it leaves a witness instead:
     * zero for a divisor of zero, NaN for NaN, and infinity for every other, however small.
     */
    void divide(int row, double dividend, double divisor) {
        double large = divisor * HUGE * HUGE;
        witnesses.rows[row] = large * large;
        target.rows[row] = dividend / divisor;
    }

    @Override
    int run(int from, int to) {
        if (loop == Loop.OVER_SCALAR && scalar() == 0) {
            return fail(from, Arithmetic.divisionByZero());
        }
        loop.run(this, target.rows, from, to);
        return loop.checksDivisors() ? firstZeroDivisor(from, to) : to;
    }

    private int firstZeroDivisor(int from, int to) {
        double[] rows = witnesses.rows;
        int suspect = Arrays.mismatch(rows, from, to, INFINITIES, 0, to - from);
        for (int row = suspect < 0 ? to : from + suspect; row < to; row++) {
            if (rows[row] == 0) {
                return fail(row, Arithmetic.divisionByZero());
            }
        }
        return to;
    }

    @Override
    List<Lane> reads() {
        return List.of(a.lane(), b.lane(), c.lane());
    }

    @Override
    List<Lane> writes() {
        return loop.checksDivisors() ? List.of(target, witnesses) : List.of(target);
    }
}
