package dev.bobbin.walc;

import dev.bobbin.backend.CompileOptions;
import dev.bobbin.backend.Source;
import dev.bobbin.vm.BobbinException;
import dev.bobbin.vm.HostFunction;
import dev.bobbin.vm.Hosts;
import dev.bobbin.vm.Limits;
import dev.bobbin.vm.ValueArray;
import dev.bobbin.vm.Vm;
import dev.bobbin.walc.codegen.CodeGenerator;
import dev.bobbin.walc.syntax.Formula;
import dev.bobbin.walc.syntax.Parser;
import dev.bobbin.walc.syntax.ResolvedFormula;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * Evaluates formulas one after another, each seeing the variables of those before and each with the full {@link
 * Limits}. It belongs to one thread at a time. Every formula is compiled afresh, which allocates: to run one often,
 * {@linkplain Walc#compile(String) compile} it.
 */
public final class WalcSession {
    private final Vm vm;
    private final Map<String, Double> variables = new HashMap<>();
    private CompileOptions options = CompileOptions.defaults();
    private Hosts defined = Hosts.none();

    /** A session without variables, under {@link Limits#defaults()}. */
    public WalcSession() {
        this(Limits.defaults());
    }

    /** A session without variables. */
    public WalcSession(Limits limits) {
        this.vm = new Vm(limits);
    }

    /** Sends what host functions write to {@code out}, which stays the caller's. */
    public WalcSession setOutput(Appendable out) {
        vm.setOutput(out);
        return this;
    }

    /** Sets the options of the formulas that it compiles from now on. */
    public WalcSession setCompileOptions(CompileOptions options) {
        this.options = options;
        return this;
    }

    /** Adds a function, or replaces one. */
    public WalcSession define(String name, HostFunction function) {
        defined = defined.with(name, function);
        return this;
    }

    /** Sets a variable. One named {@code pi} or {@code e} hides the constant. */
    public WalcSession set(String name, double value) {
        variables.put(name, value);
        return this;
    }

    /** The value of a variable, or null if it has none. */
    public @Nullable Double get(String name) {
        return variables.get(name);
    }

    /** As {@link #eval(Source)}, for a text with no name. */
    public OptionalDouble eval(String text) {
        return eval(Source.of(Walc.SOURCE_NAME, text));
    }

    /**
     * Compiles and runs a formula, and keeps what it assigns. One that fails changes no variable.
     *
     * @return its value, or nothing if it has only blanks and comments
     * @throws BobbinException if it does not compile, fails or reaches a limit
     */
    public OptionalDouble eval(Source source) {
        Formula formula = Parser.parse(source);
        if (formula.size() == 0) {
            return OptionalDouble.empty();
        }
        ResolvedFormula resolved = new ResolvedFormula(formula, variables.keySet());
        vm.load(CodeGenerator.compileKeepingVariables(
                resolved, options.withHosts(options.hosts().withAll(defined))));
        List<String> names = resolved.variables();
        for (int slot = 0; slot < resolved.inputs().size(); slot++) {
            Double value = variables.get(names.get(slot));
            if (value != null) {
                vm.set(slot, value);
            }
        }
        ValueArray results = (ValueArray) Objects.requireNonNull(vm.run());
        for (int slot = 0; slot < names.size(); slot++) {
            variables.put(names.get(slot), doubleAt(results, slot + 1));
        }
        return OptionalDouble.of(doubleAt(results, 0));
    }

    /** Ends the formula that is running, and says whether one was. Any thread may call this. */
    public boolean cancel() {
        return vm.cancel();
    }

    private static double doubleAt(ValueArray array, int index) {
        return (Double) Objects.requireNonNull(array.get(index));
    }
}
