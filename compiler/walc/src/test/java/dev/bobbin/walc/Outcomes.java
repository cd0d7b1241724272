package dev.bobbin.walc;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.bobbin.backend.CompileOptions;
import dev.bobbin.vm.BobbinException;
import dev.bobbin.vm.CompileException;
import dev.bobbin.vm.Hosts;
import dev.bobbin.vm.Position;
import dev.bobbin.vm.Program;
import dev.bobbin.vm.TbcxFile;
import dev.bobbin.vm.ValueText;
import dev.bobbin.vm.Vm;
import dev.bobbin.vm.code.Encoding;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;

/** Runs a formula in each way that there is, and gives results and errors as text that can be compared. */
final class Outcomes {
    private Outcomes() {}

    static String of(DoubleSupplier evaluation) {
        try {
            return ValueText.of(evaluation.getAsDouble());
        } catch (BobbinException e) {
            return of(e);
        }
    }

    static String of(BobbinException error) {
        Position at = Objects.requireNonNull(error.position(), error::toString);
        String place = at.line() > 0 ? at.line() + ":" + at.column() : "byte " + at.offset();
        return error.code() + " at " + place + ": " + error.reason();
    }

    static String agreed(String text) {
        return agreed(text, Map.of(), Hosts.none());
    }

    /** The outcome of the tree interpreter, after checking that every other evaluator has the same. */
    static String agreed(String text, Map<String, Double> inputs, Hosts hosts) {
        return agreed(() -> Walc.parse(text), inputs, hosts);
    }

    static String agreed(Supplier<Tree> parse, Map<String, Double> inputs, Hosts hosts) {
        Tree tree;
        try {
            tree = parse.get().withInputs(inputs.keySet());
        } catch (CompileException e) {
            return of(e);
        }
        String expected = of(() -> tree.evaluate(inputs, hosts));
        CompileOptions options = CompileOptions.defaults().withHosts(hosts);
        Program program;
        try {
            program = tree.compile(options);
        } catch (CompileException e) {
            assertEquals(expected, of(e), "compiler");
            return expected;
        }
        assertEquals(expected, of(() -> run(program, inputs)), "compact where it fits");
        assertEquals(expected, of(() -> run(tree.compile(options.withEncoding(Encoding.WIDE)), inputs)), "wide");
        Program loaded = TbcxFile.read("saved", TbcxFile.of(program).toBytes()).link(hosts);
        assertEquals(expected, of(() -> run(loaded, inputs)), "saved and loaded");
        Columns columns = new Columns(program);
        List<String> given =
                program.inputs().stream().filter(inputs::containsKey).toList();
        given.forEach(name -> columns.set(name, new double[] {inputs.get(name)}));
        assertEquals(expected, of(() -> oneRow(columns)), "columns");
        given.forEach(name -> columns.set(name, inputs.get(name)));
        assertEquals(expected, of(() -> oneRow(columns)), "columns of one value");
        Columns ofLoaded = new Columns(loaded);
        given.forEach(name -> ofLoaded.set(name, new double[] {inputs.get(name)}));
        assertEquals(expected, of(() -> oneRow(ofLoaded)), "columns, saved and loaded");
        return expected;
    }

    static double run(Program program, Map<String, Double> inputs) {
        Vm vm = new Vm().load(program);
        program.inputs().stream().filter(inputs::containsKey).forEach(name -> vm.set(name, inputs.get(name)));
        return vm.runDouble();
    }

    private static double oneRow(Columns columns) {
        double[] out = new double[1];
        columns.evaluate(out);
        return out[0];
    }
}
