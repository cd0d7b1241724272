package dev.bobbin.tclweb.codegen;

import dev.bobbin.backend.Emitter;
import dev.bobbin.backend.Source;
import dev.bobbin.backend.Spelling;
import dev.bobbin.tclweb.runtime.Library;
import dev.bobbin.tclweb.runtime.WebDialect;
import dev.bobbin.tclweb.syntax.Parser;
import dev.bobbin.tclweb.syntax.Statement;
import dev.bobbin.tclweb.syntax.Word;
import dev.bobbin.vm.CompileException;
import dev.bobbin.vm.ErrorCode;
import dev.bobbin.vm.code.BytecodeModule;
import dev.bobbin.vm.code.Encoding;
import dev.bobbin.vm.code.Opcode;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Compiles an app: its top level as the first function, and each block as another. */
public final class Compiler {
    /** For a count of arguments that has no upper bound. */
    static final int ANY = Integer.MAX_VALUE;

    private static final int MOST_SOURCE = 4 << 20;
    private static final Set<String> VALUE_COMMANDS = new TreeSet<>(Library.commands());
    private static final List<String> OTHER_COMMANDS = List.of(("alert b bind break button c canvas checkbox conf"
                    + " config continue destroy draw else elseif for foreach global grid http.get i if input l label"
                    + " listbox local pack proc return unset watch while")
            .split(" ", -1));
    private static final Set<String> BLOCK_COMMANDS =
            Set.of("c", "container", "frame", "bind", "watch", "proc", "http.get", "foreach", "for", "while");

    static {
        VALUE_COMMANDS.addAll(List.of("append catch expr get incr info lappend lassign lmap lset set".split(" ", -1)));
    }

    final Emitter module;
    final Words words = new Words(this);
    final Formulas formulas = new Formulas(this);
    final Blocks blocks = new Blocks(this);
    final Variables variables = new Variables(this);
    Chunk chunk;

    private final Source source;
    private final Control control = new Control(this);
    private final Widgets widgets = new Widgets(this);

    private Compiler(Source source) {
        this.source = source;
        this.module = new Emitter(source, Instructions.LANGUAGE, WebDialect.INSTANCE);
        this.chunk = new Chunk(module.function("main", List.of()), List.of());
    }

    /**
     * The bytecode of an app.
     *
     * @throws CompileException at the first fault
     */
    public static BytecodeModule compile(Source source, @Nullable Encoding encoding) {
        if (source.text().length() > MOST_SOURCE) {
            throw source.error(ErrorCode.TOO_LARGE, 0, "an app may have " + MOST_SOURCE + " characters");
        }
        List<Statement> statements = Parser.parse(source, VALUE_COMMANDS);
        Compiler compiler = new Compiler(source);
        compiler.blocks.findProcedures(statements);
        compiler.statements(statements, false);
        compiler.chunk.out.emit(Opcode.PUSH_NULL);
        return compiler.module.finish(encoding);
    }

    /** Whether the parser or the compiler treats a name so specially that no procedure can have it. */
    static boolean isReserved(String name) {
        return BLOCK_COMMANDS.contains(name)
                || Set.of("if", "elseif", "else", "expr", "set", "catch", "lmap")
                        .contains(name);
    }

    /** Compiles a scope. If it is the last thing in a procedure, the value of its last command is returned. */
    void statements(List<Statement> statements, boolean isTail) {
        chunk.openScope();
        for (int i = 0; i < statements.size(); ) {
            Statement statement = statements.get(i);
            if (statement.name().equals("if")) {
                i = control.conditional(statements, i, isTail);
                continue;
            }
            boolean isLast = ++i == statements.size();
            if (command(statement, false)) {
                if (isTail && isLast) {
                    chunk.out.emit(Opcode.RETURN);
                } else {
                    chunk.emit(Instructions.POP);
                }
            }
        }
        chunk.closeScope();
    }

    /**
     * Compiles one command, and says whether it leaves a value.
     *
     * @param isNested whether it stands in brackets, where its value is wanted
     */
    boolean command(Statement statement, boolean isNested) {
        String name = statement.name();
        if (!statement.block().isEmpty() && !BLOCK_COMMANDS.contains(name) && !name.matches("else(if)?")) {
            checkKnown(statement);
            throw error(
                    statement.block().get(0).at(),
                    "this indent matches no block, since " + Spelling.quote(name)
                            + " takes none; line it up with the line above");
        }
        if (statement.words().get(0).constant() == null || blocks.isProcedure(name)) {
            blocks.call(statement);
            return true;
        }
        moveTo(statement.at());
        switch (name) {
            case "set", "get", "local", "global", "unset", "info", "lassign", "lappend", "incr", "append", "lset" -> {
                return variables.command(statement, isNested);
            }
            case "expr" -> {
                formulas.command(statement);
                return true;
            }
            case "lpop", "ledit" -> {
                variables.edit(statement);
                return true;
            }
            case "catch" -> {
                control.attempt(statement);
                return true;
            }
            case "lmap" -> {
                control.map(statement);
                return true;
            }
            case "if", "elseif", "else", "foreach", "for", "while", "break", "continue", "return" ->
                control.command(statement, isNested);
            case "proc" -> blocks.procedure(statement);
            case "watch" -> blocks.watch(statement);
            case "bind" -> blocks.bind(statement);
            case "http.get" -> blocks.request(statement);
            default -> {
                return !widgets.tryCommand(statement) && builtin(statement, isNested);
            }
        }
        return false;
    }

