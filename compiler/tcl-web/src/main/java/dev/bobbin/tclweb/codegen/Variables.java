package dev.bobbin.tclweb.codegen;

import static dev.bobbin.tcl.codegen.Instructions.LINDEX;
import static java.util.Objects.requireNonNull;

import dev.bobbin.backend.Spelling;
import dev.bobbin.tcl.runtime.Update;
import dev.bobbin.tclweb.runtime.Library;
import dev.bobbin.tclweb.syntax.Parser;
import dev.bobbin.tclweb.syntax.Statement;
import dev.bobbin.tclweb.syntax.Word;
import dev.bobbin.vm.code.Opcode;
import java.util.List;

/** Compiles the commands that read and change variables. A name that is no local's is a state variable's. */
final class Variables {
    private final Compiler compiler;

    Variables(Compiler compiler) {
        this.compiler = compiler;
    }

    /** As {@link Compiler#command}. */
    boolean command(Statement statement, boolean isNested) {
        List<Word> arguments = statement.arguments();
        switch (statement.name()) {
            case "set" -> {
                compiler.checkCount(statement, 1, 2, "variable ?value?");
                if (arguments.size() == 2) {
                    compiler.words.push(arguments.get(1));
                    if (isNested) {
                        compiler.chunk.out.emit(Opcode.DUP);
                    }
                    store(statement, arguments.get(0));
                    return isNested;
                }
                read(arguments.get(0));
            }
            case "get" -> {
                compiler.checkCount(statement, 1, 1, "variable");
                read(arguments.get(0));
            }
            case "info" -> exists(statement);
            case "lassign" -> assign(statement);
            case "local", "global", "unset" -> {
                declare(statement, isNested);
                return false;
            }
            default -> {
                return update(statement, statement.name(), arguments, isNested);
            }
        }
        return true;
    }

    /** Compiles a command such as {@code incr}, whose first argument names a variable. */
    boolean update(Statement statement, String command, List<Word> arguments, boolean isNested) {
        Update update = requireNonNull(Library.updateOf(command));
        if (arguments.isEmpty() || !update.takes(arguments.size() - 1)) {
            String subcommand = command.substring(statement.name().length());
            throw compiler.usage(statement.at(), statement, (subcommand + " variable " + usageOf(update)).strip());
        }
        Chunk chunk = compiler.chunk;
        Word name = arguments.get(0);
        int count = arguments.size() - 1;
        arguments.subList(1, arguments.size()).forEach(compiler.words::push);
        Integer slot = chunk.slotOf(name.constant());
        if (slot != null) {
            chunk.out.at(statement.at()).emit(Opcode.LOAD, slot);
            chunk.emit(Instructions.UPDATE_VALUE, Update.ALL.indexOf(update), count);
            chunk.out.emit(Opcode.STORE, slot);
            if (isNested) {
                chunk.out.emit(Opcode.LOAD, slot);
            }
            return isNested;
        }
        pushName(statement, name);
        int kept = isNested ? chunk.out.newLocal("") : 0;
        if (isNested) {
            chunk.out.emit(Opcode.DUP).emit(Opcode.STORE, kept);
        }
        if (update == Update.LAPPEND && count == 1) {
            chunk.emit(Instructions.LAPPEND);
        } else {
            chunk.emit(Instructions.UPDATE_STATE, Update.ALL.indexOf(update), count);
        }
        if (isNested) {
            chunk.out.emit(Opcode.LOAD, kept);
            chunk.emit(Instructions.GET_STATE);
        }
        return isNested;
    }

    private static String usageOf(Update update) {
        return switch (update) {
            case INCR -> "?increment?";
            case LSET -> "?index ...? value";
            case DICT_SET -> "key ?key ...? value";
            case DICT_UNSET -> "key ?key ...?";
            case DICT_INCR -> "key ?increment?";
            case DICT_APPEND, DICT_LAPPEND -> "key ?value ...?";
            default -> "?value ...?";
        };
    }

    private void declare(Statement statement, boolean isNested) {
        Chunk chunk = compiler.chunk;
        List<Word> arguments = statement.arguments();
        if (statement.name().equals("local")) {
            compiler.checkCount(statement, 2, 2, "variable value");
            if (isNested) {
                throw compiler.error(statement.at(), "'local' cannot stand in brackets; give it a line of its own");
            }
            compiler.words.push(arguments.get(1));
            chunk.out.emit(Opcode.STORE, chunk.declare(nameOf(arguments.get(0))));
            return;
        }
        for (Word name : arguments) {
            checkIsState(name, statement.name());
            if (statement.name().equals("unset")) {
                pushName(statement, name);
                chunk.emit(Instructions.UNSET_STATE);
            }
        }
    }

