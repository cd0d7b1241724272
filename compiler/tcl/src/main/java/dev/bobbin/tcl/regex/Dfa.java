package dev.bobbin.tcl.regex;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A deterministic automaton whose states are made when a text first leads to them, and are all dropped when they have
 * grown too many. Constraints depend on the next character, so a move tells whether there was a match before it.
 */
final class Dfa implements Nfa.Surroundings {
    /** Where a match may start. */
    enum Start {
        FIXED,
        ANYWHERE,
        /** As far left as it can. The last match that is reported is the longest from there. */
        LEFTMOST_LONGEST,
        LEFTMOST_SHORTEST
    }

    static final int NO_MATCH = -1;

    private static final int MOST_BYTES = 2 << 20;
    private static final int BYTES_PER_STATE = 96;

    /** A move is twice the row of its target, plus 1 for a match. Row 0 is the state that never matches again. */
    private static final int UNKNOWN = -1;

    /** In the key of a state, ends a set of NFA states whose matches started at one place. */
    private static final int DIVIDER = -1;

    /** A key starts with the side behind the state, and whether more matches may start. */
    private static final int HEADER = 2;

    /** Where the last scan stopped reading. */
    int stoppedAt;

    final Nfa nfa;
    private final Start start;
    private final Automata owner;
    private final Alphabet alphabet;
    private final Map<IntList, Integer> rows = new HashMap<>();
    private final List<IntList> keys = new ArrayList<>();
    private final int[] firstRows = new int[Constraint.SIDES];
    private final IntList scratch = new IntList();

    /**
     * A row for each state, with a move for each kind of character and then the index of its key. A move that depends
     * on a lookahead is the negated index of three cells: the lookahead, the move if it fails and that if it holds.
     */
    private int[] table = {};

    private int width = 8;
    private int used;
    private long bytes;

    /** While a move is worked out: the lookaheads asked so far, each doubled, plus 1 if it held. */
    private final IntList answers = new IntList();

    private @Nullable Search asking;
    private int position;
    private int character;
    private int left;
    private int right;

    Dfa(Nfa nfa, Start start, Automata owner) {
        this.nfa = nfa;
        this.start = start;
        this.owner = owner;
        this.alphabet = new Alphabet(nfa, owner);
        forget();
    }

    /** The first offset from one on at which a match might start, going by one character. */
    int skipHopeless(String text, int from) {
        int[] moves = table;
        int[] kinds = alphabet.latin1;
        int at = from;
        for (; at < text.length(); at++) {
            char c = text.charAt(at);
            char behind = text.charAt(at - 1);
            int row = firstRows[nfa.hasConstraints ? Constraint.sideOf(behind) : Constraint.OTHER];
            if ((c | behind) >= kinds.length || row == 0 || moves[row + kinds[c]] != 0) {
                break;
            }
        }
        return at;
    }

    /**
     * Reads rightwards, and gives where the last match ends, or the first; or {@link #NO_MATCH}.
     *
     * @param ends gets the end of each match, less {@code from}
     */
    int scan(Search search, int from, int to, boolean stopsAtFirst, @Nullable BitSet ends) {
        String text = search.text;
        int[] kinds = alphabet.latin1;
        int row = firstRow(nfa.hasConstraints ? search.leftOf(from) : Constraint.OTHER);
        int found = NO_MATCH;
        int at = from;
        while (true) {
            int c = at < text.length() ? text.charAt(at) : -1;
            int move = c >= 0 && c < kinds.length ? table[row + kinds[c]] : UNKNOWN;
            int next = at + 1;
            if (move < 0) {
                c = c < 0 ? c : text.codePointAt(at);
                next = at + Character.charCount(c);
                move = move(search, row, c, at);
            }
            if ((move & 1) != 0) {
                found = at;
                if (stopsAtFirst) {
                    break;
                } else if (ends != null) {
                    ends.set(at - from);
                }
            }
            row = move >> 1;
            if (row == 0 || next > to) {
                break;
            }
            at = next;
        }
        stoppedAt = at;
        search.pay(1 + at - from);
        return found;
    }

    /**
     * Reads leftwards from {@code to}, and gives where the leftmost match starts, or {@link #NO_MATCH}.
     *
     * @param starts gets the start of each match, less {@code from}
     */
    int scanBack(Search search, int from, int to, @Nullable BitSet starts) {
        int[] kinds = alphabet.latin1;
        int row = firstRow(nfa.hasConstraints ? search.rightOf(to) : Constraint.OTHER);
        int found = NO_MATCH;
        int at = to;
        while (row != 0 && at >= from) {
            int c = search.before(at);
            int move = c >= 0 && c < kinds.length ? table[row + kinds[c]] : UNKNOWN;
            if (move < 0) {
                move = move(search, row, c, at);
            }
            if ((move & 1) != 0) {
                found = at;
                if (starts != null) {
                    starts.set(at - from);
                }
            }
            row = move >> 1;
            at -= Character.charCount(c);
        }
        search.pay(to - at);
        return found;
    }

