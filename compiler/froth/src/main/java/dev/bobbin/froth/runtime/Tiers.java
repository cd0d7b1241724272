package dev.bobbin.froth.runtime;

import static java.util.Objects.requireNonNull;

import dev.bobbin.froth.analysis.Preflight;
import dev.bobbin.froth.codegen.Unit;
import dev.bobbin.froth.value.FrothClosure;
import dev.bobbin.froth.value.Plan;
import dev.bobbin.vm.Closure;
import dev.bobbin.vm.Meter;
import dev.bobbin.vm.code.Encoding;
import dev.bobbin.vm.dialect.Machine;
import dev.bobbin.vm.dialect.ValueKind;
import dev.bobbin.vm.dialect.ValueStack;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Decides how each call runs. Compiling costs as much as evaluating some thousands of terms, so a function is
 * evaluated at first. Then it gets code that all its closures share; and a closure that is called often enough gets
 * code of its own, in which its environment is constant.
 */
final class Tiers {
    private static final int CALLS_FOR_SHARED_CODE = 200;
    private static final int CALLS_FOR_OWN_CODE = 1000;

    /** What the memory limit counts for each byte of bytecode, once it is linked. */
    private static final int BYTES_PER_CODE_BYTE = 24;

    private static final int BYTES_PER_PROGRAM = 1024;

    private final Engine engine;

    boolean isCompiling = true;
    int callsForSharedCode = CALLS_FOR_SHARED_CODE;
    int callsForOwnCode = CALLS_FOR_OWN_CODE;

    @Nullable
    Encoding encoding;

    /** Code assumes that a name is no added operator unless it was one then. */
    int extensions;

    Tiers(Engine engine) {
        this.engine = engine;
    }

    /** The function that runs a closure, given it as its argument. */
    Closure entryOf(FrothClosure closure, Machine machine) {
        Closure code = codeOf(closure, machine);
        return code != null ? code : Evaluation.ENTRY;
    }

    /** A closure's compiled code, or null if it is to be evaluated. This counts as a call. */
    @Nullable
    Closure codeOf(FrothClosure closure, Machine machine) {
        Plan own = closure.ownPlan;
        if (own != null && fits(own, closure, machine.data())) {
            return compiled(own, machine);
        } else if (!isCompiling || !Preflight.allowsCode(closure.function)) {
            return null;
        } else if (own == null && ++closure.calls >= callsForOwnCode) {
            closure.ownPlan = Plan.exact(closure, selfDepth(closure, machine.data()));
            return compiled(closure.ownPlan, machine);
        }
        Plan shared = planOf(closure);
        return shared.code != null || ++shared.calls >= callsForSharedCode ? compiled(shared, machine) : null;
    }

    static Plan planOf(FrothClosure closure) {
        if (closure.plan == null) {
            closure.plan = Plan.general(closure.function, closure.isSealed, closure.env.shadowed);
        }
        return closure.plan;
    }

    /** Compiles a plan now, if compiling is on and its function allows it. */
    void prepare(Plan plan, Meter meter) {
        if (isCompiling && Preflight.allowsCode(plan.function)) {
            compiled(plan, meter);
        }
    }

    private Closure compiled(Plan plan, Meter meter) {
        Closure code = plan.code;
        if (code == null || plan.extensions != extensions) {
            Unit.Result unit = Unit.compile(plan, engine.symbols, Library.SOURCE, encoding, meter);
            long bytes = unit.module().functions().stream()
                    .mapToLong(function -> function.code().length())
                    .sum();
            plan.codeBytes = BYTES_PER_PROGRAM + bytes * BYTES_PER_CODE_BYTE;
            meter.charge(bytes, plan.codeBytes);
            code = requireNonNull(
                    FrothDialect.link(unit.module(), unit::valueOf).get(0));
            plan.code = code;
            plan.constants = unit.constants();
            plan.extensions = extensions;
        }
        return code;
    }

    private static boolean fits(Plan own, FrothClosure closure, ValueStack data) {
        return own.selfDepth == Plan.NO_SELF || isAt(own.selfDepth, closure, data);
    }

    private static int selfDepth(FrothClosure closure, ValueStack data) {
        return IntStream.range(0, Plan.SELF_WINDOW)
                .filter(depth -> isAt(depth, closure, data))
                .findFirst()
                .orElse(Plan.NO_SELF);
    }

    private static boolean isAt(int depth, FrothClosure closure, ValueStack data) {
        return depth < data.size() && data.kindAt(depth) == ValueKind.REFERENCE && closure.equals(data.valueAt(depth));
    }
}
