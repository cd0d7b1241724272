package dev.bobbin.backend.generated;

import dev.bobbin.vm.Program;
import dev.bobbin.vm.Vm;
import dev.bobbin.vm.dialect.Dialect;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.SplittableRandom;

/** A random program that verifies and ends soon. Most of it is well typed; some of it fails. */
public final class Script {
    private static final int MOST_FUNCTIONS = 5;
    private static final int FORMULA_ODDS = 8;

    private final List<Routine> routines;
    private final String text;

    private Script(List<Routine> routines) {
        this.routines = routines;
        List<String> lines = new ArrayList<>();
        routines.forEach(routine -> routine.writeTo(lines));
        this.text = String.join("\n", lines);
    }

    /** The program for a seed, the same on every run. */
    public static Script generate(long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        if (random.nextInt(FORMULA_ODDS) == 0) {
            return new Script(List.of(FormulaGenerator.function(random)));
        }
        // Last function first: each calls only later ones, whose cost is then known.
        Deque<Generator.Callee> later = new ArrayDeque<>();
        for (int index = random.nextInt(MOST_FUNCTIONS); index >= 0; index--) {
            later.addFirst(Generator.function(random, index, List.copyOf(later)));
        }
        return new Script(later.stream().map(Generator.Callee::routine).toList());
    }

    /** Its assembly text. */
    public String text() {
        return text;
    }

    /** What the naive evaluator makes of it. */
    public Evaluator.Verdict evaluate() {
        return Evaluator.evaluate(routines);
    }

    /** Assembles and links it. */
    public Program link(Variant variant) {
        return variant.link(text, Dialect.CORE, ScriptHosts.ALL);
    }

    /** What the VM makes of it. */
    public Outcome run(Variant variant, Vm vm) {
        return Outcome.of(vm.load(link(variant)));
    }
}
