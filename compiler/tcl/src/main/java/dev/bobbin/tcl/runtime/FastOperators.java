package dev.bobbin.tcl.runtime;

import dev.bobbin.tcl.codegen.Instructions;
import dev.bobbin.tcl.math.Arithmetic;
import dev.bobbin.tcl.math.MathFunction;
import dev.bobbin.tcl.syntax.Operator;
import dev.bobbin.tcl.value.Collation;
import dev.bobbin.tcl.value.Value;
import dev.bobbin.vm.code.Opcode;
import dev.bobbin.vm.dialect.FastPath;
import dev.bobbin.vm.dialect.Machine;
import dev.bobbin.vm.dialect.Registers;
import org.jspecify.annotations.Nullable;

/** The fast paths of the operators that the core lacks, and of functions. They box no number that fits 64 bits. */
final class FastOperators {
    /** Every integer below this is a double too. */
    private static final long EXACT = 1L << 53;

    private FastOperators() {}

    static @Nullable FastPath of(FastPath.Instruction instruction) {
        Argument[] arguments = Argument.from(instruction, 0);
        if (instruction.operation().code() == Instructions.NUMERIC) {
            return new Numeric(arguments[0]);
        } else if (instruction.operation().code() == Instructions.MATH) {
            return instruction.resolved(0) instanceof MathFunction function ? ofFunction(function, arguments) : null;
        }
        long number = instruction.operand(0);
        if (number >= Operator.ALL.size() || number < 0 || arguments.length == 0 || arguments.length > 2) {
            return null;
        }
        Operator operator = Operator.ALL.get((int) number);
        if (arguments.length == 1) {
            return new Unary(operator, arguments[0]);
        }
        return operator == Operator.TEXT_EQUAL || operator == Operator.TEXT_UNEQUAL
                ? new SameText(operator == Operator.TEXT_EQUAL, arguments[0], arguments[1])
                : new Binary(operator, arguments[0], arguments[1]);
    }

    private static @Nullable FastPath ofFunction(MathFunction function, Argument[] arguments) {
        if (arguments.length == 2) {
            return new OfTwo(function, arguments[0], arguments[1]);
        }
        return arguments.length != 1
                ? null
                : switch (function) {
                    case ABS, ENTIER, INT, ROUND, WIDE -> new Whole(function, arguments[0]);
                    default -> new Real(function, arguments[0]);
                };
    }

    /** An argument as a double, if it is one or an integer that loses nothing by it; otherwise NaN. */
    private static double widened(Argument argument, Registers registers) {
        if (!argument.isLong(registers)) {
            return argument.real(registers);
        }
        long integer = argument.integer(registers);
        return integer > -EXACT && integer < EXACT ? (double) integer : Double.NaN;
    }

    /** NaN stands for whatever the handler has to look into. */
    private static int put(Registers registers, int result, double value) {
        if (Double.isNaN(value)) {
            return FastPath.DECLINED;
        }
        registers.putDouble(result, value);
        return FastPath.DONE;
    }

    private static final class Numeric extends FastPath {
        private final Argument operand;

        Numeric(Argument operand) {
            this.operand = operand;
        }

        @Override
        public int run(Machine machine, Registers registers, int result) {
            return operand.isLong(registers)
                    ? Argument.put(registers, result, operand.integer(registers))
                    : put(registers, result, operand.real(registers));
        }
    }

    private static final class Unary extends FastPath {
        private final Operator operator;
        private final Argument operand;

        Unary(Operator operator, Argument operand) {
            this.operator = operator;
            this.operand = operand;
        }

        @Override
        public int run(Machine machine, Registers registers, int result) {
            if (operand.isLong(registers) && (operator == Operator.NOT || operator == Operator.BIT_NOT)) {
                long x = operand.integer(registers);
                return Argument.put(registers, result, operator == Operator.BIT_NOT ? ~x : x == 0 ? 1 : 0);
            }
            return DECLINED;
        }
    }

