package dev.bobbin.tcl.regex;

import dev.bobbin.tcl.value.Ambient;
import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** Looks for matches of one pattern in one text. Offsets count UTF-16 units. */
public final class Search {
    /** Fuel is paid when this much is owed. */
    private static final int CREDIT = 256;

    /** How much a quick method may waste, beyond what the text that it has passed allows. */
    static final int SLACK = 64;

    final String text;
    final Regex regex;

    /** The start and end of the match, and then of each group; -1 for one that took no part. */
    final int[] spans;

    private int origin;
    private long owed;
    private int @Nullable [] lookaheadCosts;
    private @Nullable BitSet @Nullable [] lookaheadStarts;

    Search(Regex regex, String text) {
        this.regex = regex;
        this.text = text;
        this.spans = new int[2 + 2 * regex.groupCount()];
    }

    /** Where a group starts, or the whole match for 0; -1 if it took no part. */
    public int start(int group) {
        return 2 * group < spans.length ? spans[2 * group] : -1;
    }

    /** Where a group ends, or the whole match for 0; -1 if it took no part. */
    public int end(int group) {
        return 2 * group < spans.length ? spans[2 * group + 1] : -1;
    }

    /** What a group matched, or the whole match for 0; empty if it took no part. */
    public String group(int group) {
        int length = end(group) - start(group);
        Ambient.charge(length / 8, 2L * length);
        return length == 0 ? "" : text.substring(start(group), end(group));
    }

    /** Where to look for the next match: at the end of this one, or a character later if it is empty. */
    public int resumption() {
        int end = spans[1];
        return end > spans[0] ? end : end < text.length() ? after(end) : end + 1;
    }

    /**
     * Finds the first match from an offset, which is no less than that of the last call. As in Tcl, the pattern sees
     * nothing before the offset, except that {@code ^} matches there only at the start of a line.
     *
     * @param needsGroups whether the caller will ask where groups are
     */
    public boolean find(int from, boolean needsGroups) {
        origin = from;
        Node root = regex.root;
        if (root.hasBackReference) {
            return findByTrial();
        } else if (!locate(from, false)) {
            return false;
        } else if (needsGroups && spans.length > 2) {
            clearGroups();
            new Dissector(this).dissect(root, spans[0], spans[1]);
        }
        return true;
    }

    boolean exists() {
        return regex.root.hasBackReference ? findByTrial() : locate(0, true);
    }

    private void clearGroups() {
        pay(spans.length);
        Arrays.fill(spans, 2, spans.length, -1);
    }

    /**
     * Trying each start in turn reads most texts only once. When that has wasted too much, one pass finds where the
     * leftmost match ends and another where it starts.
     */
    private boolean locate(int from, boolean takesAnyEnd) {
        int start = nextPrefix(from);
        if (start < 0) {
            return false;
        } else if (regex.prefix.isWhole) {
            return (!regex.isAnchored || leftOf(start) == Constraint.EDGE)
                    && found(start, start + regex.prefix.text.length());
        }
        Dfa dfa = regex.automata.forward(regex.root);
        boolean stopsAtFirst = takesAnyEnd || regex.prefersShortest();
        long wasted = 0;
        while (wasted <= SLACK + 2L * (start - from)) {
            int end = dfa.scan(this, start, text.length(), stopsAtFirst, null);
            if (end != Dfa.NO_MATCH) {
                return found(start, end);
            } else if (start == text.length() || regex.isAnchored) {
                return false;
            }
            wasted += dfa.stoppedAt - start;
            int next = after(start);
            if (regex.prefix.text.isEmpty()) {
                start = dfa.skipHopeless(text, next);
                pay(start - next);
                continue;
            }
            start = nextPrefix(next);
            if (start < 0) {
                return false;
            }
        }
        int end = regex.leftmost().scan(this, start, text.length(), takesAnyEnd, null);
        return end != Dfa.NO_MATCH
                && (takesAnyEnd || found(regex.automata.backward(regex.root).scanBack(this, start, end, null), end));
    }

    /** The first offset from one on at which the pattern's prefix stands and a match may start, or -1. */
    private int nextPrefix(int from) {
        String prefix = regex.prefix.text;
        if (prefix.isEmpty() || regex.isAnchored) {
            pay(1);
            return text.startsWith(prefix, from) ? from : -1;
        }
        int start = text.indexOf(prefix, from);
        pay((start < 0 ? text.length() : start + prefix.length()) - from);
        return start;
    }

    private boolean found(int start, int end) {
        spans[0] = start;
        spans[1] = end;
        return true;
    }

    /** The automaton only proposes matches when there are back references. */
    private boolean findByTrial() {
        Dissector dissector = new Dissector(this);
        int from = origin;
        while (locate(from, false)) {
            int start = spans[0];
            BitSet ends = dissector.ends(regex.root, start, text.length());
            boolean isShortest = regex.prefersShortest();
            for (int n = Dissector.best(ends, isShortest); n >= 0; n = Dissector.nextBest(ends, n, isShortest)) {
                clearGroups();
                if (dissector.dissect(regex.root, start, start + n)) {
                    return found(start, start + n);
                }
            }
            if (start == text.length()) {
                break;
            }
            from = after(start);
        }
        return false;
    }

    /** Asks each time, until that has cost as much as finding the answer for every offset at once. */
    boolean looksAhead(int number, int at) {
        if (lookaheadCosts == null || lookaheadStarts == null) {
            pay(regex.lookaheads.size());
            lookaheadCosts = new int[regex.lookaheads.size()];
            lookaheadStarts = new BitSet[lookaheadCosts.length];
        }
        pay(1);
        if (at > origin && lookaheadCosts[number] > text.length()) {
            BitSet starts = lookaheadStarts[number];
            if (starts == null) {
                starts = lookaheadEverywhere(number);
                lookaheadStarts[number] = starts;
            }
            return starts.get(at);
        }
        Dfa dfa = regex.automata.forward(regex.lookaheads.get(number));
        boolean holds = dfa.scan(this, at, text.length(), true, null) != Dfa.NO_MATCH;
        lookaheadCosts[number] = Math.min(lookaheadCosts[number], text.length()) + 1 + dfa.stoppedAt - at;
        return holds;
    }

    private BitSet lookaheadEverywhere(int number) {
        Ambient.charge(0, (long) regex.lookaheads.size() * text.length() / Byte.SIZE);
        BitSet starts = new BitSet();
        regex.everywhere(number).scanBack(this, 0, text.length(), starts);
        return starts;
    }

    void pay(int work) {
        owed += work;
        if (owed >= CREDIT) {
            Ambient.charge(owed, 0);
            owed = 0;
        }
    }

    int after(int at) {
        return at + Character.charCount(text.codePointAt(at));
    }

    /** The code point before an offset, or -1 where the search starts. */
    int before(int at) {
        return at <= origin ? -1 : text.codePointBefore(at);
    }

    int leftOf(int at) {
        if (at > origin) {
            return Constraint.sideOf(text.codePointBefore(at));
        }
        return at == 0 || text.charAt(at - 1) == '\n' ? Constraint.EDGE : Constraint.CUT;
    }

    int rightOf(int at) {
        return at == text.length() ? Constraint.EDGE : Constraint.sideOf(text.codePointAt(at));
    }
}
