package dev.bobbin.tcl.codegen;

import dev.bobbin.backend.Emitter;
import dev.bobbin.backend.Label;
import dev.bobbin.backend.Source;
import dev.bobbin.tcl.runtime.TclDialect;
import dev.bobbin.tcl.syntax.Parser;
import dev.bobbin.tcl.syntax.Script;
import dev.bobbin.tcl.syntax.Script.Statement;
import dev.bobbin.tcl.syntax.SyntaxFault;
import dev.bobbin.tcl.syntax.Word;
import dev.bobbin.tcl.value.Ambient;
import dev.bobbin.tcl.value.ListSyntax;
import dev.bobbin.vm.code.Encoding;
import dev.bobbin.vm.code.Opcode;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.collections.impl.map.mutable.primitive.IntIntHashMap;
import org.jspecify.annotations.Nullable;

/** Compiles one script, with the bodies and expressions within it. */
public final class Compiler {
    /** A shorter word is not worth remembering the place of, since it is hardly a script. */
    private static final int SHORTEST_PLACED_WORD = 4;

    private static final int FUEL_PER_WORD = 16;
    private static final int BYTES_PER_WORD = 256;

    final Code code;
    final Source source;
    final boolean isProcedure;
    final Expressions expressions = new Expressions(this);
    final Places places = new Places(this);
    final Loops loops = new Loops(this);

    /** How deeply bodies nest here. */
    int nesting;

    private final Emitter module;
    private final Compiled.Meanings meanings;
    private final Inliner inliner = new Inliner(this);
    private final Map<List<String>, String> assumptions = new HashMap<>();
    private final IntIntHashMap commandEnds = new IntIntHashMap();
    private int position;
    private long words;

    /** A compiler for a function with parameters. Only a procedure's body keeps its variables in slots. */
    public Compiler(
            Source source, String name, List<String> parameters, boolean isProcedure, Compiled.Meanings meanings) {
        this.source = source;
        this.isProcedure = isProcedure;
        this.meanings = meanings;
        this.module = new Emitter(source, Instructions.LANGUAGE, TclDialect.PLAIN);
        this.code = new Code(module.function(name, parameters), parameters, isProcedure);
    }

    /** Compiles a stretch of the source. */
    public Compiled compile(int start, int end, @Nullable Encoding encoding) {
        moveTo(start);
        body(Word.literal("", start, end), true);
        return new Compiled(module.finish(encoding), source, start, assumptions, commandEnds);
    }

    /**
     * Compiles one built-in that runs scripts, whose words only became known when it was called.
     *
     * @throws TclError if its words are wrong
     */
    public Compiled compile(String builtin, List<Word> given, @Nullable Encoding encoding) {
        moveTo(0);
        commandEnds.put(0, 0);
        if (!inliner.inline(builtin, given, true)) {
            throw new IllegalStateException(builtin + " was not compiled");
        }
        fit(0, true);
        return new Compiled(module.finish(encoding), source, 0, assumptions, commandEnds);
    }

    /** Compiles a word that is in place as a script, and leaves its result if that is wanted. */
    void body(Word word, boolean wanted) {
        script(Parser.script(source.text(), word.start(), word.end(), nesting), wanted);
    }

    void script(Script script, boolean wanted) {
        int outer = position;
        int base = code.depth;
        Label end = null;
        List<Statement> statements = script.statements();
        nesting++;
        for (int i = 0; i < statements.size(); i++) {
            int calls = code.calls;
            boolean isLast = i == statements.size() - 1;
            statement(statements.get(i), isLast && script.fault() == null && (wanted || end != null));
            if (!isLast && code.calls > calls) {
                end = end != null ? end : code.newLabel();
                code.emit(
                        Instructions.RECHECK,
                        code.constant(Constants.word(statements.get(i + 1).start(), script.end())),
                        end.operand());
                code.emit(Opcode.POP);
            }
        }
        nesting--;
        SyntaxFault fault = script.fault();
        if (fault != null) {
            moveTo(script.faultStart());
            commandEnds.put(position, Math.min(fault.offset + 1, script.end()));
            code.emit(Instructions.FAIL, code.text(fault.reason));
        }
        moveTo(outer);
        if (end != null) {
            code.bind(end, base + 1);
        }
        fit(base, wanted);
    }

