package dev.bobbin.tcl.codegen;

import static java.util.Objects.requireNonNull;

import dev.bobbin.backend.Label;
import dev.bobbin.tcl.syntax.Word;
import dev.bobbin.tcl.value.Choices;
import dev.bobbin.tcl.value.ListSyntax;
import dev.bobbin.tcl.value.TclError;
import dev.bobbin.tcl.value.TclList;
import dev.bobbin.tcl.value.Value;
import dev.bobbin.vm.code.Opcode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Compiles {@code switch}: to a jump table if its patterns are exact, and otherwise to one test after another. */
public final class Switches {
    // The flags of a match.
    public static final int GLOB = 1;
    public static final int REGEXP = 2;
    public static final int NO_CASE = 4;

    private static final Choices OPTIONS = new Choices("option", "-exact -glob -indexvar -matchvar -nocase -regexp --");

    private final Compiler compiler;
    private int flags;
    private String matchVariable = "";
    private String indexVariable = "";

    Switches(Compiler compiler) {
        this.compiler = compiler;
    }

    /** The index of the word that is switched on, given the text of each word. */
    public static int subjectOf(List<? extends @Nullable String> words) {
        int at = 1;
        for (; at < words.size() - 2; at++) {
            String word = words.get(at);
            String option = word != null && word.startsWith("-") ? OPTIONS.match(Value.of(word)) : null;
            if (option == null || option.equals("--")) {
                return option == null ? at : at + 1;
            }
            at += option.endsWith("var") ? 1 : 0;
        }
        return at;
    }

    /** Checks the patterns and bodies of a switch, which may have come in one list. */
    public static void checkArms(List<String> arms, boolean wereOneList) {
        if (arms.size() % 2 != 0) {
            boolean hasComment = wereOneList
                    && IntStream.range(0, arms.size())
                            .anyMatch(i -> i % 2 == 0 && arms.get(i).startsWith("#"));
            String hint = ", this may be due to a comment incorrectly placed outside of a switch body"
                    + " - see the \"switch\" documentation";
            throw new TclError(
                    "extra switch pattern with no body" + (hasComment ? hint : ""),
                    "TCL",
                    "OPERATION",
                    "SWITCH",
                    "BADARM");
        } else if (arms.isEmpty()) {
            throw TclError.usage("switch ?-option ...? string {?pattern body ...? ?default body?}");
        } else if (arms.get(arms.size() - 1).equals("-")) {
            throw new TclError(
                    "no body specified for pattern \"" + arms.get(arms.size() - 2) + '"',
                    "TCL",
                    "OPERATION",
                    "SWITCH",
                    "BADARM",
                    "FALLTHROUGH");
        }
    }

    boolean compile(List<Word> words, boolean wanted) {
        int subject = subjectOf(words.stream().map(Word::constant).toList());
        boolean couldBeOption = subject < words.size() - 2
                && words.get(subject).constant() == null
                && !(words.get(subject).parts().get(0) instanceof Word.Parameter)
                && !"--".equals(words.get(subject - 1).constant());
        if (couldBeOption || !options(words, subject)) {
            return false;
        }
        Inliner.checkCount(
                words, subject + 2 <= words.size(), "?-option ...? string ?pattern body ...? ?default body?");
        List<Word> arms = subject + 2 == words.size()
                ? elementsOf(words.get(subject + 1))
                : words.subList(subject + 1, words.size());
        if (arms == null
                || IntStream.range(0, arms.size())
                        .anyMatch(i -> i % 2 == 0
                                ? arms.get(i).constant() == null
                                : !arms.get(i).isInPlace())) {
            return false;
        }
        checkArms(arms.stream().map(Switches::textOf).toList(), subject + 2 == words.size());
        compiler.word(words.get(subject));
        arms(arms, wanted);
        return true;
    }

