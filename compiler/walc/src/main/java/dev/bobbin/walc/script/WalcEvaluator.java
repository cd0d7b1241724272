package dev.bobbin.walc.script;

import static java.util.Objects.requireNonNull;

import dev.bobbin.backend.CompileOptions;
import dev.bobbin.backend.Source;
import dev.bobbin.backend.script.Evaluator;
import dev.bobbin.backend.script.Scope;
import dev.bobbin.vm.ErrorCode;
import dev.bobbin.vm.Limits;
import dev.bobbin.vm.Program;
import dev.bobbin.vm.RunException;
import dev.bobbin.vm.ValueArray;
import dev.bobbin.vm.Vm;
import dev.bobbin.walc.codegen.CodeGenerator;
import dev.bobbin.walc.syntax.Formula;
import dev.bobbin.walc.syntax.Parser;
import dev.bobbin.walc.syntax.ResolvedFormula;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Runs formulas whose inputs are bindings, and binds what they assign. */
final class WalcEvaluator implements Evaluator {
    private final Vm vm;

    WalcEvaluator(Limits limits) {
        vm = new Vm(limits);
    }

    @Override
    public Script compile(Source source) {
        Formula formula = Parser.parse(source);
        return formula.size() == 0 ? scope -> null : new Compiled(formula);
    }

    /** A formula's code for one choice of the constants that bindings hide. */
    private record Variant(ResolvedFormula names, Program program) {}

    private final class Compiled implements Script {
        private final Formula formula;

        /** Those that it reads. */
        private final List<String> constants;

        private final Map<List<String>, Variant> variants = new HashMap<>(2);

        Compiled(Formula formula) {
            this.formula = formula;
            variantHiding(List.of());
            constants = new ResolvedFormula(formula, ResolvedFormula.CONSTANTS)
                    .inputs().stream()
                            .filter(ResolvedFormula.CONSTANTS::contains)
                            .toList();
        }

        private Variant variantHiding(List<String> hidden) {
            return variants.computeIfAbsent(hidden, same -> {
                ResolvedFormula names = new ResolvedFormula(formula, hidden);
                return new Variant(names, CodeGenerator.compileKeepingVariables(names, CompileOptions.defaults()));
            });
        }

        @Override
        public @Nullable Object run(Scope scope) {
            Variant variant = variantHiding(constants.stream()
                    .filter(name -> scope.get(name) instanceof Number)
                    .toList());
            List<String> names = variant.names.variables();
            Double[] inputs = new Double[names.size()];
            vm.load(variant.program);
            for (int slot = 0; slot < variant.names.inputs().size(); slot++) {
                if (scope.has(names.get(slot))) {
                    inputs[slot] = numberOf(names.get(slot), scope, variant.names);
                    vm.set(slot, inputs[slot]);
                }
            }
            ValueArray results = (ValueArray) requireNonNull(vm.run());
            for (int slot = 0; slot < names.size(); slot++) {
                Object last = requireNonNull(results.get(slot + 1));
                if (!last.equals(inputs[slot])) {
                    scope.set(names.get(slot), last);
                }
            }
            return results.get(0);
        }

        private double numberOf(String input, Scope scope, ResolvedFormula names) {
            Object value = scope.get(input);
            if (value instanceof Number number) {
                return number.doubleValue();
            }
            throw new RunException(
                    ErrorCode.TYPE_MISMATCH,
                    "'" + input + "' must be a number, not "
                            + (value == null ? "null" : "a " + value.getClass().getName()),
                    formula.source().position(names.firstRead(input)),
                    null);
        }
    }
}