    private void statement(Statement statement, boolean wanted) {
        moveTo(statement.start());
        commandEnds.put(statement.start(), statement.end());
        int base = code.depth;
        List<Word> given = statement.words();
        pay(given.size());
        String name = given.get(0).constant();
        if (given.stream().anyMatch(Word::expands)) {
            expanded(given);
        } else if (name == null) {
            given.forEach(this::word);
            code.emit(Instructions.INVOKE_WORDS, given.size() - 1L);
            code.calls++;
        } else {
            named(name, given, wanted);
        }
        fit(base, wanted);
    }

    private void named(String name, List<Word> given, boolean wanted) {
        String builtin = builtinOf(List.of(name));
        String subcommand = builtin != null && given.size() > 1 ? given.get(1).constant() : null;
        String member = subcommand == null ? null : builtinOf(List.of(name, subcommand));
        List<Word> words = given;
        String shown = name;
        if (member != null) {
            builtin = member;
            shown = name + " " + member.substring(member.lastIndexOf(':') + 1);
            words = given.subList(1, given.size());
        }
        if (builtin != null && nesting < Parser.MAX_NESTING / 2 && inliner.tryInline(builtin, words, wanted)) {
            return;
        }
        if (builtin != null) {
            places.declare(builtin, words);
        }
        words.subList(1, words.size()).forEach(this::word);
        invoke(member != null ? member : name, shown, words.size() - 1);
        code.calls -= builtin != null && Inliner.runsNoScript(builtin) ? 1 : 0;
    }

    void invoke(String name, String shown, int arguments) {
        code.emit(Instructions.INVOKE, code.constant(Constants.command(name, shown)), arguments);
        code.calls++;
    }

    /** Evaluates the script on top of the stack. */
    void evaluate() {
        code.emit(Instructions.EVALUATE);
        code.calls++;
    }

    private void expanded(List<Word> given) {
        int plain = (int) given.stream().takeWhile(word -> !word.expands()).count();
        given.subList(0, plain).forEach(this::word);
        code.emit(Instructions.LIST, plain);
        for (Word word : given.subList(plain, given.size())) {
            word(word);
            if (!word.expands()) {
                code.emit(Instructions.LIST, 1);
            }
            code.emit(Instructions.SPLICE);
        }
        code.emit(Instructions.INVOKE_LIST);
        code.calls++;
    }

    /** Pushes the value of a word. */
    void word(Word word) {
        String text = word.constant();
        if (text != null
                && word.isInPlace()
                && text.length() >= SHORTEST_PLACED_WORD
                && text.chars().anyMatch(ListSyntax::isSpace)) {
            code.emit(Opcode.PUSH_CONST, code.constant(Constants.word(word.start(), word.end())));
        } else {
            parts(word.parts());
        }
    }

    void parts(List<Word.Part> parts) {
        pay(parts.size());
        for (Word.Part part : parts) {
            if (part instanceof Word.Literal literal && parts.size() > 1) {
                code.emit(Opcode.PUSH_CONST, code.text(literal.text()));
            } else if (part instanceof Word.Literal literal) {
                code.push(literal.text());
            } else if (part instanceof Word.Variable variable) {
                places.read(variable);
            } else if (part instanceof Word.Bracket bracket) {
                script(bracket.script(), true);
            } else if (part instanceof Word.Parameter parameter) {
                code.emit(Opcode.LOAD, parameter.slot());
            }
        }
        if (parts.isEmpty()) {
            code.push("");
        } else if (parts.size() > 1) {
            code.emit(Instructions.JOIN, parts.size());
        }
    }

    /** Leaves one value above {@code base} or none, whichever the code has left. */
    void fit(int base, boolean wanted) {
        if (wanted && code.depth == base) {
            code.push("");
        } else if (!wanted && code.depth > base) {
            code.emit(Opcode.POP);
        }
    }

    @Nullable
    String builtinOf(List<String> called) {
        String builtin = meanings.builtinOf(called);
        if (builtin != null) {
            assumptions.put(called, builtin);
        }
        return builtin;
    }

    /** Nothing else holds the code yet, so it pays for all of it each time that it has doubled. */
    void pay(int more) {
        boolean hasDoubled = Long.highestOneBit(words + more) > words;
        words += more;
        Ambient.charge((long) more * FUEL_PER_WORD, hasDoubled ? words * BYTES_PER_WORD : 0);
    }

    private void moveTo(int offset) {
        position = offset;
        code.out.at(offset);
    }
}
