package dev.bobbin.walc.runtime;

import dev.bobbin.backend.Source;
import dev.bobbin.vm.HostFunction;
import dev.bobbin.vm.LimitException;
import dev.bobbin.vm.RunException;
import dev.bobbin.walc.syntax.Formula;
import dev.bobbin.walc.syntax.Node;
import dev.bobbin.walc.syntax.ResolvedFormula;
import dev.bobbin.walc.syntax.Visitor;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.eclipse.collections.impl.stack.mutable.primitive.DoubleArrayStack;

/** Evaluates a formula without compiling it. */
public final class TreeInterpreter implements Visitor {
    private final Source source;
    private final double[] variables;
    private final Map<String, Callee> callees = new HashMap<>();
    private final DoubleArrayStack stack = new DoubleArrayStack();

    private TreeInterpreter(ResolvedFormula formula) {
        source = formula.formula().source();
        variables = new double[formula.variables().size()];
    }

    /** The value of a formula. Errors come in the order of compiling and then running it. */
    public static double evaluate(ResolvedFormula formula, Map<String, Double> inputs, Functions functions) {
        TreeInterpreter interpreter = new TreeInterpreter(formula);
        interpreter.resolveCalls(formula.formula(), functions);
        int slot = 0;
        for (String input : formula.inputs()) {
            Double value = inputs.get(input);
            if (value == null) {
                throw Arithmetic.unsetInput(input, interpreter.source.position(formula.firstRead(input)));
            }
            interpreter.variables[slot++] = value;
        }
        formula.walk(interpreter);
        return interpreter.stack.pop();
    }

    private void resolveCalls(Formula formula, Functions functions) {
        for (int i = 0; i < formula.size(); i++) {
            if (formula.node(i) == Node.CALL) {
                HostFunction function =
                        functions.resolve(formula.name(i), formula.argumentCount(i), source, formula.offset(i));
                callees.computeIfAbsent(
                        formula.name(i),
                        name -> new Callee(DoubleCall.of(name, function), new double[function.arity()]));
            }
        }
    }

    @Override
    public void number(double value, int offset) {
        stack.push(value);
    }

    @Override
    public void load(int slot, int offset) {
        stack.push(variables[slot]);
    }

    @Override
    public void store(int slot, boolean endsStatement, int offset) {
        variables[slot] = endsStatement ? stack.pop() : stack.peek();
    }

    @Override
    public void discard() {
        stack.pop();
    }

    @Override
    public void negate(int offset) {
        stack.push(-stack.pop());
    }

    @Override
    public void binary(Node operator, int offset) {
        double right = stack.pop();
        if (Arithmetic.dividesByZero(operator.opcode(), right)) {
            throw Arithmetic.placed(Arithmetic.divisionByZero(), source.position(offset));
        }
        stack.push(Arithmetic.apply(operator.opcode(), stack.pop(), right));
    }

    @Override
    public void call(String function, int argumentCount, int offset) {
        Callee callee = Objects.requireNonNull(callees.get(function));
        double[] arguments = callee.arguments;
        for (int calls = argumentCount - arguments.length; calls >= 0; calls--) {
            for (int i = arguments.length - 1; i >= 0; i--) {
                arguments[i] = stack.pop();
            }
            try {
                stack.push(callee.call.apply(arguments));
            } catch (RunException | LimitException e) {
                throw Arithmetic.placed(e, source.position(offset));
            }
        }
    }

    private static final class Callee {
        final DoubleCall call;
        final double[] arguments;

        Callee(DoubleCall call, double[] arguments) {
            this.call = call;
            this.arguments = arguments;
        }
    }
}
