package dev.bobbin.tcl.codegen;

import dev.bobbin.backend.Label;
import dev.bobbin.tcl.syntax.Word;
import dev.bobbin.tcl.value.TclError;
import dev.bobbin.tcl.value.Value;
import dev.bobbin.vm.code.AuxData;
import dev.bobbin.vm.code.Opcode;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Compiles the loops, and {@code break} and {@code continue}, which are jumps unless a catch lies in between. */
final class Loops {
    private final Compiler compiler;
    private final Deque<Context> contexts = new ArrayDeque<>();
    private int catches;

    /** The body of a loop; or with no labels, code whose every way out is caught. */
    private record Context(
            @Nullable Label onBreak, @Nullable Label onContinue, int depth) {}

    Loops(Compiler compiler) {
        this.compiler = compiler;
    }

    boolean isWithinCatch() {
        return catches > 0;
    }

    /** Compiles code that pushes a value, and leaves its outcome. */
    void caught(Runnable body) {
        Code code = compiler.code;
        int base = code.depth;
        Label start = code.here();
        contexts.push(new Context(null, null, base));
        catches++;
        body.run();
        catches--;
        contexts.pop();
        Label end = code.here();
        code.out.catchRange(start, end, end);
    }

    boolean leaveTurn(boolean isBreak) {
        Context loop = contexts.peek();
        Label target = loop == null ? null : isBreak ? loop.onBreak : loop.onContinue;
        if (loop == null || target == null) {
            return false;
        }
        Code code = compiler.code;
        int depth = code.depth;
        while (code.depth > loop.depth) {
            code.emit(Opcode.POP);
        }
        code.jump(Opcode.JUMP, target);
        code.depth = depth;
        return true;
    }

    boolean whileLoop(List<Word> words) {
        Inliner.checkCount(words, words.size() == 3, "test command");
        return counted(null, words.get(1), null, words.get(2));
    }

    boolean forLoop(List<Word> words) {
        Inliner.checkCount(words, words.size() == 5, "start test next command");
        return counted(words.get(1), words.get(2), words.get(3), words.get(4));
    }

    private boolean counted(@Nullable Word start, Word test, @Nullable Word next, Word body) {
        if (!Stream.of(start, test, next, body).allMatch(word -> word == null || word.isInPlace())) {
            return false;
        }
        Code code = compiler.code;
        if (start != null) {
            compiler.body(start, false);
        }
        Label end = code.newLabel();
        Label head = code.here();
        Label step = next == null ? head : code.newLabel();
        int calls = code.calls;
        compiler.expressions.unless(test, end);
        Runnable stale = checkedTurn(end, step, body, false, calls);
        if (next != null) {
            code.bind(step, code.depth);
            turn(end, null, () -> compiler.body(next, false));
        }
        code.jump(Opcode.JUMP, head);
        stale.run();
        code.bind(end, code.depth);
        return true;
    }

    /**
     * Compiles a loop's body. If the loop has called anything since the count was {@code calls}, an earlier turn may
     * have redefined a built-in, and the body is then evaluated instead. Gives what emits that, out of the loop's way.
     */
    private Runnable checkedTurn(Label onBreak, Label onContinue, Word body, boolean wanted, int calls) {
        Code code = compiler.code;
        int base = code.depth;
        Label stale = code.newLabel();
        Label check = code.here();
        code.emit(Instructions.RECHECK, code.text(""), stale.operand());
        code.emit(Opcode.POP);
        Label checked = code.here();
        turn(onBreak, onContinue, () -> compiler.body(body, wanted));
        Label after = code.here();
        if (code.calls == calls) {
            code.out.withdraw(check, checked).bind(stale);
            return () -> {};
        }
        return () -> {
            code.bind(stale, base + 1);
            code.emit(Opcode.POP);
            turn(onBreak, onContinue, () -> {
                code.emit(Opcode.PUSH_CONST, code.constant(Constants.word(body.start(), body.end())));
                compiler.evaluate();
                compiler.fit(base, wanted);
            });
            code.jump(Opcode.JUMP, after);
            code.depth = base;
        };
    }

