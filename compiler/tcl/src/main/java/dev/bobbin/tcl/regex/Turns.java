package dev.bobbin.tcl.regex;

import dev.bobbin.tcl.value.Ambient;

/**
 * Divides a span among the turns of a repetition in one leftward pass, for when looking for the end of each turn would
 * read the same text again and again. Each thread of the automaton carries where its turn ends.
 */
final class Turns implements Nfa.Surroundings {
    private final Search search;
    private final Nfa nfa;
    private int at;

    private Turns(Search search, Nfa nfa) {
        this.search = search;
        this.nfa = nfa;
    }

    /** Where the last turn starts, given the backward automaton of one turn. */
    static int last(Search search, Nfa nfa, int from, int to, boolean isShortest) {
        int[] ends = new Turns(search, nfa).bestEnds(from, to, isShortest);
        int start = from;
        while (ends[start - from] != to) {
            start = ends[start - from];
        }
        return start;
    }

    /** For each offset from which turns can reach the end, where the first of them ends. */
    private int[] bestEnds(int from, int to, boolean isShortest) {
        Ambient.charge(0, 4L * (to - from));
        int[] best = new int[to - from + 1];
        Threads threads = new Threads();
        for (at = to; at >= from; at -= Character.charCount(search.before(at))) {
            // One round learns whether a turn can start here, and so whether an earlier one can end here.
            IntList ignored = new IntList();
            nfa.beginRound();
            for (int i = 0; i < threads.states.size() && !nfa.hasAccepted(); i++) {
                search.pay(nfa.advance(threads.states.get(i), this, ignored));
                best[at - from] = threads.ends.get(i);
            }
            boolean isStop = at == to || nfa.hasAccepted();
            Threads next = new Threads();
            nfa.beginRound();
            if (isStop && isShortest) {
                advance(nfa.entry, at, next);
            }
            for (int i = 0; i < threads.states.size(); i++) {
                advance(threads.states.get(i), threads.ends.get(i), next);
            }
            if (isStop && !isShortest) {
                advance(nfa.entry, at, next);
            }
            threads = next;
        }
        return best;
    }

    private void advance(int state, int end, Threads next) {
        search.pay(nfa.advance(state, this, next.states));
        while (next.ends.size() < next.states.size()) {
            next.ends.add(end);
        }
    }

    @Override
    public boolean allow(Node test) {
        return test.constraint != null
                ? test.constraint.holds(search.leftOf(at), search.rightOf(at))
                : search.looksAhead(test.number, at) != test.isNegated;
    }

    @Override
    public boolean take(CharSet chars) {
        return search.before(at) >= 0 && chars.contains(search.before(at));
    }

    /** In order of preference. */
    private static final class Threads {
        final IntList states = new IntList();
        final IntList ends = new IntList();
    }
}
