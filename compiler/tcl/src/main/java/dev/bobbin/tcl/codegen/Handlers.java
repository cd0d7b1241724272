package dev.bobbin.tcl.codegen;

import static java.util.Objects.requireNonNull;

import dev.bobbin.backend.Label;
import dev.bobbin.tcl.runtime.Completions;
import dev.bobbin.tcl.syntax.Parser;
import dev.bobbin.tcl.syntax.SyntaxFault;
import dev.bobbin.tcl.syntax.Word;
import dev.bobbin.tcl.value.Choices;
import dev.bobbin.tcl.value.Completion;
import dev.bobbin.tcl.value.TclError;
import dev.bobbin.tcl.value.TclList;
import dev.bobbin.tcl.value.Value;
import dev.bobbin.vm.code.AuxData;
import dev.bobbin.vm.code.Opcode;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Compiles the commands that catch how a script ends: {@code catch}, {@code try}, {@code subst}, {@code dict update}.
 */
record Handlers(Compiler compiler) {
    private static final Choices CLAUSES = new Choices("handler type", "finally on trap");
    private static final Choices SUBSTITUTIONS = new Choices("option", "-nobackslashes -nocommands -novariables");

    // The parts of an outcome.
    private static final int CODE = 0;
    private static final int RESULT = 1;

    /** {@code on} or {@code trap}. */
    private record Clause(int code, String errorCode, TclList variables, Word body) {}

    boolean catchCommand(List<Word> words) {
        Inliner.checkCount(words, words.size() >= 2 && words.size() <= 4, "script ?resultVarName? ?optionVarName?");
        List<@Nullable String> names =
                words.stream().skip(2).map(Word::constant).toList();
        if (names.contains(null)) {
            return false;
        }
        Code code = compiler.code;
        if (words.get(1).isInPlace()) {
            caught(words.get(1));
        } else {
            int script = code.newTemporary();
            compiler.word(words.get(1));
            code.emit(Opcode.STORE, script);
            compiler.loops.caught(() -> {
                code.emit(Opcode.LOAD, script);
                compiler.evaluate();
            });
        }
        if (!names.isEmpty()) {
            int outcome = code.newTemporary();
            code.emit(Opcode.STORE, outcome);
            IntStream.range(0, names.size()).forEach(i -> assign(requireNonNull(names.get(i)), outcome, RESULT + i));
            code.emit(Opcode.LOAD, outcome);
        }
        code.emit(Instructions.OUTCOME, CODE);
        return true;
    }

    boolean tryCommand(List<Word> words) {
        Inliner.checkCount(words, words.size() >= 2, "body ?handler ...? ?finally script?");
        if (!words.stream().skip(1).allMatch(Word::isInPlace)) {
            return false;
        }
        List<Clause> clauses = clauses(words);
        Code code = compiler.code;
        int outcome = code.newTemporary();
        caught(words.get(1));
        code.emit(Opcode.STORE, outcome);
        Label handled = code.newLabel();
        Label body = code.newLabel();
        for (Clause clause : clauses) {
            Label next = code.newLabel();
            code.emit(Opcode.LOAD, outcome);
            code.emit(Opcode.PUSH_INT, clause.code);
            code.emit(Instructions.OUTCOME_MATCHES, code.text(clause.errorCode));
            compiler.expressions.test(false, next);
            for (int i = 0; i < Math.min(2, clause.variables.size()); i++) {
                assign(clause.variables.get(i).text(), outcome, RESULT + i);
            }
            if ("-".equals(clause.body.constant())) {
                code.jump(Opcode.JUMP, body);
            } else {
                code.bind(body, code.depth);
                body = code.newLabel();
                after(outcome, clause.body, false);
                code.jump(Opcode.JUMP, handled);
            }
            code.bind(next, code.depth);
        }
        code.bind(handled, code.depth);
        if (words.size() > 2 + 4 * clauses.size()) {
            after(outcome, words.get(words.size() - 1), true);
        }
        code.emit(Opcode.LOAD, outcome);
        code.emit(Instructions.OUTCOME_RESUME);
        code.calls++;
        return true;
    }

    /** Runs a script whose outcome replaces the one in a slot; that of a {@code finally} only if it fails. */
    private void after(int outcome, Word script, boolean isFinally) {
        compiler.code.emit(Opcode.LOAD, outcome);
        caught(script);
        compiler.code.emit(Instructions.OUTCOME_DURING, isFinally ? 1 : 0);
        compiler.code.emit(Opcode.STORE, outcome);
    }

