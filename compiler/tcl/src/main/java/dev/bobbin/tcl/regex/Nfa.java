package dev.bobbin.tcl.regex;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The nondeterministic automaton of a node, which reads in one direction. */
final class Nfa {
    /** The state in which the node has matched. */
    static final int ACCEPT = 0;

    final boolean isBackward;
    final int entry;

    /** The character, constraint or lookahead that each state asks for; null for a fork. */
    final @Nullable Node[] tests;

    final int[] next;
    boolean hasConstraints;

    /** The second way out of a fork. */
    private final int[] other;

    private final int[] visited;
    private final int[] pending;
    private int size = 1;
    private int round;

    /** What the states of one position may ask. */
    interface Surroundings {
        /** Whether a constraint or lookahead holds. */
        boolean allow(Node test);

        /** Whether the next character is in a set. */
        boolean take(CharSet chars);
    }

    Nfa(Node node, boolean isBackward) {
        this.isBackward = isBackward;
        tests = new Node[node.size + 1];
        next = new int[tests.length];
        other = new int[tests.length];
        entry = build(node, ACCEPT);
        visited = new int[size];
        pending = new int[size + 1];
    }

    private int add(@Nullable Node test, int first, int second) {
        tests[size] = test;
        next[size] = first;
        other[size] = second;
        return size++;
    }

    /** Adds states that match a node and go on to another, and gives the first. */
    private int build(Node node, int then) {
        int first = then;
        int count = node.parts.size();
        switch (node.kind) {
            case CHARS, CONSTRAINT, LOOKAHEAD -> {
                hasConstraints |= node.kind == Node.Kind.CONSTRAINT;
                first = add(node, then, then);
            }
            case SEQUENCE, GROUP, BACK_REFERENCE -> {
                for (int i = 0; i < count; i++) {
                    first = build(node.parts.get(isBackward ? i : count - 1 - i), first);
                }
            }
            case CHOICE -> {
                first = build(node.part(), then);
                for (int i = 1; i < count; i++) {
                    first = add(null, build(node.parts.get(i), then), first);
                }
            }
            case REPEAT -> {
                int required = node.least;
                if (node.most == Node.UNBOUNDED) {
                    int loop = add(null, then, then);
                    next[loop] = build(node.part(), loop);
                    first = required-- == 0 ? loop : next[loop];
                } else {
                    for (int i = node.least; i < node.most; i++) {
                        first = add(null, build(node.part(), first), then);
                    }
                }
                for (int i = 0; i < required; i++) {
                    first = build(node.part(), first);
                }
            }
        }
        return first;
    }

    /** Moves to another position: no state has been visited there. */
    void beginRound() {
        if (++round == Integer.MAX_VALUE) {
            Arrays.fill(visited, 0);
            round = 1;
        }
    }

    boolean hasAccepted() {
        return visited[ACCEPT] == round;
    }

    /**
     * Goes from a state over one character, by all the ways that this round has not yet taken.
     *
     * @param reached where the states after it are added; they may repeat
     * @return the work done
     */
    int advance(int from, Surroundings here, IntList reached) {
        int work = 0;
        int count = 0;
        pending[count++] = from;
        while (count > 0) {
            work++;
            int state = pending[--count];
            boolean isNew = visited[state] != round;
            visited[state] = round;
            if (!isNew || state == ACCEPT) {
                continue;
            }
            Node test = tests[state];
            if (test == null) {
                pending[count++] = next[state];
                pending[count++] = other[state];
            } else if (test.chars != null) {
                if (here.take(test.chars)) {
                    reached.add(next[state]);
                }
            } else if (here.allow(test)) {
                pending[count++] = next[state];
            }
        }
        return work;
    }
}