    private void turn(Label onBreak, @Nullable Label onContinue, Runnable body) {
        Code code = compiler.code;
        int calls = code.calls;
        Label start = code.here();
        contexts.push(new Context(onBreak, onContinue, code.depth));
        body.run();
        contexts.pop();
        if (code.calls > calls) {
            code.out.loopRange(start, code.here(), onBreak, onContinue);
        }
    }

    /** {@code foreach}, {@code lmap}, {@code dict for} and {@code dict map}. */
    boolean overLists(String builtin, List<Word> words) {
        boolean isDictionary = builtin.contains("dict");
        List<List<String>> names = variablesOf(builtin.substring(builtin.lastIndexOf(':') + 1), isDictionary, words);
        Word body = words.get(words.size() - 1);
        if (names == null || !body.isInPlace()) {
            return false;
        }
        Code code = compiler.code;
        List<Map.Entry<String, Integer>> elsewhere = new ArrayList<>();
        List<List<Integer>> slots = names.stream()
                .map(group ->
                        group.stream().map(name -> slotFor(name, elsewhere)).toList())
                .toList();
        for (int i = 2; i < words.size(); i += 2) {
            compiler.word(words.get(i));
        }
        code.emit(
                Instructions.FOREACH_START,
                code.out.auxData(new AuxData.SlotGroups(slots)),
                isDictionary ? 1 : 0,
                names.size());
        Label end = code.newLabel();
        Label head = code.here();
        code.emit(Instructions.FOREACH_STEP, end.operand());
        elsewhere.forEach(
                entry -> compiler.places.assign(entry.getKey(), () -> code.emit(Opcode.LOAD, entry.getValue())));
        boolean collects = builtin.endsWith("map");
        Runnable stale = checkedTurn(end, head, body, collects, code.calls);
        if (collects && isDictionary) {
            compiler.places.read(new Word.Variable(names.get(0).get(0), null));
            code.emit(Opcode.SWAP);
        }
        if (collects) {
            code.emit(Instructions.FOREACH_COLLECT, isDictionary ? 2 : 1);
        }
        code.jump(Opcode.JUMP, head);
        stale.run();
        code.bind(end, code.depth);
        code.emit(collects ? Instructions.of(Instructions.FOREACH_END) : Opcode.POP);
        return true;
    }

    /** A variable with no slot of its own is set from a temporary. */
    private int slotFor(String name, List<Map.Entry<String, Integer>> elsewhere) {
        int slot = compiler.places.slotOf(name);
        if (slot == Code.NO_SLOT) {
            slot = compiler.code.newTemporary();
            elsewhere.add(Map.entry(name, slot));
        }
        return slot;
    }

    private static @Nullable List<List<String>> variablesOf(String command, boolean isDictionary, List<Word> words) {
        Inliner.checkCount(
                words,
                isDictionary ? words.size() == 4 : words.size() >= 4 && words.size() % 2 == 0,
                isDictionary
                        ? "{keyVarName valueVarName} dictionary script"
                        : "varList list ?varList list ...? command");
        List<List<String>> groups = new ArrayList<>();
        for (int i = 1; i < words.size() - 1; i += 2) {
            String list = words.get(i).constant();
            if (list == null) {
                return null;
            }
            List<String> names = Arrays.stream(Value.of(list).asList().toArray())
                    .map(Value::text)
                    .toList();
            if (isDictionary && names.size() != 2) {
                throw new TclError("must have exactly two variable names", "TCL", "SYNTAX", "dict", command);
            } else if (names.isEmpty()) {
                throw new TclError(
                        command + " varlist is empty",
                        "TCL",
                        "OPERATION",
                        command.toUpperCase(Locale.ROOT),
                        "NEEDVARS");
            }
            groups.add(names);
        }
        return groups;
    }
}
