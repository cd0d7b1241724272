package dev.bobbin.tcl.saved;

import dev.bobbin.backend.Source;
import dev.bobbin.tcl.codegen.Compiled;
import dev.bobbin.tcl.codegen.Constants;
import dev.bobbin.tcl.runtime.Names;
import dev.bobbin.tcl.runtime.Procedure;
import dev.bobbin.tcl.saved.Body.Scope;
import dev.bobbin.tcl.saved.Body.Stretch;
import dev.bobbin.tcl.syntax.Parser;
import dev.bobbin.tcl.syntax.Script;
import dev.bobbin.tcl.syntax.Word;
import dev.bobbin.tcl.value.ListSyntax;
import dev.bobbin.tcl.value.TclError;
import dev.bobbin.tcl.value.TclList;
import dev.bobbin.tcl.value.Text;
import dev.bobbin.tcl.value.Value;
import dev.bobbin.vm.code.Constant;
import dev.bobbin.vm.code.Definition;
import dev.bobbin.vm.code.Definition.MethodKind;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntFunction;
import org.eclipse.collections.impl.set.mutable.primitive.IntHashSet;
import org.jspecify.annotations.Nullable;

/**
 * Finds the bodies that one piece of compiled code hands to commands. It goes by the look of each command, and may
 * guess: a body that it misses is compiled when it is run, and one that is no body only takes up room.
 */
final class BodyFinder {
    private final ScriptSaver saver;
    private final Compiled code;

    // The words that the code pushes: those that will know their place in the source, and those that will not.
    private final IntHashSet placedStarts = new IntHashSet();
    private final Set<String> plainTexts = new HashSet<>();

    BodyFinder(ScriptSaver saver, Compiled code) {
        this.saver = saver;
        this.code = code;
        for (Constant constant : code.module().main().constants()) {
            if (constant instanceof Constant.Text text) {
                plainTexts.add(text.value());
            } else if (constant instanceof Constant.Sequence fields
                    && fields.items().get(0) instanceof Constant.Text kind
                    && kind.value().equals(Constants.WORD)) {
                placedStarts.add((int) ((Constant.Int) fields.items().get(1)).value());
            }
        }
    }

    /** Looks at every command of the code, also within brackets and the bodies that were compiled in line. */
    void search(Scope scope) {
        for (int start : code.commandEnds().keySet().toSortedArray()) {
            int end = code.commandEnds().get(start);
            for (Script.Statement statement :
                    Parser.script(code.source().text(), start, end, 0).statements()) {
                List<Word> words = statement.words();
                boolean isKnown = words.stream().noneMatch(Word::expands)
                        && ((scope.defined() != null && definition(words, scope)) || command(words, scope));
                if (!isKnown) {
                    lambdas(words);
                }
            }
        }
    }

    private boolean command(List<Word> words, Scope scope) {
        String name = textAt(words, 0);
        Word last = words.get(words.size() - 1);
        return switch (name.startsWith("::") ? name.substring(2) : name) {
            case "proc" -> words.size() == 4 && procedure(words, scope);
            case "namespace" ->
                (words.size() == 4 && List.of("eval", "inscope").contains(textAt(words, 1)))
                        ? script(last, Scope.of(scope.qualify(textAt(words, 2))))
                        : (words.size() == 3 && textAt(words, 1).equals("code") && script(last, scope));
            // A loop's body is in line, though its text is at hand in case a built-in changes.
            case "while", "for", "foreach", "lmap" -> true;
            case "eval" -> words.size() == 2 && script(last, scope);
            case "uplevel" -> words.size() > 1 && words.size() <= 3 && script(last, scope);
            case "time" -> words.size() > 1 && script(words.get(1), scope);
            case "after" ->
                words.size() == 3 && !List.of("cancel", "info").contains(textAt(words, 1)) && script(last, scope);
            case "package" -> words.size() == 5 && textAt(words, 1).equals("ifneeded") && script(last, Scope.of("::"));
            case "dict" ->
                switch (textAt(words, 1)) {
                    case "for", "map" -> true;
                    case "with", "update" -> script(last, scope);
                    case "filter" -> textAt(words, 3).equals("script") && script(last, scope);
                    default -> false;
                };
            case "oo::define", "oo::objdefine" -> {
                Scope inner = definitionOf(textAt(words, 1), scope, name.endsWith("objdefine"));
                yield words.size() > 2 && scriptOrDefinition(words.subList(2, words.size()), inner);
            }
            default -> newClass(words, scope);
        };
    }

