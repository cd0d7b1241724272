package dev.bobbin.walc;

import dev.bobbin.backend.CompileOptions;
import dev.bobbin.backend.Source;
import dev.bobbin.vm.BobbinException;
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

/** Evaluates formulas one after another, each seeing the variables of those before. Not thread-safe. */
public final class WalcSession {
    private final Vm vm;
    private final CompileOptions options;
    private final Map<String, Double> variables = new HashMap<>();

    /** A session without variables, in which each formula may use {@code limits}. */
    public WalcSession(Limits limits, CompileOptions options) {
        this.vm = new Vm(limits);
        this.options = options;
    }

    /** Whether a prompt should stop reading: false if the text ends inside parentheses or after an operator. */
    public static boolean isComplete(String text) {
        return !Parser.endsEarly(Source.of(Walc.SOURCE_NAME, text));
    }

    /** Sets a variable. One named {@code pi} or {@code e} hides the constant. */
    public WalcSession set(String name, double value) {
        variables.put(name, value);
        return this;
    }

    /**
     * Compiles and runs a formula, and keeps what it assigns. One that fails changes no variable.
     *
     * @return its value, or nothing if it has only blanks and comments
     * @throws BobbinException if it does not compile, fails or reaches a limit
     */
    public OptionalDouble evaluate(Source source) {
        Formula formula = Parser.parse(source);
        if (formula.size() == 0) {
            return OptionalDouble.empty();
        }
        ResolvedFormula resolved = new ResolvedFormula(formula, variables.keySet());
        vm.load(CodeGenerator.compileKeepingVariables(resolved, options));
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

    private static double doubleAt(ValueArray array, int index) {
        return (Double) Objects.requireNonNull(array.get(index));
    }
}