    private static final class SameText extends FastPath {
        private final boolean wantsSame;
        private final Argument left;
        private final Argument right;

        SameText(boolean wantsSame, Argument left, Argument right) {
            this.wantsSame = wantsSame;
            this.left = left;
            this.right = right;
        }

        @Override
        public int run(Machine machine, Registers registers, int result) {
            boolean isSame;
            if (left.isLong(registers) && right.isLong(registers)) {
                isSame = left.integer(registers) == right.integer(registers);
            } else {
                Value a = left.value(registers);
                Value b = right.value(registers);
                if (a == null || b == null) {
                    return DECLINED;
                }
                isSame = Collation.areEqual(a, b);
            }
            return Argument.put(registers, result, isSame == wantsSame ? 1 : 0);
        }
    }

    private static final class Binary extends FastPath {
        private final Operator operator;
        private final Argument left;
        private final Argument right;

        Binary(Operator operator, Argument left, Argument right) {
            this.operator = operator;
            this.left = left;
            this.right = right;
        }

        @Override
        public int run(Machine machine, Registers registers, int result) {
            if (operator == Operator.POWER && left.isLong(registers) && right.isLong(registers)) {
                long power = Arithmetic.onLongs(operator, left.integer(registers), right.integer(registers));
                return power == Arithmetic.NO_LONG ? DECLINED : Argument.put(registers, result, power);
            } else if (operator == Operator.POWER) {
                double base = widened(left, registers);
                double exponent = widened(right, registers);
                return base == 0 || Double.isNaN(base + exponent)
                        ? DECLINED
                        : put(registers, result, Opcode.power(base, exponent));
            }
            Value a = left.value(registers);
            Value b = right.value(registers);
            return a == null || b == null
                    ? DECLINED
                    : Argument.put(registers, result, Arithmetic.binary(operator, a, b));
        }
    }

    /** A function from a double to a double. */
    private static final class Real extends FastPath {
        private final MathFunction function;
        private final Argument operand;

        Real(MathFunction function, Argument operand) {
            this.function = function;
            this.operand = operand;
        }

        @Override
        public int run(Machine machine, Registers registers, int result) {
            double x = widened(operand, registers);
            return put(registers, result, function == MathFunction.SQRT ? Math.sqrt(x) : function.onDouble(x));
        }
    }

    /** A function that gives an integer for an integer. */
    private static final class Whole extends FastPath {
        private final MathFunction function;
        private final Argument operand;

        Whole(MathFunction function, Argument operand) {
            this.function = function;
            this.operand = operand;
        }

        @Override
        public int run(Machine machine, Registers registers, int result) {
            if (operand.isLong(registers)) {
                long x = operand.integer(registers);
                return x == Long.MIN_VALUE
                        ? DECLINED
                        : Argument.put(registers, result, function == MathFunction.ABS ? Math.abs(x) : x);
            }
            double x = operand.real(registers);
            if (function == MathFunction.ABS) {
                return put(registers, result, Math.abs(x));
            }
            return Math.abs(x) < MathFunction.FITS_LONG
                    ? Argument.put(registers, result, function.wholePart(x))
                    : DECLINED;
        }
    }

    private static final class OfTwo extends FastPath {
        private final MathFunction function;
        private final Argument left;
        private final Argument right;

        OfTwo(MathFunction function, Argument left, Argument right) {
            this.function = function;
            this.left = left;
            this.right = right;
        }

        @Override
        public int run(Machine machine, Registers registers, int result) {
            double x = widened(left, registers);
            double y = widened(right, registers);
            if (Double.isNaN(x + y)) {
                return DECLINED;
            } else if (function != MathFunction.MAX && function != MathFunction.MIN) {
                return put(registers, result, function.onDoubles(x, y));
            }
            Argument best = (function == MathFunction.MAX ? y > x : y < x) ? right : left;
            return best.isLong(registers)
                    ? Argument.put(registers, result, best.integer(registers))
                    : put(registers, result, best.real(registers));
        }
    }
}
