package dev.bobbin.tclweb.syntax;

import java.util.List;
import java.util.Objects;
import java.util.Set;

/** A command of at least one word, and the lines that are indented under it. */
public record Statement(List<Word> words, List<Statement> block) {
    /** Its offset in the source. */
    public int at() {
        return words.get(0).at();
    }

    /** Its first word, or nothing if that has a substitution. */
    public String name() {
        return Objects.requireNonNullElse(words.get(0).constant(), "");
    }

    /** The words after the first. */
    public List<Word> arguments() {
        return words.subList(1, words.size());
    }

    /** Adds every word of it and of its block that could be the name of a variable. */
    public void addNamesTo(Set<String> names) {
        arguments().forEach(word -> addNames(word, names));
        if (words.get(0).constant() == null) {
            addNames(words.get(0), names);
        }
        block.forEach(inner -> inner.addNamesTo(names));
    }

    private static void addNames(Word word, Set<String> names) {
        if (word instanceof Word.Literal literal) {
            int dot = literal.text().indexOf('.');
            names.add(dot < 0 ? literal.text() : literal.text().substring(0, dot));
        } else if (word instanceof Word.Variable variable) {
            names.add(variable.name());
        } else if (word instanceof Word.Call call) {
            call.command().addNamesTo(names);
        } else if (word instanceof Word.Joined joined) {
            joined.pieces().forEach(piece -> addNames(piece, names));
        } else {
            ((Word.Formula) word).operands().forEach(operand -> addNames(operand, names));
        }
    }
}