    private boolean options(List<Word> words, int subject) {
        String mode = null;
        for (int at = 1; at < subject; at++) {
            String option = OPTIONS.match(Value.of(textOf(words.get(at))));
            if (option.endsWith("var")) {
                if (++at >= words.size() - 2) {
                    throw new TclError(
                            "missing variable name argument to " + option + " option",
                            "TCL",
                            "OPERATION",
                            "SWITCH",
                            "NOVAR");
                } else if (words.get(at).constant() == null) {
                    return false;
                }
                matchVariable = option.equals("-matchvar") ? textOf(words.get(at)) : matchVariable;
                indexVariable = option.equals("-indexvar") ? textOf(words.get(at)) : indexVariable;
            } else if (option.equals("-nocase")) {
                flags |= NO_CASE;
            } else if (!option.equals("--") && mode != null) {
                throw new TclError(
                        "bad option \"" + textOf(words.get(at)) + "\": " + mode + " option already found",
                        "TCL",
                        "OPERATION",
                        "SWITCH",
                        "DOUBLEOPT");
            } else if (!option.equals("--")) {
                mode = option;
                flags |= option.equals("-glob") ? GLOB : option.equals("-regexp") ? REGEXP : 0;
            }
        }
        if ((flags & REGEXP) == 0 && !(matchVariable + indexVariable).isEmpty()) {
            String option = indexVariable.isEmpty() ? "-matchvar" : "-indexvar";
            throw new TclError(
                    option + " option requires -regexp option", "TCL", "OPERATION", "SWITCH", "MODERESTRICTION");
        }
        return true;
    }

    private void arms(List<Word> arms, boolean wanted) {
        Code code = compiler.code;
        int base = code.depth - 1;
        Label end = code.newLabel();
        Label none = code.newLabel();
        Label[] bodies = new Label[arms.size() / 2];
        for (int arm = bodies.length - 1; arm >= 0; arm--) {
            bodies[arm] = textOf(arms.get(2 * arm + 1)).equals("-") ? bodies[arm + 1] : code.newLabel();
        }
        boolean hasDefault = textOf(arms.get(arms.size() - 2)).equals("default");
        select(arms, bodies, bodies.length - (hasDefault ? 1 : 0));
        for (String name : hasDefault ? List.of(matchVariable, indexVariable) : List.<String>of()) {
            if (!name.isEmpty()) {
                compiler.places.assign(name, () -> code.push(""));
            }
        }
        code.jump(Opcode.JUMP, hasDefault ? bodies[bodies.length - 1] : none);
        for (int arm = 0; arm < bodies.length; arm++) {
            if (!textOf(arms.get(2 * arm + 1)).equals("-")) {
                code.bind(bodies[arm], base);
                compiler.body(arms.get(2 * arm + 1), wanted);
                code.jump(Opcode.JUMP, end);
            }
        }
        code.bind(none, base);
        compiler.fit(base, wanted);
        code.bind(end, code.depth);
    }

    /** Pops the subject, and goes to the body of the first pattern that matches it. */
    private void select(List<Word> arms, Label[] bodies, int patterns) {
        Code code = compiler.code;
        if (flags == 0) {
            Map<String, Label> table = new HashMap<>();
            IntStream.range(0, patterns).forEach(arm -> table.putIfAbsent(textOf(arms.get(2 * arm)), bodies[arm]));
            code.emit(Opcode.SWITCH, code.out.stringTable(table));
            return;
        }
        int subject = code.newTemporary();
        code.emit(Opcode.STORE, subject);
        for (int arm = 0; arm < patterns; arm++) {
            code.emit(Opcode.LOAD, subject);
            code.emit(Opcode.PUSH_CONST, code.text(textOf(arms.get(2 * arm))));
            code.emit(Instructions.MATCH, flags, code.text(matchVariable), code.text(indexVariable));
            compiler.expressions.test(true, bodies[arm]);
        }
    }

    /** The elements of a list that is in place, as words; or null. */
    private @Nullable List<Word> elementsOf(Word list) {
        if (!list.isInPlace()) {
            return null;
        }
        String raw = compiler.source.text().substring(list.start(), list.end());
        TclList values = Value.of(textOf(list)).asList();
        // A continued line is a space in the list, and this keeps every offset.
        String text = raw.replace("\\\\", "__").replace("\\\n", "  ");
        List<Word> elements = new ArrayList<>();
        int at = 0;
        for (Value value : values) {
            at = ListSyntax.skipSpace(text, at);
            int end = ListSyntax.endOfElement(text, at, "list");
            int margin = text.charAt(at) == '{' || text.charAt(at) == '"' ? 1 : 0;
            boolean isInPlace = text.charAt(at) == '{' || value.text().length() == end - at - 2 * margin;
            elements.add(Word.literal(
                    value.text(), isInPlace ? list.start() + at + margin : -1, list.start() + end - margin));
            at = end;
        }
        return elements;
    }

    private static String textOf(Word word) {
        return requireNonNull(word.constant());
    }
}
