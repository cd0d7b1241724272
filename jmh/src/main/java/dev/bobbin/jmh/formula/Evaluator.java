package dev.bobbin.jmh.formula;

import dev.bobbin.jmh.gate.Engine;
import dev.bobbin.jmh.gate.Work;
import dev.bobbin.vm.Program;
import dev.bobbin.vm.Vm;
import dev.bobbin.walc.Walc;
import java.util.Arrays;
import java.util.function.Supplier;
import net.objecthunter.exp4j.Expression;
import net.objecthunter.exp4j.ExpressionBuilder;
import org.codehaus.commons.compiler.CompileException;
import org.codehaus.janino.ExpressionEvaluator;

/** What evaluates a formula a row at a time. Each compiles it once, and takes inputs in its quickest way. */
public enum Evaluator implements Engine<RowFormula> {
    BOBBIN,
    EXP4J,
    JANINO;

    /** A compiled formula. */
    interface Compiled {
        /** The result for the inputs that begin at {@code start}. */
        double evaluate(double[] rows, int start);
    }

    /** What Janino's generated class implements, so that a call needs no reflection and no boxes. */
    public interface FastFormula {
        /** The result, for which a formula uses as many of the inputs as it has. */
        double evaluate(double first, double second, double third, double fourth);
    }

    @Override
    public Work prepare(RowFormula formula) {
        Compiled compiled = compiler(formula).get();
        double[] rows = formula.rows();
        return new Cycle(RowFormula.ROWS, row -> compiled.evaluate(rows, row * RowFormula.WIDTH));
    }

    /** Something that compiles the formula from its text, anew at each call. */
    Supplier<Compiled> compiler(RowFormula formula) {
        String[] inputs = formula.inputs().toArray(String[]::new);
        return switch (this) {
            case BOBBIN -> () -> bobbin(formula.walc(), inputs);
            case EXP4J -> {
                String text = formula.exp4j();
                yield () -> exp4j(text, inputs);
            }
            case JANINO -> {
                String[] parameters = new String[RowFormula.WIDTH];
                Arrays.setAll(parameters, i -> i < inputs.length ? inputs[i] : "unused" + i);
                yield () -> janino(formula.java(), parameters);
            }
        };
    }

    private static Compiled bobbin(String text, String[] inputs) {
        Program program = Walc.compile(text);
        int[] slots = new int[inputs.length];
        Arrays.setAll(slots, i -> program.slot(inputs[i]));
        Vm vm = new Vm().load(program);
        return (rows, start) -> {
            for (int i = 0; i < slots.length; i++) {
                vm.set(slots[i], rows[start + i]);
            }
            return vm.runDouble();
        };
    }

    private static Compiled exp4j(String text, String[] inputs) {
        Expression expression = new ExpressionBuilder(text).variables(inputs).build();
        return (rows, start) -> {
            for (int i = 0; i < inputs.length; i++) {
                expression.setVariable(inputs[i], rows[start + i]);
            }
            return expression.evaluate();
        };
    }

    private static Compiled janino(String text, String[] parameters) {
        try {
            FastFormula fast = new ExpressionEvaluator().createFastEvaluator(text, FastFormula.class, parameters);
            return (rows, start) -> fast.evaluate(rows[start], rows[start + 1], rows[start + 2], rows[start + 3]);
        } catch (CompileException e) {
            throw new IllegalStateException("Janino refuses " + text, e);
        }
    }
}
