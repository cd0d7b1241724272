package dev.bobbin.walc.columns;

import dev.bobbin.vm.RunException;
import dev.bobbin.walc.runtime.DoubleCall;
import java.util.List;

/** Computes a scalar from scalars, once for the block. If that fails, it fails for the block's first row. */
final class ScalarStep extends Step {
    private final DoubleCall call;
    private final Scalar[] operands;
    private final double[] arguments;
    private final Scalar target;

    ScalarStep(DoubleCall call, Scalar[] operands, Scalar target, int codeOffset) {
        super(codeOffset);
        this.call = call;
        this.operands = operands;
        this.arguments = new double[operands.length];
        this.target = target;
    }

    @Override
    int run(int from, int to) {
        for (int i = 0; i < operands.length; i++) {
            arguments[i] = operands[i].value;
        }
        try {
            target.value = call.apply(arguments);
            return to;
        } catch (RunException e) {
            return fail(from, e);
        }
    }

    @Override
    List<Lane> reads() {
        return List.of();
    }

    @Override
    List<Lane> writes() {
        return List.of();
    }
}
