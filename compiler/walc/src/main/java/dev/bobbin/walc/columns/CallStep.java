package dev.bobbin.walc.columns;

import dev.bobbin.vm.RunException;
import dev.bobbin.walc.columns.Rows.Term;
import dev.bobbin.walc.runtime.DoubleCall;
import java.util.ArrayList;
import java.util.List;

/** Calls an operator or function that has no vector form, once for each row. */
final class CallStep extends Step {
    private final DoubleCall call;
    // Each is a scalar or a term.
    private final Value[] operands;
    private final double[] arguments;
    private final Lane target;

    CallStep(DoubleCall call, Value[] operands, Lane target, int codeOffset) {
        super(codeOffset);
        this.call = call;
        this.operands = operands;
        this.arguments = new double[operands.length];
        this.target = target;
    }

    @Override
    int run(int from, int to) {
        for (int row = from; row < to; row++) {
            // A function of the host's may be slow enough for one block to take seconds.
            checkInterrupt();
            for (int i = 0; i < operands.length; i++) {
                arguments[i] = operands[i] instanceof Term term ? term.at(row) : ((Scalar) operands[i]).value;
            }
            try {
                target.rows[row] = call.apply(arguments);
            } catch (RunException e) {
                return fail(row, e);
            }
        }
        return to;
    }

    @Override
    List<Lane> reads() {
        List<Lane> lanes = new ArrayList<>();
        for (Value operand : operands) {
            if (operand instanceof Term term) {
                lanes.add(term.lane());
            }
        }
        return lanes;
    }

    @Override
    List<Lane> writes() {
        return List.of(target);
    }
}