    void checkIsState(Word name, String user) {
        if (compiler.chunk.slotOf(name.constant()) != null) {
            throw compiler.error(
                    name.at(),
                    user + " takes a state variable, but " + Spelling.quote(String.valueOf(name.constant()))
                            + " is local here; rename one");
        }
    }

    private void exists(Statement statement) {
        compiler.checkCount(statement, 2, 2, "exists variable");
        compiler.choice(statement.arguments().get(0), "subcommand of info", List.of("exists"));
        Word name = statement.arguments().get(1);
        if (compiler.chunk.slotOf(name.constant()) != null) {
            compiler.chunk.out.pushLong(1);
        } else {
            pushName(statement, name);
            compiler.chunk.emit(Instructions.HAS_STATE);
        }
    }

    private void assign(Statement statement) {
        compiler.checkCount(statement, 1, Compiler.ANY, "list ?variable ...?");
        Chunk chunk = compiler.chunk;
        List<Word> arguments = statement.arguments();
        compiler.words.push(arguments.get(0));
        compiler.moveTo(statement.at());
        chunk.emit(Instructions.AS_LIST);
        for (int i = 1; i < arguments.size(); i++) {
            chunk.out.emit(Opcode.DUP).pushLong(i - 1L);
            chunk.emit(LINDEX);
            store(statement, arguments.get(i));
        }
        chunk.out.pushLong(arguments.size() - 1L);
        chunk.push("end");
        chunk.emit(Instructions.CALL_BUILTIN, chunk.text("lrange"), 3);
    }

    /** Compiles {@code lpop} or {@code ledit}, which the library does on a value. */
    void edit(Statement statement) {
        boolean pops = statement.name().equals("lpop");
        compiler.checkCount(
                statement,
                pops ? 1 : 3,
                Compiler.ANY,
                pops ? "variable ?index ...?" : "variable first last ?item ...?");
        Chunk chunk = compiler.chunk;
        List<Word> arguments = statement.arguments();
        compiler.words.read(nameOf(arguments.get(0)), List.of());
        arguments.subList(1, arguments.size()).forEach(compiler.words::push);
        compiler.moveTo(statement.at());
        chunk.emit(Instructions.CALL_BUILTIN, chunk.text(statement.name()), arguments.size());
        chunk.out.emit(Opcode.DUP).pushLong(0);
        chunk.emit(LINDEX);
        store(statement, arguments.get(0));
        chunk.out.pushLong(1);
        chunk.emit(LINDEX);
    }

    private void read(Word name) {
        String text = name.constant();
        if (text == null) {
            compiler.words.push(name);
            compiler.chunk.emit(Instructions.GET_STATE);
        } else {
            List<String> path = List.of(text.split("\\.", -1));
            compiler.words.read(checked(path.get(0), name.at()), path.subList(1, path.size()));
        }
    }

    void store(Statement statement, Word name) {
        Integer slot = compiler.chunk.slotOf(name.constant());
        if (slot != null) {
            compiler.chunk.out.emit(Opcode.STORE, slot);
        } else {
            pushName(statement, name);
            compiler.chunk.emit(Instructions.SET_STATE);
        }
    }

    /** Pushes the name of a state variable, and goes back to the command's place. */
    void pushName(Statement statement, Word name) {
        if (name.constant() != null) {
            compiler.chunk.push(nameOf(name));
        } else {
            compiler.words.push(name);
        }
        compiler.moveTo(statement.at());
    }

    /** The one or more names in a word. */
    List<String> namesIn(Word word) {
        String text = compiler.literal(word, "a variable's name");
        List<String> names = List.of(text.strip().split("\\s+", -1));
        names.forEach(name -> checked(name, word.at()));
        return names;
    }

    String nameOf(Word word) {
        return checked(compiler.literal(word, "a variable's name"), word.at());
    }

    String checked(String name, int at) {
        if (!Parser.isName(name)) {
            throw compiler.error(
                    at,
                    Spelling.quote(name)
                            + " cannot name a variable; use a letter and then letters, digits, '_' or '-'");
        }
        return name;
    }
}