    private int firstRow(int behind) {
        if (firstRows[behind] == 0) {
            scratch.truncate(0);
            scratch.add(behind);
            scratch.add(start == Start.FIXED ? 0 : 1);
            scratch.add(nfa.entry);
            scratch.add(DIVIDER);
            firstRows[behind] = rowOf(scratch);
        }
        return firstRows[behind];
    }

    private int move(Search search, int from, int c, int at) {
        int row = from;
        int kind = c >= 0 ? alphabet.known(c) : Alphabet.ofSide(sideAhead(search, at));
        if (kind == Alphabet.UNMET) {
            // A latin-1 kind is used with no check, so the rows must be wide enough before it exists.
            if (alphabet.size() == width) {
                row = startAfresh(row, 2 * width);
            }
            kind = alphabet.meet(c, search);
        }
        int move = table[row + kind];
        while (move < UNKNOWN) {
            move = table[1 - move + (search.looksAhead(table[-move], at) ? 1 : 0)];
        }
        if (move != UNKNOWN) {
            return move;
        } else if (bytes > MOST_BYTES) {
            row = startAfresh(row, width);
        }
        move = workOut(search, keys.get(table[row + width]), c, at);
        int cell = row + kind;
        for (int i = 0; i < answers.size(); i++) {
            if (table[cell] == UNKNOWN) {
                int question = allocate(3);
                table[question] = answers.get(i) >> 1;
                table[cell] = -question;
            }
            cell = 1 - table[cell] + (answers.get(i) & 1);
        }
        table[cell] = move;
        return move;
    }

    private int sideAhead(Search search, int at) {
        return nfa.isBackward ? search.leftOf(at) : search.rightOf(at);
    }

    private int workOut(Search search, IntList key, int c, int at) {
        int ahead = sideAhead(search, at);
        left = nfa.isBackward ? ahead : key.get(0);
        right = nfa.isBackward ? key.get(0) : ahead;
        position = at;
        character = c;
        answers.truncate(0);
        scratch.truncate(0);
        scratch.add(nfa.hasConstraints ? ahead : Constraint.OTHER);
        asking = search;
        try {
            advance(search, key);
        } finally {
            asking = null;
        }
        return (scratch.size() == HEADER ? 0 : 2 * rowOf(scratch)) + (nfa.hasAccepted() ? 1 : 0);
    }

    /** Completes the key of the next state in {@link #scratch}. */
    private void advance(Search search, IntList key) {
        boolean mayStart = key.get(1) != 0;
        scratch.add(0);
        nfa.beginRound();
        int setStart = HEADER;
        for (int i = HEADER; i < key.size(); i++) {
            if (key.get(i) != DIVIDER) {
                search.pay(nfa.advance(key.get(i), this, scratch));
                continue;
            }
            boolean isSettled = nfa.hasAccepted() && start != Start.ANYWHERE;
            if (isSettled && start == Start.LEFTMOST_SHORTEST) {
                scratch.truncate(setStart);
            } else if (start == Start.ANYWHERE) {
                scratch.add(nfa.entry);
            }
            if (scratch.size() > setStart) {
                scratch.makeSetFrom(setStart);
                scratch.add(DIVIDER);
                setStart = scratch.size();
            }
            if (isSettled) {
                return;
            }
        }
        if (mayStart && start != Start.ANYWHERE) {
            scratch.set(1, 1);
            scratch.add(nfa.entry);
            scratch.add(DIVIDER);
        }
    }

    @Override
    public boolean allow(Node test) {
        if (test.constraint != null) {
            return test.constraint.holds(left, right);
        }
        boolean holds = requireNonNull(asking).looksAhead(test.number, position);
        answers.add(2 * test.number + (holds ? 1 : 0));
        return holds != test.isNegated;
    }

    @Override
    public boolean take(CharSet chars) {
        return character >= 0 && chars.contains(character);
    }

    private int rowOf(IntList key) {
        Integer known = rows.get(key);
        if (known != null) {
            return known;
        }
        count(BYTES_PER_STATE + 4L * key.size());
        int row = allocate(width + 1);
        IntList kept = key.copy();
        table[row + width] = keys.size();
        keys.add(kept);
        rows.put(kept, row);
        return row;
    }

    private int allocate(int cells) {
        if (used + cells > table.length) {
            int length = 2 * (used + cells);
            count(4L * (length - table.length));
            table = Arrays.copyOf(table, length);
        }
        Arrays.fill(table, used, used + cells, UNKNOWN);
        used += cells;
        return used - cells;
    }

    private void count(long more) {
        owner.grow(more);
        bytes += more;
    }

    /** Drops every state but one, and gives the new row of that. */
    private int startAfresh(int row, int newWidth) {
        IntList key = keys.get(table[row + width]);
        width = newWidth;
        forget();
        return rowOf(key);
    }

    private void forget() {
        rows.clear();
        keys.clear();
        Arrays.fill(firstRows, 0);
        table = new int[2];
        used = table.length;
        count(-bytes);
    }
}