    private boolean procedure(List<Word> words, Scope scope) {
        String name = words.get(1).constant();
        String arguments = words.get(2).constant();
        String fullName = scope.qualify(Objects.requireNonNullElse(name, "proc"));
        String namespace = Names.qualifiers(fullName).isEmpty() ? "::" : Names.qualifiers(fullName);
        saver.noteCommand(namespace, Names.tail(fullName));
        return arguments != null
                && callable(
                        stretchOf(words.get(3)),
                        name == null ? "proc" : name,
                        arguments,
                        namespace,
                        name == null
                                ? null
                                : function -> new Definition.Procedure(name, scope.namespace(), arguments, function));
    }

    /** Any class may make classes, so one that is not TclOO's own is known by what its script defines. */
    private boolean newClass(List<Word> words, Scope scope) {
        boolean isNamed = textAt(words, 1).equals("create");
        int size = isNamed ? 4 : 3;
        String maker = textAt(words, 0);
        String script = textAt(words, size - 1);
        boolean makesClasses = ((maker.startsWith("oo::") || maker.startsWith("::oo::")) && !maker.endsWith("::object"))
                || script.contains("method ")
                || script.contains("structor ");
        if (!makesClasses
                || words.size() > size
                || !(isNamed || textAt(words, 1).equals("new"))) {
            return false;
        }
        Scope inner = definitionOf(isNamed ? textAt(words, 2) : "", scope, false);
        saver.noteClass(Objects.requireNonNull(inner.defined()), null);
        return words.size() == size && add(stretchOf(words.get(size - 1)), inner);
    }

    private static Scope definitionOf(String name, Scope scope, boolean isOnObject) {
        return new Scope(scope.namespace(), name.isEmpty() ? "" : scope.qualify(name), isOnObject);
    }

    private boolean scriptOrDefinition(List<Word> words, Scope scope) {
        return words.size() == 1 ? add(stretchOf(words.get(0)), scope) : !words.isEmpty() && definition(words, scope);
    }

    /** A command of {@code oo::define}. */
    private boolean definition(List<Word> words, Scope scope) {
        int size = words.size();
        List<Word> rest = words.subList(1, size);
        return switch (textAt(words, 0)) {
            case "method" ->
                (size == 4 || size == 5)
                        && method(words, scope.isOnObject() ? MethodKind.CLASS_METHOD : MethodKind.METHOD, scope);
            case "classmethod" -> size == 4 && method(words, MethodKind.CLASS_METHOD, scope);
            case "constructor" -> size == 3 && method(words, MethodKind.CONSTRUCTOR, scope);
            case "destructor" -> size == 2 && method(words, MethodKind.DESTRUCTOR, scope);
            case "self" -> scriptOrDefinition(rest, new Scope(scope.namespace(), scope.defined(), true));
            case "private" -> scriptOrDefinition(rest, scope);
            case "initialise", "initialize" -> size == 2 && script(words.get(1), scope);
            case "superclass" -> {
                saver.noteClass(
                        Objects.requireNonNull(scope.defined()),
                        rest.stream()
                                .map(Word::constant)
                                .filter(name -> name != null && !name.startsWith("-"))
                                .toList());
                yield true;
            }
            default -> false;
        };
    }

    private boolean method(List<Word> words, MethodKind kind, Scope scope) {
        boolean isNamed = kind == MethodKind.METHOD || kind == MethodKind.CLASS_METHOD;
        String owner = Objects.requireNonNull(scope.defined());
        String name = isNamed ? textAt(words, 1) : "";
        String arguments =
                kind == MethodKind.DESTRUCTOR ? "" : words.get(words.size() - 2).constant();
        return arguments != null
                && callable(
                        stretchOf(words.get(words.size() - 1)),
                        name.isEmpty() ? textAt(words, 0) : name,
                        arguments,
                        "::",
                        owner.isEmpty()
                                ? null
                                : function -> new Definition.Method(owner, kind, name, arguments, function));
    }

