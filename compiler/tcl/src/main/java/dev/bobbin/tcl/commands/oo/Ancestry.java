package dev.bobbin.tcl.commands.oo;

import dev.bobbin.tcl.value.Ambient;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Walks the graph of superclasses and mixins, with no recursion and no class twice. */
final class Ancestry {
    static final int FUEL_PER_CLASS = 32;
    static final int BYTES_PER_CLASS = 96;

    private Ancestry() {}

    /** Some classes and all that lie behind them: each after its mixins, and before its superclasses. */
    static Set<TclClass> of(List<TclClass> classes) {
        return walk(classes, true);
    }

    /** The definitions that an object has its methods from: its own, its class's, and then its mixins'. */
    static List<Definitions> of(TclObject object) {
        List<TclClass> classes = new ArrayList<>(object.mixins());
        classes.add(0, object.type());
        List<Definitions> all = new ArrayList<>(of(classes));
        if (object.own != null) {
            all.add(0, object.own);
        }
        return all;
    }

    /** A class and its superclasses at any remove, with no mixins. */
    static Set<TclClass> inheritedBy(TclClass type) {
        return walk(List.of(type), false);
    }

    private static Set<TclClass> walk(List<TclClass> classes, boolean withMixins) {
        Set<TclClass> found = new LinkedHashSet<>();
        Set<TclClass> opened = new HashSet<>();
        Deque<Step> steps = new ArrayDeque<>();
        push(classes, steps);
        while (!steps.isEmpty()) {
            Step step = steps.pop();
            if (step.isOpen) {
                found.add(step.type);
            } else if (opened.add(step.type)) {
                push(step.type.superclasses, steps);
                steps.push(new Step(step.type, true));
                push(withMixins ? step.type.mixins : List.of(), steps);
            }
        }
        return found;
    }

    private record Step(TclClass type, boolean isOpen) {}

    private static void push(List<TclClass> classes, Deque<Step> steps) {
        Ambient.charge((long) FUEL_PER_CLASS * classes.size(), (long) BYTES_PER_CLASS * classes.size());
        for (int i = classes.size() - 1; i >= 0; i--) {
            steps.push(new Step(classes.get(i), false));
        }
    }
}
