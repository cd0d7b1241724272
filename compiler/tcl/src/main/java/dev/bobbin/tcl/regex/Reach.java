package dev.bobbin.tcl.regex;

import dev.bobbin.tcl.value.Ambient;
import java.util.BitSet;
import java.util.Set;

/** Works out whether an automaton can match nothing at all, or an empty string. */
record Reach(int left, int right, boolean passesLookaheads) implements Nfa.Surroundings {
    static Set<Trait> traitsOf(Nfa nfa) {
        return accepts(nfa, true)
                ? Set.of(Trait.EMPTYMATCH)
                : accepts(nfa, false) ? Set.of() : Set.of(Trait.IMPOSSIBLE);
    }

    /** As in Tcl, any lookahead may hold, but a match that needs one does not count as empty. */
    private static boolean accepts(Nfa nfa, boolean mustBeEmpty) {
        BitSet seen = new BitSet();
        // Each is a state, with the kind of side that is behind it.
        IntList pending = new IntList();
        for (int left = 0; left < Constraint.SIDES; left++) {
            pending.add(nfa.entry * Constraint.SIDES + left);
        }
        for (int i = 0; i < pending.size(); i++) {
            for (int right = 0; right < Constraint.SIDES; right++) {
                IntList reached = new IntList();
                Reach here = new Reach(pending.get(i) % Constraint.SIDES, right, !mustBeEmpty);
                nfa.beginRound();
                Ambient.charge(nfa.advance(pending.get(i) / Constraint.SIDES, here, reached), 0);
                if (nfa.hasAccepted()) {
                    return true;
                }
                for (int k = 0; k < reached.size() && !mustBeEmpty; k++) {
                    int next = reached.get(k) * Constraint.SIDES + right;
                    if (!seen.get(next)) {
                        seen.set(next);
                        pending.add(next);
                    }
                }
            }
        }
        return false;
    }

    @Override
    public boolean allow(Node test) {
        return test.constraint == null ? passesLookaheads : test.constraint.holds(left, right);
    }

    @Override
    public boolean take(CharSet chars) {
        return chars.hasSide(right);
    }
}