    private static List<Clause> clauses(List<Word> words) {
        List<Clause> clauses = new ArrayList<>();
        for (int at = 2; at < words.size(); at += 4) {
            String kind = CLAUSES.match(valueOf(words.get(at)));
            String code = kind.toUpperCase(Locale.ROOT);
            if (kind.equals("finally") && at + 2 < words.size()) {
                throw new TclError("finally clause must be last", "TCL", "OPERATION", "TRY", code, "NONTERMINAL");
            } else if (at + (kind.equals("finally") ? 2 : 4) > words.size()) {
                String form = kind.equals("finally")
                        ? "script"
                        : kind.equals("on") ? "code variableList script" : "pattern variableList script";
                throw new TclError(
                        "wrong # args to " + kind + " clause: must be \"... " + kind + " " + form + '"',
                        "TCL",
                        "OPERATION",
                        "TRY",
                        code,
                        "ARGUMENT");
            } else if (!kind.equals("finally")) {
                Value selector = valueOf(words.get(at + 1));
                clauses.add(
                        kind.equals("on")
                                ? new Clause(
                                        Completions.codeOf(selector),
                                        "",
                                        valueOf(words.get(at + 2)).asList(),
                                        words.get(at + 3))
                                : new Clause(
                                        Completion.ERROR,
                                        prefixOf(selector),
                                        valueOf(words.get(at + 2)).asList(),
                                        words.get(at + 3)));
            }
        }
        if (!clauses.isEmpty()
                && "-".equals(clauses.get(clauses.size() - 1).body.constant())) {
            throw new TclError(
                    "last non-finally clause must not have a body of \"-\"",
                    "TCL",
                    "OPERATION",
                    "TRY",
                    "BADFALLTHROUGH");
        }
        return clauses;
    }

    private static String prefixOf(Value pattern) {
        try {
            return pattern.asList().text();
        } catch (TclError e) {
            throw new TclError(
                    "bad prefix '" + pattern + "': must be a list", "TCL", "OPERATION", "TRY", "TRAP", "EXNFORMAT");
        }
    }

    boolean substCommand(List<Word> words) {
        Inliner.checkCount(words, words.size() >= 2, "?-nobackslashes? ?-nocommands? ?-novariables? string");
        Word text = words.get(words.size() - 1);
        if (!words.stream().skip(1).allMatch(Word::isInPlace)
                || valueOf(text).text().length() != text.end() - text.start()) {
            return false;
        }
        int allowed = Parser.ALL;
        for (Word option : words.subList(1, words.size() - 1)) {
            String name = SUBSTITUTIONS.match(valueOf(option));
            allowed &= ~(name.equals("-nocommands")
                    ? Parser.COMMANDS
                    : name.equals("-novariables") ? Parser.VARIABLES : Parser.BACKSLASHES);
        }
        List<Word.Part> parts = new ArrayList<>();
        SyntaxFault fault = Parser.substitutions(compiler.source.text(), text.start(), text.end(), allowed, parts);
        Code code = compiler.code;
        Label end = code.newLabel();
        int plain = (int) parts.stream().takeWhile(Handlers::runsNothing).count();
        compiler.parts(parts.subList(0, plain));
        for (Word.Part part : parts.subList(plain, parts.size())) {
            compiler.loops.caught(() -> compiler.parts(List.of(part)));
            code.emit(Instructions.SUBST_PIECE, end.operand());
        }
        if (fault != null) {
            code.emit(Opcode.POP);
            code.emit(Instructions.FAIL, code.text(fault.reason));
        }
        code.bind(end, code.depth);
        return true;
    }

    private static boolean runsNothing(Word.Part part) {
        return part instanceof Word.Literal || (part instanceof Word.Variable variable && variable.index() == null);
    }

    boolean dictUpdate(List<Word> words) {
        String dictionary =
                words.size() >= 5 && words.size() % 2 == 1 ? words.get(1).constant() : null;
        Word body = words.get(words.size() - 1);
        List<Integer> slots = new ArrayList<>();
        for (int i = 3; i < words.size(); i += 2) {
            String name = words.get(i).constant();
            slots.add(name == null ? Code.NO_SLOT : compiler.places.slotOf(name));
        }
        if (dictionary == null || !body.isInPlace() || slots.contains(Code.NO_SLOT)) {
            return false;
        }
        Code code = compiler.code;
        int table = code.out.auxData(new AuxData.Slots(slots));
        IntStream.range(0, slots.size()).forEach(i -> compiler.word(words.get(2 + 2 * i)));
        code.emit(Instructions.LIST, slots.size());
        code.emit(Instructions.DICT_OPEN, code.text(dictionary), table);
        caught(body);
        code.emit(Instructions.DICT_CLOSE, code.text(dictionary), table);
        code.emit(Instructions.OUTCOME_RESUME);
        code.calls++;
        return true;
    }

    private void caught(Word script) {
        compiler.loops.caught(() -> compiler.body(script, true));
    }

    private void assign(String name, int outcome, int part) {
        compiler.places.assign(name, () -> {
            compiler.code.emit(Opcode.LOAD, outcome);
            compiler.code.emit(Instructions.OUTCOME, part);
        });
    }

    private static Value valueOf(Word word) {
        return Value.of(requireNonNull(word.constant()));
    }
}
