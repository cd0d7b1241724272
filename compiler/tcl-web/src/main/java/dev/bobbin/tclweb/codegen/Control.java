package dev.bobbin.tclweb.codegen;

import static dev.bobbin.tcl.codegen.Instructions.LINDEX;
import static dev.bobbin.tcl.codegen.Instructions.LIST;
import static dev.bobbin.tcl.codegen.Instructions.LLENGTH;

import dev.bobbin.backend.FunctionEmitter;
import dev.bobbin.backend.Label;
import dev.bobbin.backend.Spelling;
import dev.bobbin.tcl.runtime.Update;
import dev.bobbin.tclweb.syntax.Statement;
import dev.bobbin.tclweb.syntax.Word;
import dev.bobbin.vm.code.Opcode;
import java.util.ArrayList;
import java.util.List;

/** Compiles conditions, loops and {@code catch}, in line. */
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
            throw compiler.error(
                    statement.at(), Spelling.quote(name) + " cannot stand in brackets; give it a line of its own");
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
            default ->
                throw compiler.error(
                        statement.at(), Spelling.quote(name) + " follows no 'if'; line it up with its 'if'");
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
        body(statement, top, end, () -> compiler.statements(compiler.blockOf(statement), false), step);
    }

    private void body(Statement loop, Label top, Label end, Runnable work, Runnable step) {
        Chunk chunk = compiler.chunk;
        Label next = chunk.out.newLabel();
        chunk.loops.push(new Chunk.Loop(next, end, chunk.containers.size()));
        work.run();
        chunk.loops.pop();
        chunk.out.bind(next);
        step.run();
        chunk.out.at(loop.at()).emit(Opcode.JUMP, top).bind(end);
    }

    private void foreach(Statement statement) {
        List<Word> arguments = statement.arguments();
        compiler.checkCount(statement, 2, arguments.size() & ~1, "variable list ?variable list ...?");
        walk(statement, arguments, () -> compiler.statements(compiler.blockOf(statement), false));
    }

    /** Compiles {@code lmap}, and leaves its list. */
    void map(Statement statement) {
        Word command = commandIn(statement, 2, 3, "variable list {command}");
        Chunk chunk = compiler.chunk;
        chunk.emit(LIST, 0);
        int results = chunk.storeTemporary();
        walk(statement, statement.arguments().subList(0, 2), () -> {
            compiler.words.push(command);
            chunk.out.emit(Opcode.LOAD, results);
            chunk.emit(Instructions.UPDATE_VALUE, Update.ALL.indexOf(Update.LAPPEND), 1);
            chunk.out.emit(Opcode.STORE, results);
        });
        chunk.out.emit(Opcode.LOAD, results);
    }

    /** Compiles {@code catch}, and leaves whether its command has failed. */
    void attempt(Statement statement) {
        Word command = commandIn(statement, 0, 2, "{command} ?variable?");
        Chunk chunk = compiler.chunk;
        FunctionEmitter out = chunk.out;
        // A procedure that fails within a container's block leaves that as the parent.
        chunk.push("");
        chunk.emit(Instructions.SWAP_PARENT);
        int parent = chunk.storeTemporary();
        chunk.restoreParent(parent);
        out.pushLong(1);
        int failed = chunk.storeTemporary();
        Label start = out.newLabel();
        Label end = out.newLabel();
        out.bind(start);
        compiler.words.push(command);
        out.pushLong(0).emit(Opcode.STORE, failed).bind(end).catchRange(start, end, end);
        chunk.restoreParent(parent);
        if (statement.arguments().size() == 2) {
            compiler.variables.store(statement, statement.arguments().get(1));
        } else {
            chunk.emit(Instructions.POP);
        }
        out.emit(Opcode.LOAD, failed);
    }

    private Word commandIn(Statement statement, int index, int most, String parameters) {
        compiler.checkCount(statement, index + 1, most, parameters);
        Word command = statement.arguments().get(index);
        if (!(command instanceof Word.Call)) {
            throw compiler.usage(command.at(), statement, parameters);
        }
        return command;
    }

    /** Compiles a loop over lists, each of which follows the names of its variables. */
    private void walk(Statement statement, List<Word> arguments, Runnable work) {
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
                work,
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
            throw compiler.error(
                    statement.at(), Spelling.quote(statement.name()) + " is in no loop; use return to end a block");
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
