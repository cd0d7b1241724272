package dev.bobbin.walc.columns;

import dev.bobbin.vm.BobbinException;
import dev.bobbin.vm.LimitException;
import dev.bobbin.vm.RunException;
import dev.bobbin.vm.code.BytecodeModule;
import dev.bobbin.walc.columns.Rows.Term;
import dev.bobbin.walc.runtime.Arithmetic;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The steps of a formula, with the memory that they work in. Not thread-safe.
 *
 * <p>A loop is vectorised only if all its arrays share one index. So either the steps work <em>in place</em>, on the
 * caller's arrays and on scratch arrays just as long, or each block is copied to small arrays and back. In place is
 * up to twice as fast, and is chosen while its scratch is of a modest size.
 */
public final class Plan {
    // Blocks of 512 rows were a fifth slower, and those of 4,096 no faster.
    static final int BLOCK_ROWS = 2048;

    private static final int COPIED_BLOCK_ROWS = 1024;
    // 16 MiB.
    private static final int MAX_IN_PLACE_VALUES = 1 << 21;
    // 2 MiB. Blocks shrink to stay within it, down to one row.
    private static final int MAX_COPIED_VALUES = 1 << 18;

    private final BytecodeModule module;
    private final Value[] inputs;
    private final Step[] steps;
    private final Lane[] lanes;
    private final Lane result;
    private final int registerCount;
    // One array for each register, then one for each input. They are allocated when first needed.
    private final double[][] scratch;

    Plan(BytecodeModule module, Value[] inputs, List<Step> steps, Lane result) {
        Registers registers = new Registers(steps);
        this.module = module;
        this.inputs = inputs;
        this.steps = steps.toArray(new Step[0]);
        this.lanes = registers.lanes();
        this.result = result;
        this.registerCount = registers.count();
        this.scratch = new double[registerCount + inputs.length][];
        Arrays.fill(scratch, Lane.DETACHED);
    }

    /**
     * Fills {@code out}, up to the first row that fails.
     *
     * @param columns by slot, the inputs that were planned as columns, each as long as {@code out}
     * @param values by slot, the inputs that were planned as scalars
     * @return null if no row fails
     */
    public @Nullable Failure run(double[] @Nullable [] columns, double[] values, double[] out) {
        boolean outIsInput = false;
        for (int slot = 0; slot < inputs.length; slot++) {
            outIsInput |= columns[slot] == out;
            if (inputs[slot] instanceof Scalar scalar) {
                scalar.value = values[slot];
            }
        }
        // An input must outlive every step of its block, so it cannot serve as a register.
        long scratchValues = (long) (outIsInput ? registerCount : registerCount - 1) * out.length;
        try {
            return scratchValues <= MAX_IN_PLACE_VALUES
                    ? runInPlace(columns, out, outIsInput)
                    : runCopying(columns, out);
        } finally {
            detach();
        }
    }

    private @Nullable Failure runInPlace(double[] @Nullable [] columns, double[] out, boolean outIsInput) {
        for (Lane lane : lanes) {
            boolean isOut = lane.register == result.register && !outIsInput;
            lane.rows = isOut ? out : scratch(lane.register, out.length);
        }
        for (int slot = 0; slot < inputs.length; slot++) {
            if (inputs[slot] instanceof Term term) {
                term.lane().rows = Objects.requireNonNull(columns[slot]);
            }
        }
        int from = 0;
        while (from < out.length) {
            int to = from + Math.min(BLOCK_ROWS, out.length - from);
            Failure failure = runBlock(from, to, 0);
            if (outIsInput) {
                System.arraycopy(result.rows, from, out, from, (failure == null ? to : failure.row) - from);
            }
            if (failure != null) {
                return failure;
            }
            from = to;
        }
        return null;
    }

    private @Nullable Failure runCopying(double[] @Nullable [] columns, double[] out) {
        int blockRows = Math.max(1, Math.min(COPIED_BLOCK_ROWS, MAX_COPIED_VALUES / scratch.length));
        for (Lane lane : lanes) {
            lane.rows = scratch(lane.register, blockRows);
        }
        int first = 0;
        while (first < out.length) {
            int count = Math.min(blockRows, out.length - first);
            for (int slot = 0; slot < inputs.length; slot++) {
                if (inputs[slot] instanceof Term term) {
                    term.lane().rows = scratch(registerCount + slot, blockRows);
                    System.arraycopy(Objects.requireNonNull(columns[slot]), first, term.lane().rows, 0, count);
                }
            }
            Failure failure = runBlock(0, count, first);
            System.arraycopy(result.rows, 0, out, first, failure == null ? count : failure.row - first);
            if (failure != null) {
                return failure;
            }
            first += count;
        }
        return null;
    }

    /**
     * After a step fails, the later steps go on with only the rows before the failure. The last failure is then the
     * first error of the first row that has one, and those rows have their results.
     */
    private @Nullable Failure runBlock(int from, int to, int rowAtIndexZero) {
        Step failed = null;
        int end = to;
        for (int i = 0; i < steps.length && end > from; i++) {
            Step step = steps[i];
            try {
                Step.checkInterrupt();
                int reached = step.run(from, end);
                if (reached < end) {
                    failed = step;
                    end = reached;
                }
            } catch (LimitException e) {
                throw placed(e, step);
            }
        }
        return failed == null ? null : new Failure(rowAtIndexZero + end, placed(failed.error(), failed));
    }

    private <E extends BobbinException> E placed(E error, Step step) {
        return Arithmetic.placed(error, module.positionOf(module.main(), step.codeOffset));
    }

    private double[] scratch(int index, int length) {
        if (scratch[index].length < length) {
            scratch[index] = new double[length];
        }
        return scratch[index];
    }

    /** Lets go of the caller's arrays. */
    private void detach() {
        for (Lane lane : lanes) {
            lane.rows = Lane.DETACHED;
        }
        for (Value input : inputs) {
            if (input instanceof Term term) {
                term.lane().rows = Lane.DETACHED;
            }
        }
    }

    /** The first row that failed, and why. */
    public record Failure(int row, RunException error) {}
}
