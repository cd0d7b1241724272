package dev.bobbin.backend.generated;

import dev.bobbin.vm.code.Opcode;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** One function of a generated program. */
final class Routine {
    /** A catch range, as three labels. */
    record Guard(int start, int end, int handler) {}

    final String name;
    final int parameters;
    final int locals;
    final int captures;
    final List<Step> steps = new ArrayList<>();

    /** Inner ranges come before those around them. */
    final List<Guard> guards = new ArrayList<>();

    /** Per label, the index of its step. */
    final List<Integer> labels = new ArrayList<>();

    /** The source line of the first step. The others follow, one to a line. */
    int firstLine;

    Routine(String name, int parameters, int locals, int captures) {
        this.name = name;
        this.parameters = parameters;
        this.locals = locals;
        this.captures = captures;
    }

    void emit(Opcode opcode) {
        steps.add(new Step(opcode, null));
    }

    void emit(Opcode opcode, Object operand) {
        steps.add(new Step(opcode, operand));
    }

    int newLabel() {
        labels.add(-1);
        return labels.size() - 1;
    }

    int bind(int label) {
        labels.set(label, steps.size());
        return label;
    }

    void writeTo(List<String> lines) {
        lines.add(".function " + name + names(0, parameters));
        lines.add(".locals" + names(parameters, locals));
        lines.add(".captures " + captures);
        firstLine = lines.size() + 1;
        steps.forEach(step -> lines.add(step.text()));
        lines.add("");
        for (int label = 0; label < labels.size(); label++) {
            int line = firstLine - 1 + labels.get(label);
            lines.set(line, "L" + label + ": " + lines.get(line));
        }
        for (int i = guards.size() - 1; i >= 0; i--) {
            Guard guard = guards.get(i);
            lines.add(".catch L" + guard.start() + " L" + guard.end() + " L" + guard.handler());
        }
    }

    private static String names(int from, int to) {
        return IntStream.range(from, to).mapToObj(slot -> " v" + slot).collect(Collectors.joining());
    }
}
