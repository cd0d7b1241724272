package dev.bobbin.tcl.codegen;

import dev.bobbin.backend.Label;
import dev.bobbin.tcl.math.Arithmetic;
import dev.bobbin.tcl.syntax.Expression;
import dev.bobbin.tcl.syntax.ExpressionParser;
import dev.bobbin.tcl.syntax.Operator;
import dev.bobbin.tcl.syntax.Word;
import dev.bobbin.tcl.value.DoubleValue;
import dev.bobbin.tcl.value.IntValue;
import dev.bobbin.tcl.value.TclError;
import dev.bobbin.vm.code.Opcode;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;

/** Compiles {@code expr}. The core's booleans are used only to branch on, so no Tcl value is ever one. */
final class Expressions {
    private static final Map<Operator, Opcode> ARITHMETIC = Map.of(
            Operator.ADD,
            Opcode.ADD,
            Operator.SUBTRACT,
            Opcode.SUB,
            Operator.MULTIPLY,
            Opcode.MUL,
            Operator.DIVIDE,
            Opcode.DIV,
            Operator.MODULO,
            Opcode.REM,
            Operator.BIT_AND,
            Opcode.BIT_AND,
            Operator.BIT_OR,
            Opcode.BIT_OR,
            Operator.BIT_XOR,
            Opcode.BIT_XOR,
            Operator.SHIFT_LEFT,
            Opcode.SHIFT_LEFT,
            Operator.SHIFT_RIGHT,
            Opcode.SHIFT_RIGHT);

    private static final Map<Operator, Opcode> COMPARISONS = Map.of(
            Operator.LESS,
            Opcode.LT,
            Operator.GREATER,
            Opcode.GT,
            Operator.AT_MOST,
            Opcode.LE,
            Operator.AT_LEAST,
            Opcode.GE,
            Operator.EQUAL,
            Opcode.EQ,
            Operator.UNEQUAL,
            Opcode.EQ);

    private final Compiler compiler;

    Expressions(Compiler compiler) {
        this.compiler = compiler;
    }

    boolean command(Word word) {
        if (word.isInPlace()) {
            result(parse(word));
        }
        return word.isInPlace();
    }

    /** Branches if the condition in a word that is in place is false. One that does not parse fails when reached. */
    void unless(Word word, Label target) {
        Expression condition;
        try {
            condition = parse(word);
        } catch (TclError malformed) {
            compiler.word(word);
            compiler.invoke("::expr", "expr", 1);
            test(false, target);
            return;
        }
        branch(condition, false, target);
    }

    private Expression parse(Word word) {
        return ExpressionParser.parse(compiler.source.text(), word.start(), word.end(), compiler.nesting);
    }

    /** Pushes a value, as a number if it is a string that spells one. */
    private void result(Expression expression) {
        value(expression);
        if (expression instanceof Expression.Operand || expression instanceof Expression.Choice || isNaN(expression)) {
            compiler.code.emit(Instructions.NUMERIC);
        }
    }

    private void value(Expression expression) {
        Code code = compiler.code;
        compiler.pay(1);
        compiler.nesting++;
        if (expression instanceof Expression.Numeral numeral) {
            code.push(numeral.number());
        } else if (expression instanceof Expression.Operand operand) {
            compiler.word(operand.word());
        } else if (expression instanceof Expression.Choice choice) {
            choose(choice.condition(), () -> value(choice.yes()), () -> value(choice.no()));
        } else if (expression instanceof Expression.Call call) {
            call(call);
        } else if (isLogical(expression)) {
            choose(expression, () -> code.emit(Opcode.PUSH_INT, 1), () -> code.emit(Opcode.PUSH_INT, 0));
        } else if (expression instanceof Expression.Unary unary) {
            unary(unary);
        } else {
            chain((Expression.Binary) expression);
        }
        compiler.nesting--;
    }

    private void unary(Expression.Unary unary) {
        if (unary.operator() == Operator.NEGATE
                && unary.operand() instanceof Expression.Numeral numeral
                && !isNaN(numeral)) {
            compiler.code.push(Arithmetic.unary(Operator.NEGATE, numeral.number()));
        } else {
            value(unary.operand());
            if (unary.operator() == Operator.NEGATE) {
                compiler.code.emit(Opcode.NEG);
            } else {
                compiler.code.emit(Instructions.OPERATE, Operator.ALL.indexOf(unary.operator()), 1);
            }
        }
    }

