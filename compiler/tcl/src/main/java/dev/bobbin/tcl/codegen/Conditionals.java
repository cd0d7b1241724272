package dev.bobbin.tcl.codegen;

import dev.bobbin.backend.Label;
import dev.bobbin.tcl.syntax.Word;
import dev.bobbin.tcl.value.TclError;
import dev.bobbin.vm.code.Opcode;
import java.util.ArrayList;
import java.util.List;

/** Compiles {@code if}. */
record Conditionals(Compiler compiler) {
    boolean compile(List<Word> words, boolean wanted) {
        if (!words.stream().skip(1).allMatch(Word::isInPlace)) {
            return false;
        }
        List<Word> clauses = clauses(words);
        Code code = compiler.code;
        int base = code.depth;
        Label end = code.newLabel();
        for (int i = 0; i + 1 < clauses.size(); i += 2) {
            Label next = code.newLabel();
            compiler.expressions.unless(clauses.get(i), next);
            compiler.body(clauses.get(i + 1), wanted);
            if (wanted || i + 2 < clauses.size()) {
                code.jump(Opcode.JUMP, end);
            }
            code.bind(next, base);
        }
        if (clauses.size() % 2 == 1) {
            compiler.body(clauses.get(clauses.size() - 1), wanted);
        }
        compiler.fit(base, wanted);
        code.bind(end, code.depth);
        return true;
    }

    /** Conditions and bodies in turn, and then the body of any {@code else}. */
    private static List<Word> clauses(List<Word> words) {
        List<Word> clauses = new ArrayList<>();
        int at = 0;
        do {
            clauses.add(after(words, at++, "no expression after"));
            at += at + 1 < words.size() && "then".equals(words.get(at + 1).constant()) ? 1 : 0;
            clauses.add(after(words, at++, "no script following"));
        } while (++at < words.size() && "elseif".equals(words.get(at).constant()));
        if (at < words.size()) {
            clauses.add(
                    "else".equals(words.get(at).constant())
                            ? after(words, at++, "no script following")
                            : words.get(at));
        }
        if (at + 1 < words.size()) {
            throw new TclError("wrong # args: extra words after \"else\" clause in \"if\" command", "TCL", "WRONGARGS");
        }
        return clauses;
    }

    private static Word after(List<Word> words, int at, String lack) {
        if (at + 1 == words.size()) {
            throw new TclError(
                    "wrong # args: " + lack + " \"" + words.get(at).constant() + "\" argument", "TCL", "WRONGARGS");
        }
        return words.get(at + 1);
    }
}
