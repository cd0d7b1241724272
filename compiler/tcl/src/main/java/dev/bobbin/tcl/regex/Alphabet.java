package dev.bobbin.tcl.regex;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Numbers the kinds of character that an automaton tells apart, as it meets them. */
final class Alphabet {
    /** The number of a character that has not been met. */
    static final int UNMET = 0;

    /** After the numbers of the two sides that have no character. */
    private static final int FIRST = 3;

    private static final int PAGE = 256;

    final int[] latin1 = new int[PAGE];
    private final CharSet[] sets;
    private final boolean tellsSides;
    private final Automata owner;
    private final Map<IntList, Integer> numbers = new HashMap<>();
    private int[] @Nullable [] pages = {latin1};

    Alphabet(Nfa nfa, Automata owner) {
        Set<CharSet> distinct = new LinkedHashSet<>();
        for (Node test : nfa.tests) {
            if (test != null && test.chars != null) {
                distinct.add(test.chars);
            }
        }
        this.sets = distinct.toArray(new CharSet[0]);
        this.tellsSides = nfa.hasConstraints;
        this.owner = owner;
    }

    /** The number of {@link Constraint#EDGE} or {@link Constraint#CUT}. */
    static int ofSide(int side) {
        return 1 + side;
    }

    /** How many numbers are in use. */
    int size() {
        return FIRST + numbers.size();
    }

    /** The number of a character, if it has one. */
    int known(int c) {
        int[] page = c / PAGE < pages.length ? pages[c / PAGE] : null;
        return page == null ? UNMET : page[c % PAGE];
    }

    /** Gives a character its number. */
    int meet(int c, Search search) {
        search.pay(sets.length);
        IntList memberships = new IntList();
        memberships.add(tellsSides ? Constraint.sideOf(c) : 0);
        for (int i = 0; i < sets.length; i++) {
            if (sets[i].contains(c)) {
                memberships.add(i);
            }
        }
        Integer number = numbers.get(memberships);
        if (number == null) {
            owner.grow(96 + 8L * memberships.size());
            number = size();
            numbers.put(memberships, number);
        }
        if (c / PAGE >= pages.length) {
            owner.grow(4L * (c / PAGE + 1 - pages.length));
            pages = Arrays.copyOf(pages, c / PAGE + 1);
        }
        if (pages[c / PAGE] == null) {
            owner.grow(4L * PAGE);
            pages[c / PAGE] = new int[PAGE];
        }
        pages[c / PAGE][c % PAGE] = number;
        return number;
    }
}