    /** A long sum leans left, so that side is walked without recursion. */
    private void chain(Expression.Binary whole) {
        Deque<Expression.Binary> spine = new ArrayDeque<>();
        Expression first = whole;
        while (first instanceof Expression.Binary binary && !isAndOr(binary)) {
            spine.push(binary);
            first = binary.left();
        }
        operand(first, spine.element().operator());
        for (Expression.Binary step : spine) {
            operand(step.right(), step.operator());
            Opcode core = ARITHMETIC.get(step.operator());
            if (core != null) {
                compiler.code.emit(core);
            } else {
                compiler.code.emit(Instructions.OPERATE, Operator.ALL.indexOf(step.operator()), 2);
            }
        }
    }

    private void operand(Expression operand, Operator operator) {
        if (operand instanceof Expression.Numeral numeral
                && !ARITHMETIC.containsKey(operator)
                && operator != Operator.POWER) {
            compiler.code.push(numeral.text());
        } else {
            value(operand);
        }
    }

    private void call(Expression.Call call) {
        String name = "tcl::mathfunc::" + call.name();
        String builtin = compiler.builtinOf(List.of(name));
        call.arguments().forEach(this::value);
        if (builtin == null || !builtin.equals("::" + name)) {
            compiler.invoke(name, name, call.arguments().size());
        } else if (call.name().equals("double") && call.arguments().size() == 1) {
            compiler.code.emit(Opcode.TO_DOUBLE);
        } else {
            compiler.code.emit(
                    Instructions.MATH,
                    compiler.code.constant(Constants.function(call.name())),
                    call.arguments().size());
        }
    }

    private void choose(Expression condition, Runnable yes, Runnable no) {
        Code code = compiler.code;
        int base = code.depth;
        Label otherwise = code.newLabel();
        Label end = code.newLabel();
        branch(condition, false, otherwise);
        yes.run();
        code.jump(Opcode.JUMP, end);
        code.bind(otherwise, base);
        no.run();
        code.bind(end, base + 1);
    }

    /** Goes to the target if a condition's truth is {@code when}. */
    private void branch(Expression condition, boolean when, Label target) {
        Code code = compiler.code;
        if (condition instanceof Expression.Numeral numeral && numeral.number() instanceof IntValue constant) {
            if (constant.asBoolean() == when) {
                code.jump(Opcode.JUMP, target);
            }
        } else if (condition instanceof Expression.Unary not && not.operator() == Operator.NOT) {
            branch(not.operand(), !when, target);
        } else if (condition instanceof Expression.Binary binary && isAndOr(binary)) {
            logic(binary, when, target);
        } else if (condition instanceof Expression.Binary binary && COMPARISONS.containsKey(binary.operator())) {
            if (binary.left() instanceof Expression.Binary left && COMPARISONS.containsKey(left.operator())) {
                chain(left);
            } else {
                operand(binary.left(), binary.operator());
            }
            operand(binary.right(), binary.operator());
            code.emit(COMPARISONS.get(binary.operator()));
            code.jump(when == (binary.operator() != Operator.UNEQUAL) ? Opcode.JUMP_IF : Opcode.JUMP_UNLESS, target);
        } else {
            value(condition);
            test(when, target);
        }
    }

    /** Only this uses {@code ne}, so the dialect can take it for a test of truth. */
    void test(boolean when, Label target) {
        compiler.code.emit(Opcode.PUSH_INT, 0);
        compiler.code.emit(Opcode.NE);
        compiler.code.jump(when ? Opcode.JUMP_IF : Opcode.JUMP_UNLESS, target);
    }

    private void logic(Expression.Binary whole, boolean when, Label target) {
        Deque<Expression> operands = new ArrayDeque<>();
        Expression first = whole;
        while (first instanceof Expression.Binary binary && binary.operator() == whole.operator()) {
            operands.push(binary.right());
            first = binary.left();
        }
        operands.push(first);
        boolean decisive = whole.operator() == Operator.OR;
        Label decided = decisive == when ? target : compiler.code.newLabel();
        while (operands.size() > 1) {
            branch(operands.pop(), decisive, decided);
        }
        branch(operands.pop(), when, target);
        if (decisive != when) {
            compiler.code.bind(decided, compiler.code.depth);
        }
    }

    private static boolean isLogical(Expression expression) {
        return expression instanceof Expression.Binary binary
                && (isAndOr(binary) || COMPARISONS.containsKey(binary.operator()));
    }

    private static boolean isAndOr(Expression.Binary binary) {
        return binary.operator() == Operator.AND || binary.operator() == Operator.OR;
    }

    private static boolean isNaN(Expression expression) {
        return expression instanceof Expression.Numeral numeral
                && numeral.number() instanceof DoubleValue real
                && Double.isNaN(real.value);
    }
}
