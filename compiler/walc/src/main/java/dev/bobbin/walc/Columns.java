package dev.bobbin.walc;

import dev.bobbin.vm.CompileException;
import dev.bobbin.vm.ErrorCode;
import dev.bobbin.vm.LimitException;
import dev.bobbin.vm.Program;
import dev.bobbin.vm.RunException;
import dev.bobbin.vm.Vm;
import dev.bobbin.walc.columns.Plan;
import dev.bobbin.walc.columns.Planner;
import dev.bobbin.walc.runtime.Arithmetic;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Evaluates one formula for every row of some arrays, with the results that a {@link Vm} gives row by row. Make one
 * for each thread and reuse it. An evaluation allocates nothing, unless it has more rows than those before or an input
 * has changed between a column and a single value.
 *
 * <p>Arrays stay the caller's. They are not copied, so a change to one is seen by the next evaluation. A column is
 * retained until its input is set again.
 */
public final class Columns {
    private final Program program;
    private final double[] @Nullable [] columns;
    private final double[] values;
    private final Binding[] bindings;
    private @Nullable Plan plan;

    /**
     * An evaluator with all its inputs unset. The program may come from a compiled file.
     *
     * @throws CompileException with {@link ErrorCode#NO_SUCH_FORM} if the program is not a formula: straight-line
     *     arithmetic on doubles
     */
    public Columns(Program program) {
        this.program = program;
        int count = program.module().main().parameterCount();
        columns = new double[count][];
        values = new double[count];
        bindings = new Binding[count];
        Arrays.fill(bindings, Binding.UNSET);
        plan = makePlan();
    }

    /** Gives an input a value for each row. */
    public Columns set(int slot, double[] column) {
        Objects.requireNonNull(column);
        bind(slot, Binding.COLUMN);
        columns[slot] = column;
        return this;
    }

    /** Gives an input one value for all rows. */
    public Columns set(int slot, double value) {
        bind(slot, Binding.VALUE);
        columns[slot] = null;
        values[slot] = value;
        return this;
    }

    /** Sets an input by name. This looks the name up each time; {@link Program#slot} does so once. */
    public Columns set(String input, double[] column) {
        return set(program.slot(input), column);
    }

    /** Sets an input by name. This looks the name up each time; {@link Program#slot} does so once. */
    public Columns set(String input, double value) {
        return set(program.slot(input), value);
    }

    /**
     * Fills {@code out} with the value for each row. It may be one of the input columns.
     *
     * <p>When a row fails, the rows before it hold their results. The rest of {@code out} is untouched if it is an
     * input, and has no meaning otherwise.
     *
     * @throws IllegalArgumentException if a column is not as long as {@code out}
     * @throws RowException for the first row that fails, with that row's first error
     * @throws RunException if an input has no value
     * @throws LimitException with {@link ErrorCode#CANCELLED} if the thread is interrupted, which it stays
     */
    public void evaluate(double[] out) {
        if (plan == null) {
            plan = makePlan();
        }
        for (int slot = 0; slot < bindings.length; slot++) {
            double[] column = columns[slot];
            if (bindings[slot] == Binding.UNSET) {
                throw Arithmetic.unsetInput(program.inputs().get(slot), Planner.firstLoad(program.module(), slot));
            }
            if (column != null && column.length != out.length) {
                throw new IllegalArgumentException("column '" + program.inputs().get(slot) + "' has " + column.length
                        + " rows, but the output has " + out.length);
            }
        }
        Plan.Failure failure = plan.run(columns, values, out);
        if (failure != null) {
            throw new RowException(failure.row(), failure.error());
        }
    }

    private void bind(int slot, Binding binding) {
        if (slot < 0 || slot >= bindings.length) {
            throw new IllegalArgumentException("no input has slot " + slot + "; the formula has " + bindings.length);
        }
        if ((bindings[slot] == Binding.VALUE) != (binding == Binding.VALUE)) {
            plan = null;
        }
        bindings[slot] = binding;
    }

    private Plan makePlan() {
        return Planner.plan(program, slot -> bindings[slot] == Binding.VALUE);
    }

    private enum Binding {
        UNSET,
        COLUMN,
        VALUE
    }
}