    private void lambdas(List<Word> words) {
        for (int i = 1; i < words.size(); i++) {
            Word word = words.get(i);
            String text = word.constant();
            boolean isApplied = isApply(textAt(words, i - 1));
            if (text != null && isPushed(word, text)) {
                lambda(text, isApplied, true);
            } else if (isApplied
                    && word.parts().size() == 1
                    && word.parts().get(0) instanceof Word.Bracket bracket
                    && bracket.script().statements().size() == 1) {
                listedLambda(bracket.script().statements().get(0).words());
            }
        }
    }

    /** {@code [list parameters body ?namespace?]}. */
    private void listedLambda(List<Word> words) {
        String arguments = words.size() > 2 ? words.get(1).constant() : null;
        if (arguments != null && textAt(words, 0).equals("list")) {
            callable(stretchOf(words.get(2)), "lambda", arguments, "::", null);
        }
    }

    /** A word that is a lambda, or that may be a command prefix that applies one. */
    private void lambda(String text, boolean isApplied, boolean mayBePrefix) {
        TclList parts;
        try {
            parts = isApplied || text.indexOf('{') >= 0 ? Value.of(text).asList() : TclList.EMPTY;
        } catch (TclError noList) {
            return;
        }
        if (parts.size() >= 2
                && mayBePrefix
                && !isApplied
                && isApply(parts.get(0).text())) {
            lambda(parts.get(1).text(), true, false);
        } else if ((parts.size() == 2 || parts.size() == 3) && (isApplied || looksLikeLambda(text, parts))) {
            String namespace =
                    parts.size() == 3 ? Scope.of("::").qualify(parts.get(2).text()) : "::";
            callable(saver.loose(parts.get(1).text()), "lambda", parts.get(0).text(), namespace, null);
        }
    }

    private static boolean looksLikeLambda(String text, TclList parts) {
        int bodyStart =
                ListSyntax.skipSpace(text, ListSyntax.endOfElement(text, ListSyntax.skipSpace(text, 0), "list"));
        String body = parts.get(1).text();
        return text.charAt(bodyStart) == '{'
                && (body.indexOf('$') >= 0 || body.indexOf('[') >= 0 || body.contains("return"));
    }

    private static boolean isApply(String name) {
        return name.equals("apply") || name.equals("::apply");
    }

    private boolean script(Word word, Scope scope) {
        return add(stretchOf(word), Scope.of(scope.namespace()));
    }

    private boolean add(@Nullable Stretch text, Scope scope) {
        if (text != null) {
            saver.add(new Body(text, "script", null, scope, null));
        }
        return text != null;
    }

    private boolean callable(
            @Nullable Stretch text,
            String name,
            String arguments,
            String namespace,
            @Nullable IntFunction<Definition> definition) {
        try {
            if (text != null) {
                List<String> parameters = new Procedure(Value.of(arguments), Text.EMPTY).parameters;
                saver.add(new Body(text, name, parameters, Scope.of(namespace), definition));
            }
            return text != null;
        } catch (TclError raisedWhenReached) {
            return false;
        }
    }

    /** Null for a word that is not known until it is run, or was compiled in line. */
    private @Nullable Stretch stretchOf(Word word) {
        String text = word.constant();
        if (text == null || !isPushed(word, text)) {
            return null;
        }
        Source source = code.source();
        return placedStarts.contains(word.start()) ? new Stretch(source, word.start(), word.end()) : saver.loose(text);
    }

    private boolean isPushed(Word word, String text) {
        return placedStarts.contains(word.start()) || plainTexts.contains(text);
    }

    /** Empty for a word that is missing, or has substitutions. */
    private static String textAt(List<Word> words, int index) {
        return index < words.size()
                ? Objects.requireNonNullElse(words.get(index).constant(), "")
                : "";
    }
}
