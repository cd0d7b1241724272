package dev.bobbin.tclweb.codegen;

import static dev.bobbin.tcl.codegen.Instructions.LINDEX;
import static dev.bobbin.tcl.codegen.Instructions.LLENGTH;

import dev.bobbin.backend.FunctionEmitter;
import dev.bobbin.backend.Label;
import dev.bobbin.tclweb.syntax.Statement;
import dev.bobbin.tclweb.syntax.Word;
import dev.bobbin.vm.code.Opcode;
import java.util.ArrayList;
import java.util.List;

/** Compiles conditions and loops, in line. */
final class Control {
    private final Compiler compiler;

    /** The variables of a {@code foreach} that take their values from one list, and the slot of that list. */
    private record Walk(List<String> names, int list) {}

    Control(Compiler compiler) {
        this.compiler = compiler;
    }

    /** Compiles the {@code if} at an index with its other branches, and gives the index after them. */
    int conditional(List<Statement> statements, int first, boolean isTail) {
        int next = first + 1;
        while (isAt("elseif", statements, next)) {
            next++;
        }
        next += isAt("else", statements, next) ? 1 : 0;
        FunctionEmitter out = compiler.chunk.out;
        Label end = out.newLabel();
        for (int i = first; i < next; i++) {
            Statement branch = statements.get(i);
            Label otherwise = out.newLabel();
            if (branch.name().equals("else")) {
                compiler.checkCount(branch, 0, 0, "");
            } else {
                compiler.checkCount(branch, 1, 1, "condition");
                unless(branch.arguments().get(0), otherwise);
            }
            compiler.statements(compiler.blockOf(branch), isTail && next == statements.size());
            if (i < next - 1) {
                out.emit(Opcode.JUMP, end);
            }
            out.bind(otherwise);
        }
        out.bind(end);
        return next;
    }

    private static boolean isAt(String name, List<Statement> statements, int index) {
        return index < statements.size() && statements.get(index).name().equals(name);
    }

    void command(Statement statement, boolean isNested) {
        String name = statement.name();
        if (isNested) {
            throw compiler.error(statement.at(), "'" + name + "' cannot stand in brackets; give it a line of its own");
        }
        switch (name) {
            case "foreach" -> foreach(statement);
            case "while" -> {
                compiler.checkCount(statement, 1, 1, "condition");
                loop(statement, statement.arguments().get(0), () -> {});
            }
            case "for" -> counting(statement);
            case "break", "continue" -> leave(statement);
            case "return" -> finish(statement);
            default -> throw compiler.error(statement.at(), "'" + name + "' follows no 'if'; line it up with its 'if'");
        }
    }

    private void unless(Word condition, Label target) {
        compiler.words.push(condition);
        compiler.moveTo(condition.at());
        compiler.chunk.out.emit(Opcode.JUMP_UNLESS, target);
    }

    private void counting(Statement statement) {
        compiler.checkCount(statement, 3, 3, "{start} {condition} {next}");
        List<Word> parts = statement.arguments();
        if (!(parts.get(1) instanceof Word.Formula)) {
            throw compiler.usage(parts.get(1).at(), statement, "{start} {condition} {next}");
        }
        compiler.chunk.openScope();
        if (parts.get(0) instanceof Word.Call start && start.command().name().equals("set")) {
            // The counter is the loop's own, as the variable of a foreach is.
            List<Word> declaration = new ArrayList<>(start.command().words());
            declaration.set(0, new Word.Literal(start.command().at(), "local", true));
            compiler.variables.command(new Statement(declaration, List.of()), false);
        } else {
            discard(parts.get(0));
        }
        loop(statement, parts.get(1), () -> discard(parts.get(2)));
        compiler.chunk.closeScope();
    }

    private void discard(Word word) {
        compiler.words.push(word);
        compiler.chunk.emit(Instructions.POP);
    }

    private void loop(Statement statement, Word condition, Runnable step) {
        FunctionEmitter out = compiler.chunk.out;
        Label top = out.newLabel();
        Label end = out.newLabel();
        out.bind(top);
        unless(condition, end);
        body(statement, top, end, step);
    }

    private void body(Statement loop, Label top, Label end, Runnable step) {
        Chunk chunk = compiler.chunk;
        Label next = chunk.out.newLabel();
        chunk.loops.push(new Chunk.Loop(next, end, chunk.containers.size()));
        compiler.statements(compiler.blockOf(loop), false);
        chunk.loops.pop();
        chunk.out.bind(next);
        step.run();
        chunk.out.at(loop.at()).emit(Opcode.JUMP, top).bind(end);
    }

    private void foreach(Statement statement) {
        List<Word> arguments = statement.arguments();
        compiler.checkCount(statement, 2, arguments.size() & ~1, "variable list ?variable list ...?");
        Chunk chunk = compiler.chunk;
        FunctionEmitter out = chunk.out;
        List<Walk> walks = new ArrayList<>();
        for (int i = 0; i < arguments.size(); i += 2) {
            List<String> names = compiler.variables.namesIn(arguments.get(i));
            compiler.words.push(arguments.get(i + 1));
            compiler.moveTo(statement.at());
            chunk.emit(Instructions.AS_LIST);
            walks.add(new Walk(names, chunk.storeTemporary()));
        }
        out.pushLong(0);
        int turn = chunk.storeTemporary();
        Label top = out.newLabel();
        Label more = out.newLabel();
        Label end = out.newLabel();
        out.bind(top);
        for (Walk walk : walks) {
            pushIndex(walk, turn, 0);
            out.emit(Opcode.LOAD, walk.list());
            chunk.emit(LLENGTH);
            out.emit(Opcode.LT).emit(Opcode.JUMP_IF, more);
        }
        out.emit(Opcode.JUMP, end).bind(more);
        chunk.openScope();
        for (Walk walk : walks) {
            for (int i = 0; i < walk.names().size(); i++) {
                out.emit(Opcode.LOAD, walk.list());
                pushIndex(walk, turn, i);
                chunk.emit(LINDEX);
                out.emit(Opcode.STORE, chunk.declare(walk.names().get(i)));
            }
        }
        body(
                statement,
                top,
                end,
                () -> out.emit(Opcode.LOAD, turn).pushLong(1).emit(Opcode.ADD).emit(Opcode.STORE, turn));
        chunk.closeScope();
    }

    private void pushIndex(Walk walk, int turn, int variable) {
        FunctionEmitter out = compiler.chunk.out.emit(Opcode.LOAD, turn);
        if (walk.names().size() > 1) {
            out.pushLong(walk.names().size())
                    .emit(Opcode.MUL)
                    .pushLong(variable)
                    .emit(Opcode.ADD);
        }
    }

    private void leave(Statement statement) {
        compiler.checkCount(statement, 0, 0, "");
        Chunk chunk = compiler.chunk;
        Chunk.Loop loop = chunk.loops.peek();
        if (loop == null) {
            throw compiler.error(statement.at(), "'" + statement.name() + "' is in no loop; use return to end a block");
        }
        chunk.leaveContainers(loop.containers());
        chunk.out.emit(Opcode.JUMP, statement.name().equals("break") ? loop.end() : loop.next());
    }

    private void finish(Statement statement) {
        compiler.checkCount(statement, 0, 1, "?value?");
        if (statement.arguments().isEmpty()) {
            compiler.chunk.push("");
        } else {
            compiler.words.push(statement.arguments().get(0));
        }
        compiler.chunk.leaveContainers(0);
        compiler.chunk.out.emit(Opcode.RETURN);
    }
}