    private boolean builtin(Statement statement, boolean isNested) {
        checkKnown(statement);
        String name = statement.name();
        List<Word> arguments = statement.arguments();
        Collection<String> subcommands = Library.subcommandsOf(name);
        if (!subcommands.isEmpty()) {
            checkCount(statement, 1, ANY, "subcommand ?arg ...?");
            name += " " + choice(arguments.get(0), "subcommand of " + name, subcommands);
            arguments = arguments.subList(1, arguments.size());
        }
        if (Library.updateOf(name) != null) {
            return variables.update(statement, name, arguments, isNested);
        } else if (name.equals("list")) {
            words.list(arguments);
        } else {
            arguments.forEach(words::push);
            moveTo(statement.at());
            chunk.emit(Instructions.CALL_BUILTIN, chunk.text(name), arguments.size());
        }
        return true;
    }

    private void checkKnown(Statement statement) {
        String name = statement.name();
        if (name.startsWith(".")) {
            throw error(
                    statement.at(),
                    Spelling.quote(name) + " belongs in the block of a bind or an http.get; indent it there");
        } else if (name.startsWith("}")) {
            throw error(statement.at(), "a block takes no braces; its indent ends it");
        }
        if (statement.words().get(0).constant() != null
                && !VALUE_COMMANDS.contains(name)
                && !OTHER_COMMANDS.contains(name)
                && !Widgets.isCommand(name)
                && !blocks.isProcedure(name)) {
            String omission = Omissions.explain(name);
            if (omission != null) {
                throw unknown(statement.at(), omission);
            }
            List<String> known = new ArrayList<>(new TreeSet<>(blocks.procedureNames()));
            known.addAll(VALUE_COMMANDS);
            known.addAll(OTHER_COMMANDS);
            String hint = Spelling.hint(name, known);
            throw source.error(
                    ErrorCode.UNKNOWN_NAME,
                    statement.at(),
                    "unknown command " + Spelling.quote(name) + (hint.isEmpty() ? "; define it with proc" : hint));
        }
    }

    /** The text of a word that must be one of a few. */
    String choice(Word word, String what, Collection<String> choices) {
        String text = literal(word, "the " + what);
        if (!choices.contains(text)) {
            throw unknown(word.at(), Library.unknown(what, text, choices));
        }
        return text;
    }

    String literal(Word word, String what) {
        String text = word.constant();
        if (text == null) {
            throw error(word.at(), what + " must be written out, with no substitution");
        }
        return text;
    }

    void checkCount(Statement statement, int least, int most, String parameters) {
        List<Word> arguments = statement.arguments();
        if (arguments.size() < least || arguments.size() > most) {
            Word last = statement.words().get(arguments.size());
            boolean isBraced = BLOCK_COMMANDS.contains(statement.name())
                    || statement.name().equals("else");
            if (isBraced && arguments.size() > most && source.text().startsWith("{", last.at())) {
                throw error(last.at(), Parser.NO_BRACES);
            }
            throw usage(arguments.size() > most ? arguments.get(most).at() : statement.at(), statement, parameters);
        }
    }

    CompileException usage(int at, Statement statement, String parameters) {
        String form = (statement.name() + " " + parameters).strip();
        return source.error(ErrorCode.WRONG_ARGUMENT_COUNT, at, "wrong # args: should be \"" + form + '"');
    }

    /** The block of a command that must have one. */
    List<Statement> blockOf(Statement statement) {
        if (statement.block().isEmpty()) {
            Word last = statement.words().get(statement.words().size() - 1);
            if (source.text().startsWith("{\n", last.at())) {
                throw error(last.at(), Parser.NO_BRACES);
            }
            throw error(
                    statement.at(), Spelling.quote(statement.name()) + " needs a block; indent it on the lines below");
        }
        return statement.block();
    }

    void moveTo(int offset) {
        chunk.out.at(offset);
    }

    CompileException error(int at, String reason) {
        return source.error(ErrorCode.SYNTAX, at, reason);
    }

    CompileException unknown(int at, String reason) {
        return source.error(ErrorCode.UNKNOWN_NAME, at, reason);
    }

    CompileException tooLarge(int at, String reason) {
        return source.error(ErrorCode.TOO_LARGE, at, reason);
    }
}
