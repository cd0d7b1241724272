package dev.bobbin.walc.columns;

import dev.bobbin.vm.code.Opcode;
import dev.bobbin.walc.columns.Rows.Pair;
import dev.bobbin.walc.columns.Rows.Term;
import dev.bobbin.walc.columns.Rows.Triple;
import dev.bobbin.walc.runtime.Arithmetic;
import dev.bobbin.walc.runtime.DoubleCall;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Turns operations into as few steps as it can. It never regroups or drops a rounding. It relies only on what holds
 * to the bit: {@code +} and {@code *} commute, {@code a - b} is {@code a + -b}, and {@code -(a * k)} is {@code a * -k}.
 * A step that can fail is added at once, so those stand in the program's order.
 */
final class Fuser {
    private final List<Step> steps = new ArrayList<>();
    // One scalar for each number, so that expressions which are written alike are equal.
    private final Map<Double, Scalar> constants = new HashMap<>();
    private int codeOffset;

    List<Step> steps() {
        return steps;
    }

    /** Says which instruction the next operations come from. */
    void at(int offset) {
        codeOffset = offset;
    }

    Scalar constant(double value) {
        return constants.computeIfAbsent(value, Scalar::constant);
    }

    Value negate(Value value) {
        if (value instanceof Scalar scalar) {
            return negate(scalar);
        }
        // -(a + k) is not -a + -k when the sum is zero.
        Rows rows = withoutOffset((Rows) value);
        return rows.with(new Affine(negate(rows.affine().scale()), rows.affine().offset()));
    }

    private Scalar negate(Scalar scalar) {
        return (Scalar) binary(Opcode.MUL, scalar, constant(-1));
    }

    Value binary(Opcode operator, Value left, Value right) {
        if (left instanceof Scalar a && right instanceof Scalar b) {
            return a.isConstant && b.isConstant && !Arithmetic.dividesByZero(operator, b.value)
                    ? constant(Arithmetic.apply(operator, a.value, b.value))
                    : scalarCall(DoubleCall.of(operator), a, b);
        }
        if (operator == Opcode.POW && right instanceof Scalar exponent && exponent.is(2)) {
            return square((Rows) left);
        }
        return switch (operator) {
            case ADD -> add(left, right);
            case SUB -> add(left, negate(right));
            case MUL -> multiply(left, right);
            case DIV -> divide(left, right);
            default -> callForEachRow(DoubleCall.of(operator), left, right);
        };
    }

    /** A call of a built-in function, which is pure. */
    Value builtIn(String name, DoubleCall call, Value... arguments) {
        if (Arrays.stream(arguments).allMatch(Scalar.class::isInstance)) {
            return scalarCall(call, Arrays.copyOf(arguments, arguments.length, Scalar[].class));
        }
        return switch (name) {
            case "sqrt" -> root(arguments[0]);
            case "abs" -> loop(Loop.ABS, term(arguments[0]), Affine.IDENTITY);
            case "floor" -> loop(Loop.FLOOR, term(arguments[0]), Affine.IDENTITY);
            case "ceil" -> loop(Loop.CEIL, term(arguments[0]), Affine.IDENTITY);
            case "min" -> loop(Loop.MIN, term(arguments[0]), term(arguments[1]));
            case "max" -> loop(Loop.MAX, term(arguments[0]), term(arguments[1]));
            default -> callForEachRow(call, arguments);
        };
    }

    Term callForEachRow(DoubleCall call, Value... arguments) {
        Value[] operands = Arrays.stream(arguments).map(this::reusable).toArray(Value[]::new);
        Lane target = new Lane();
        steps.add(new CallStep(call, operands, target, codeOffset));
        return new Term(target);
    }

    /** The value as a scalar or a term, which can be read many times without being computed again. */
    Value reusable(Value value) {
        return value instanceof Scalar ? value : term(value);
    }

    /** A lane that a step fills with exactly this value. */
    Lane result(Value value) {
        Term term = term(value);
        boolean isComputed = !steps.isEmpty()
                && steps.get(steps.size() - 1).writes().contains(term.lane())
                && term.affine().isIdentity();
        return (isComputed ? term : compute(term)).lane();
    }

    private Value add(Value left, Value right) {
        if (left instanceof Scalar) {
            return add(right, left);
        }
        if (right instanceof Scalar scalar) {
            Rows rows = withoutOffset((Rows) left);
            return rows.with(new Affine(rows.affine().scale(), scalar));
        }
        if (left instanceof Term a && right instanceof Term b) {
            return new Pair(Loop.SUM, a, b, Affine.IDENTITY);
        }
        if (right instanceof Pair pair) {
            Loop loop = switch (pair.loop()) {
                case SUM -> Loop.PLUS_SUM;
                case PRODUCT -> Loop.PLUS_PRODUCT;
                default -> Loop.PLUS_SQUARED_SUM;
            };
            return new Triple(loop, term(left), pair, Affine.IDENTITY);
        }
        return left instanceof Pair ? add(right, left) : add(term(left), term(right));
    }

