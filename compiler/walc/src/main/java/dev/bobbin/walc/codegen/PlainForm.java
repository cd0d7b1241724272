package dev.bobbin.walc.codegen;

import dev.bobbin.backend.Spelling;
import dev.bobbin.vm.CompileException;
import dev.bobbin.vm.ErrorCode;
import dev.bobbin.walc.runtime.Arithmetic;
import dev.bobbin.walc.syntax.Formula;
import dev.bobbin.walc.syntax.Node;
import dev.bobbin.walc.syntax.ResolvedFormula;
import dev.bobbin.walc.syntax.Visitor;
import org.eclipse.collections.impl.stack.mutable.primitive.DoubleArrayStack;

/**
 * Rewrites a formula with only what streams and JSON trees have: numbers and five operators. A read of a variable
 * becomes its value and not its expression, so the result never grows by more than a constant factor.
 */
public final class PlainForm implements Visitor {
    private final ResolvedFormula original;
    private final String formName;
    private final Formula.Builder plain;
    private final double[] variables;
    private final DoubleArrayStack values = new DoubleArrayStack();
    private boolean failed;
    private boolean decided;
    private int decidingEnd;

    private PlainForm(ResolvedFormula original, String formName) {
        this.original = original;
        this.formName = formName;
        this.plain = new Formula.Builder(original.formula().source());
        this.variables = new double[original.variables().size()];
    }

    /**
     * The plain form of a formula.
     *
     * @param formName what an error calls the form that was asked for
     * @throws CompileException if the formula needs an input, a function or {@code %}
     */
    public static PlainForm of(ResolvedFormula formula, String formName) {
        PlainForm form = new PlainForm(formula, formName);
        formula.walk(form);
        form.discard();
        return form;
    }

    /** The trees of all the statements, one after another with nothing between them. */
    public Formula statements() {
        return plain.build();
    }

    /** The root of the statement that decides the outcome: the first that divides by zero, or else the last. */
    public int decidingRoot() {
        return decidingEnd - 1;
    }

    @Override
    public void number(double value, int offset) {
        plain.number(value, offset);
        values.push(value);
    }

    @Override
    public void load(int slot, int offset) {
        if (slot < original.inputs().size()) {
            throw needs("the input " + Spelling.quote(original.inputs().get(slot)), offset);
        }
        number(variables[slot], offset);
    }

    @Override
    public void store(int slot, boolean endsStatement, int offset) {
        variables[slot] = values.peek();
        if (endsStatement) {
            discard();
        }
    }

    @Override
    public void discard() {
        values.pop();
        if (!decided) {
            decidingEnd = plain.size();
            decided = failed;
        }
    }

    @Override
    public void negate(int offset) {
        number(-1, offset);
        binary(Node.MULTIPLY, offset);
    }

    @Override
    public void binary(Node operator, int offset) {
        if (operator == Node.REMAINDER) {
            throw needs("'%'", offset);
        }
        double right = values.pop();
        failed |= Arithmetic.dividesByZero(operator.opcode(), right);
        values.push(Arithmetic.apply(operator.opcode(), values.pop(), right));
        plain.operator(operator, offset);
    }

    @Override
    public void call(String function, int argumentCount, int offset) {
        throw needs("the function " + Spelling.quote(function), offset);
    }

    private CompileException needs(String cause, int offset) {
        String reason = "this formula has no " + formName + " form, because it needs " + cause;
        return original.formula().source().error(ErrorCode.NO_SUCH_FORM, offset, reason);
    }
}
