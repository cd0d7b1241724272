package dev.bobbin.tclweb.codegen;

import static dev.bobbin.tcl.codegen.Instructions.NUMERIC;
import static dev.bobbin.tcl.codegen.Instructions.OPERATE;

import dev.bobbin.backend.Label;
import dev.bobbin.tcl.syntax.Expression;
import dev.bobbin.tcl.syntax.Operator;
import dev.bobbin.tclweb.runtime.Library;
import dev.bobbin.tclweb.syntax.Statement;
import dev.bobbin.tclweb.syntax.Word;
import dev.bobbin.vm.code.Opcode;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;

/** Compiles expressions to the core's arithmetic and Tcl's operators. */
final class Formulas {
    /** How deeply operators may nest, counting those of the expressions around. It keeps the Java stack small. */
    private static final int MOST_NESTING = 200;

    private final Compiler compiler;
    private int nesting;

    Formulas(Compiler compiler) {
        this.compiler = compiler;
    }

    void command(Statement statement) {
        compiler.checkCount(statement, 1, 1, "expression");
        Word argument = statement.arguments().get(0);
        compiler.words.push(argument);
        if (!(argument instanceof Word.Formula)) {
            compiler.moveTo(statement.at());
            compiler.chunk.emit(Instructions.CALL_BUILTIN, compiler.chunk.text(Library.CALCULATE), 1);
        }
    }

    void push(Word.Formula formula) {
        value(formula.expression(), formula);
        if (!(formula.expression() instanceof Expression.Binary)) {
            compiler.chunk.emit(NUMERIC);
        }
    }

    private void value(Expression expression, Word.Formula whole) {
        Chunk chunk = compiler.chunk;
        if (++nesting > MOST_NESTING) {
            throw compiler.tooLarge(whole.at(), "operators may nest " + MOST_NESTING + " deep");
        }
        compiler.moveTo(whole.at());
        if (expression instanceof Expression.Numeral numeral) {
            chunk.push(Words.constantOf(numeral.text()));
        } else if (expression instanceof Expression.Operand operand) {
            operand(operand, whole);
        } else if (expression instanceof Expression.Unary unary) {
            value(unary.operand(), whole);
            chunk.emit(OPERATE, Operator.ALL.indexOf(unary.operator()), 1);
        } else if (expression instanceof Expression.Choice choice) {
            value(choice.condition(), whole);
            choose(() -> value(choice.yes(), whole), () -> value(choice.no(), whole));
        } else if (expression instanceof Expression.Call call) {
            call(call, whole);
        } else {
            chain(expression, whole);
        }
        nesting--;
    }

    private void operand(Expression.Operand operand, Word.Formula whole) {
        String booleanWord = operand.word().constant();
        if (booleanWord != null) {
            compiler.chunk.push(booleanWord);
        } else {
            var placeholder =
                    (dev.bobbin.tcl.syntax.Word.Variable) operand.word().parts().get(0);
            compiler.words.push(whole.operands().get(Integer.parseInt(placeholder.name())));
            compiler.moveTo(whole.at());
        }
    }

    private void call(Expression.Call call, Word.Formula whole) {
        if (!Library.functions().contains(call.name())) {
            throw compiler.unknown(whole.at(), Library.unknown("function", call.name(), Library.functions()));
        }
        List<Expression> arguments = call.arguments();
        arguments.forEach(argument -> value(argument, whole));
        compiler.chunk.emit(
                Instructions.CALL_BUILTIN, compiler.chunk.text(Library.commandOf(call.name())), arguments.size());
    }

    /** A long sum leans left, so that side is walked without recursion. */
    private void chain(Expression chain, Word.Formula whole) {
        Deque<Expression.Binary> steps = new ArrayDeque<>();
        Expression first = chain;
        for (; first instanceof Expression.Binary binary; first = binary.left()) {
            steps.push(binary);
        }
        value(first, whole);
        for (Expression.Binary step : steps) {
            Runnable truthOfRight = () -> {
                value(step.right(), whole);
                choose(() -> flag(1), () -> flag(0));
            };
            switch (step.operator()) {
                case AND -> choose(truthOfRight, () -> flag(0));
                case OR -> choose(() -> flag(1), truthOfRight);
                default -> {
                    value(step.right(), whole);
                    operate(step.operator());
                }
            }
        }
    }

    private void operate(Operator operator) {
        Chunk chunk = compiler.chunk;
        switch (operator) {
            case ADD -> chunk.out.emit(Opcode.ADD);
            case SUBTRACT -> chunk.out.emit(Opcode.SUB);
            case MULTIPLY -> chunk.out.emit(Opcode.MUL);
            case DIVIDE -> chunk.out.emit(Opcode.DIV);
            default -> chunk.emit(OPERATE, Operator.ALL.indexOf(operator), 2);
        }
    }

    private void flag(int truth) {
        compiler.chunk.out.pushLong(truth);
    }

    /** Replaces a condition by one of two values. */
    private void choose(Runnable yes, Runnable no) {
        Chunk chunk = compiler.chunk;
        Label otherwise = chunk.out.newLabel();
        Label end = chunk.out.newLabel();
        chunk.out.emit(Opcode.JUMP_UNLESS, otherwise);
        yes.run();
        chunk.out.emit(Opcode.JUMP, end).bind(otherwise);
        no.run();
        chunk.out.bind(end);
    }
}
