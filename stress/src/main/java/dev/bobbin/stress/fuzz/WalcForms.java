package dev.bobbin.stress.fuzz;

import dev.bobbin.backend.CompileOptions;
import dev.bobbin.stress.harness.Failure;
import dev.bobbin.stress.programs.Sandbox;
import dev.bobbin.vm.BobbinException;
import dev.bobbin.vm.ErrorCode;
import dev.bobbin.vm.Program;
import dev.bobbin.vm.Vm;
import dev.bobbin.vm.code.Encoding;
import dev.bobbin.walc.Columns;
import dev.bobbin.walc.Tree;
import dev.bobbin.walc.Walc;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.DoubleSupplier;

/** Holds every way to evaluate a Walc tree against the tree interpreter. */
final class WalcForms {
    private final Vm vm = new Vm();

    void check(Tree tree) {
        Map<String, Double> inputs = new LinkedHashMap<>();
        tree.inputs().forEach(name -> inputs.put(name, inputs.size() - 0.5));
        String expected = outcome(() -> tree.evaluate(inputs), true);
        for (Encoding encoding : Encoding.values()) {
            CompileOptions options = CompileOptions.defaults().withEncoding(encoding);
            Failure.requireEqual(expected, outcome(() -> run(tree.compile(options), inputs), true), encoding + " code");
        }
        Failure.requireEqual(expected, outcome(() -> oneRow(tree, inputs), true), "columns");

        // These forms have positions of their own.
        String unplaced = outcome(() -> tree.evaluate(inputs), false);
        requireSameOrNoForm(unplaced, () -> vm.runStream(Walc.generate(tree)), "its stream");
        requireSameOrNoForm(unplaced, () -> Tree.fromJson(tree.toJson()).evaluate(Map.of()), "its JSON tree");
    }

    private double run(Program program, Map<String, Double> inputs) {
        vm.load(program);
        inputs.forEach(vm::set);
        return vm.runDouble();
    }

    private static double oneRow(Tree tree, Map<String, Double> inputs) {
        Columns columns = new Columns(tree.compile(CompileOptions.defaults()));
        inputs.forEach((name, value) -> columns.set(name, new double[] {value}));
        double[] out = new double[1];
        columns.evaluate(out);
        return out[0];
    }

    private static void requireSameOrNoForm(String expected, DoubleSupplier form, String what) {
        String actual = outcome(form, false);
        if (!actual.equals(ErrorCode.NO_SUCH_FORM.name())) {
            Failure.requireEqual(expected, actual, what);
        }
    }

    private static String outcome(DoubleSupplier evaluation, boolean withPlace) {
        try {
            return Double.toString(evaluation.getAsDouble());
        } catch (BobbinException error) {
            Sandbox.requirePlaced(error);
            return error.code() + (withPlace ? " at " + error.position() : "");
        }
    }
}
