package dev.bobbin.tclweb.codegen;

import static java.util.Objects.requireNonNull;

import dev.bobbin.backend.Spelling;
import dev.bobbin.tcl.value.TclError;
import dev.bobbin.tcl.value.Value;
import dev.bobbin.tclweb.page.EventType;
import dev.bobbin.tclweb.runtime.Signature;
import dev.bobbin.tclweb.syntax.Statement;
import dev.bobbin.tclweb.syntax.Word;
import dev.bobbin.vm.code.Constant;
import dev.bobbin.vm.code.Opcode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** Compiles the commands whose blocks run later, each block to a chunk of its own. */
final class Blocks {
    private static final List<String> EVENTS =
            Arrays.stream(EventType.values()).map(type -> "." + type.word()).toList();
    private static final List<String> OUTCOMES = List.of(".callback", ".error");

    private final Compiler compiler;

    /** The signatures that each name is defined with anywhere in the app. */
    private final Map<String, Set<Signature>> procedures = new HashMap<>();

    Blocks(Compiler compiler) {
        this.compiler = compiler;
    }

    /** Looks ahead, since a block may call a procedure that is defined further down. */
    void findProcedures(List<Statement> statements) {
        for (Statement statement : statements) {
            if (statement.name().equals("proc")) {
                compiler.checkCount(statement, 1, Compiler.ANY, "name ?parameter ...?");
                Word word = statement.arguments().get(0);
                String name = compiler.literal(word, "a procedure's name");
                if (name.isEmpty() || name.startsWith(".") || Compiler.isReserved(name)) {
                    throw compiler.error(
                            word.at(), "a procedure cannot be called " + Spelling.quote(name) + "; rename it");
                }
                procedures.computeIfAbsent(name, unused -> new HashSet<>()).add(signatureOf(statement));
            }
            findProcedures(statement.block());
        }
    }

    boolean isProcedure(String name) {
        return procedures.containsKey(name);
    }

    Set<String> procedureNames() {
        return procedures.keySet();
    }

    void procedure(Statement statement) {
        List<Statement> body = compiler.blockOf(statement);
        Word name = statement.arguments().get(0);
        define(statement, "proc " + name.constant(), signatureOf(statement).names(), body);
        List<Value> parameters = parametersOf(statement);
        parameters.forEach(parameter -> compiler.chunk.push(parameter.text()));
        compiler.words.push(name);
        compiler.chunk.emit(Instructions.DEF_PROC, parameters.size());
    }

    private Signature signatureOf(Statement statement) {
        compiler.blockOf(statement);
        try {
            Signature signature = Signature.of(parametersOf(statement));
            signature.names().forEach(name -> compiler.variables.checked(name, statement.at()));
            return signature;
        } catch (TclError malformed) {
            throw compiler.error(statement.at(), malformed.result.text());
        }
    }

    /** Each is a word of its own; or, as in Tcl, one word lists them all. */
    private List<Value> parametersOf(Statement statement) {
        List<Value> parameters = new ArrayList<>();
        for (Word word : statement.words().subList(2, statement.words().size())) {
            parameters.add(Value.of(compiler.literal(word, "a parameter")));
        }
        return parameters.size() == 1 ? List.of(parameters.get(0).asList().toArray()) : parameters;
    }

    void call(Statement statement) {
        List<Word> arguments = statement.arguments();
        Set<Signature> signatures = procedures.getOrDefault(statement.name(), Set.of());
        if (signatures.size() == 1 && !signatures.iterator().next().takes(arguments.size())) {
            throw compiler.usage(
                    statement.at(), statement, signatures.iterator().next().usage());
        }
        arguments.forEach(compiler.words::push);
        compiler.words.push(statement.words().get(0));
        compiler.moveTo(statement.at());
        compiler.chunk.emit(Instructions.CALL_PROC, arguments.size());
    }

    void watch(Statement statement) {
        compiler.checkCount(statement, 1, 1, "variable");
        Word name = statement.arguments().get(0);
        compiler.variables.checkIsState(name, "watch");
        define(statement, "watch" + shown(name), List.of(), compiler.blockOf(statement));
        compiler.variables.pushName(statement, name);
        compiler.chunk.emit(Instructions.WATCH_STATE);
    }

    void bind(Statement statement) {
        compiler.checkCount(statement, 1, 2, "widget ?.event?");
        List<Word> arguments = statement.arguments();
        List<Statement> parts = arguments.size() == 2
                ? List.of(new Statement(List.of(arguments.get(1)), compiler.blockOf(statement)))
                : compiler.blockOf(statement);
        labelled(statement, parts, "event", EVENTS, Instructions.BIND_WIDGET);
    }

    void request(Statement statement) {
        compiler.checkCount(statement, 1, 1, "url");
        labelled(statement, statement.block(), "block", OUTCOMES, Instructions.HTTP_GET);
    }

    private void labelled(Statement statement, List<Statement> parts, String what, List<String> labels, int opcode) {
        Word subject = statement.arguments().get(0);
        String owner = statement.name() + (opcode == Instructions.BIND_WIDGET ? shown(subject) : "");
        Set<String> seen = new HashSet<>();
        for (Statement part : parts) {
            String label = compiler.choice(part.words().get(0), what, labels);
            if (!part.arguments().isEmpty()) {
                throw compiler.error(
                        part.arguments().get(0).at(),
                        Spelling.quote(label) + " stands alone; indent its block below it");
            } else if (!seen.add(label)) {
                throw compiler.error(part.at(), Spelling.quote(label) + " is given twice; join the two blocks");
            }
            define(part, owner + " " + label, List.of(), part.block());
            compiler.chunk.push(label);
        }
        compiler.words.push(subject);
        compiler.moveTo(statement.at());
        compiler.chunk.emit(opcode, parts.size());
    }

    private static String shown(Word word) {
        return word.constant() == null ? "" : " " + word.constant();
    }

    /** Pushes a block. The locals around it that it mentions are copied into it, as parameters after its own. */
    private void define(Statement owner, String name, List<String> own, List<Statement> body) {
        Chunk outer = compiler.chunk;
        Set<String> captured = new TreeSet<>();
        body.forEach(statement -> statement.addNamesTo(captured));
        captured.removeIf(mentioned -> outer.slotOf(mentioned) == null);
        own.forEach(captured::remove);
        List<String> parameters = new ArrayList<>(own);
        parameters.addAll(captured);

        Chunk inner = new Chunk(compiler.module.function(name, parameters), parameters);
        boolean isProcedure = owner.name().equals("proc");
        compiler.chunk = inner;
        compiler.moveTo(owner.at());
        compiler.statements(body, isProcedure);
        if (isProcedure) {
            inner.push("");
        } else {
            inner.out.emit(Opcode.PUSH_NULL);
        }
        compiler.chunk = outer;

        compiler.moveTo(owner.at());
        outer.emit(Instructions.DEF_BLOCK, outer.out.constant(new Constant.Chunk("", inner.out.index())));
        if (!captured.isEmpty()) {
            captured.forEach(local -> outer.out.emit(Opcode.LOAD, requireNonNull(outer.slotOf(local))));
            outer.emit(Instructions.CAPTURE, captured.size());
        }
    }
}
