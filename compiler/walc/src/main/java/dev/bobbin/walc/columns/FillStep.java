package dev.bobbin.walc.columns;

import java.util.Arrays;
import java.util.List;

/** Spreads a scalar over the rows. */
final class FillStep extends Step {
    private final Scalar scalar;
    final Lane target = new Lane();

    FillStep(Scalar scalar, int codeOffset) {
        super(codeOffset);
        this.scalar = scalar;
    }

    @Override
    int run(int from, int to) {
        Arrays.fill(target.rows, from, to, scalar.value);
        return to;
    }

    @Override
    List<Lane> reads() {
        return List.of();
    }

    @Override
    List<Lane> writes() {
        return List.of(target);
    }
}
