package dev.bobbin.jmh.template;

import static java.util.Objects.requireNonNull;

import dev.bobbin.jmh.gate.Engine;
import dev.bobbin.jmh.gate.Work;
import dev.bobbin.template.STGroup;
import dev.bobbin.template.STGroupString;
import java.util.List;
import java.util.function.UnaryOperator;

/** What loads a group from its text, anew in each operation, and then renders from it. */
public enum Loader implements Engine<LargeGroup> {
    BOBBIN,
    ST4;

    @Override
    public Work prepare(LargeGroup task) {
        String text = LargeGroup.text();
        List<String> templates = task.templates();
        return new Text(() -> {
            StringBuilder all = new StringBuilder();
            templates.stream().map(this == BOBBIN ? bobbin(text) : st4(text)).forEach(all::append);
            return all.toString();
        });
    }

    private static UnaryOperator<String> bobbin(String text) {
        STGroup group = new STGroupString(text);
        return name -> requireNonNull(group.getInstanceOf(name))
                .add("fields", LargeGroup.FIELDS)
                .render();
    }

    private static UnaryOperator<String> st4(String text) {
        org.stringtemplate.v4.STGroup group = new org.stringtemplate.v4.STGroupString(text);
        return name ->
                group.getInstanceOf(name).add("fields", LargeGroup.FIELDS).render();
    }
}