    private Value multiply(Value left, Value right) {
        if (left instanceof Scalar) {
            return multiply(right, left);
        }
        if (right instanceof Scalar scalar) {
            Rows rows = (Rows) left;
            if (rows.affine().scale().is(-1) && !rows.affine().hasOffset()) {
                return rows.with(scaling(negate(scalar)));
            }
            return (rows.affine().isIdentity() ? rows : compute(rows)).with(scaling(scalar));
        }
        if (left.equals(right)) {
            return square((Rows) left);
        }
        if (isSumOrProduct(right)) {
            Pair pair = (Pair) right;
            Loop loop = pair.loop() == Loop.SUM ? Loop.TIMES_SUM : Loop.TIMES_PRODUCT;
            return new Triple(loop, term(left), pair, Affine.IDENTITY);
        }
        return isSumOrProduct(left)
                ? multiply(right, left)
                : new Pair(Loop.PRODUCT, term(left), term(right), Affine.IDENTITY);
    }

    private static boolean isSumOrProduct(Value value) {
        return value instanceof Pair pair && pair.loop() != Loop.SQUARED_SUM;
    }

    private Value square(Rows base) {
        if (base instanceof Pair pair
                && pair.loop() == Loop.SUM
                && pair.affine().isIdentity()) {
            return new Pair(Loop.SQUARED_SUM, pair.left(), pair.right(), Affine.IDENTITY);
        }
        Term term = term(base);
        return new Pair(Loop.PRODUCT, term, term, Affine.IDENTITY);
    }

    private Value divide(Value dividend, Value divisor) {
        if (divisor instanceof Scalar scalar) {
            return loop(Loop.OVER_SCALAR, term(dividend), scaling(scalar));
        }
        if (dividend instanceof Scalar scalar) {
            return loop(Loop.SCALAR_OVER, term(divisor), scaling(scalar));
        }
        return divisor instanceof Pair pair && pair.loop() == Loop.SUM
                ? loop(Loop.OVER_SUM, term(dividend), pair, Affine.IDENTITY)
                : loop(Loop.OVER_TERM, term(dividend), term(divisor));
    }

    private Value root(Value value) {
        if (value instanceof Triple triple && triple.affine().isIdentity()) {
            if (triple.loop() == Loop.PLUS_PRODUCT) {
                return loop(Loop.ROOT_PLUS_PRODUCT, triple.term(), triple.pair(), Affine.IDENTITY);
            }
            if (triple.loop() == Loop.PLUS_SQUARED_SUM) {
                return loop(Loop.ROOT_PLUS_SQUARED_SUM, triple.term(), triple.pair(), Affine.IDENTITY);
            }
        }
        return loop(Loop.ROOT, term(value), Affine.IDENTITY);
    }

    private static Affine scaling(Scalar scale) {
        return new Affine(scale, Affine.IDENTITY.offset());
    }

    private Rows withoutOffset(Rows rows) {
        return rows.affine().hasOffset() ? compute(rows) : rows;
    }

    private Term term(Value value) {
        if (value instanceof Scalar scalar) {
            FillStep fill = new FillStep(scalar, codeOffset);
            steps.add(fill);
            return new Term(fill.target);
        }
        return value instanceof Term term ? term : compute((Rows) value);
    }

    private Term compute(Rows rows) {
        if (rows instanceof Triple triple) {
            return loop(triple.loop(), triple.term(), triple.pair(), triple.affine());
        }
        return rows instanceof Pair pair
                ? loop(pair.loop(), pair.left(), pair, Affine.IDENTITY)
                : loop(Loop.COPY, (Term) rows, Affine.IDENTITY);
    }

    private Scalar scalarCall(DoubleCall call, Scalar... operands) {
        Scalar target = Scalar.variable();
        steps.add(new ScalarStep(call, operands, target, codeOffset));
        return target;
    }

    private Term loop(Loop loop, Term a, Affine outer) {
        return append(new LoopStep(loop, a, a, a, Affine.IDENTITY, outer, codeOffset));
    }

    private Term loop(Loop loop, Term a, Term b) {
        return append(new LoopStep(loop, a, b, b, Affine.IDENTITY, Affine.IDENTITY, codeOffset));
    }

    private Term loop(Loop loop, Term a, Pair pair, Affine outer) {
        // A loop is quicker when its last term is a bare lane.
        boolean swap = pair.left().affine().isIdentity();
        Term b = swap ? pair.right() : pair.left();
        Term c = swap ? pair.left() : pair.right();
        return append(new LoopStep(loop, a, b, c, pair.affine(), outer, codeOffset));
    }

    private Term append(LoopStep step) {
        steps.add(step);
        return new Term(step.target);
    }
}
