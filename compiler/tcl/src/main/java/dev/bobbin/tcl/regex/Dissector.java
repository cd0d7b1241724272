package dev.bobbin.tcl.regex;

import dev.bobbin.tcl.regex.Node.Preference;
import dev.bobbin.tcl.value.Ambient;
import java.util.Arrays;
import java.util.BitSet;

/**
 * Finds the groups within a match. From the outside in and from left to right, each part gets the length that it
 * prefers among those that let the rest match. Only a back reference can make a choice fail.
 */
final class Dissector {
    private final Search search;
    private final Automata automata;
    private final String text;
    private final int[] spans;

    Dissector(Search search) {
        this.search = search;
        this.automata = search.regex.automata;
        this.text = search.text;
        this.spans = search.spans;
    }

    /** Sets the groups of a node whose automaton matches a span, and tells whether its back references hold. */
    boolean dissect(Node node, int from, int to) {
        if (node.isOpaque()) {
            return true;
        }
        search.pay(1);
        return switch (node.kind) {
            case GROUP -> group(node, from, to);
            case BACK_REFERENCE -> backReference(node, from, to);
            case CHOICE -> choice(node, from, to);
            case SEQUENCE -> node.hasBackReference ? sequenceByTrial(node, from, to) : sequence(node, from, to);
            default -> repeat(node, from, to);
        };
    }

    private boolean group(Node node, int from, int to) {
        spans[2 * node.number] = from;
        spans[2 * node.number + 1] = to;
        return dissect(node.part(), from, to);
    }

    private boolean attempt(Node node, int from, int to) {
        clear(node);
        if (dissect(node, from, to)) {
            return true;
        }
        clear(node);
        return false;
    }

    private void clear(Node node) {
        if (node.lastGroup > 0) {
            search.pay(node.lastGroup - node.firstGroup);
            Arrays.fill(spans, 2 * node.firstGroup, 2 * node.lastGroup + 2, -1);
        }
    }

    private boolean backReference(Node node, int from, int to) {
        int start = spans[2 * node.number];
        int length = spans[2 * node.number + 1] - start;
        if (start < 0 || length == 0) {
            return start >= 0 && from == to;
        }
        int turns = (to - from) / length;
        boolean holds = turns * length == to - from && turns >= node.least && turns <= node.most;
        for (int at = from; holds && at < to; at += length) {
            search.pay(length);
            holds = text.regionMatches(search.regex.ignoresCase, at, text, start, length);
        }
        return holds;
    }

    private boolean choice(Node node, int from, int to) {
        for (Node part : node.parts) {
            if (automata.forward(part).scan(search, from, to, false, null) == to && attempt(part, from, to)) {
                return true;
            }
        }
        return false;
    }

    private boolean sequence(Node node, int from, int to) {
        int last = node.parts.size() - 1;
        int at = from;
        for (int i = 0; i <= last; i++) {
            Node part = node.parts.get(i);
            int end = i == last
                    ? to
                    : part.width != Node.VARIES ? pass(at, part.width) : split(part, node.after(i), at, to);
            dissect(part, at, end);
            if (part.lastGroup == node.lastGroup) {
                break;
            }
            at = end;
        }
        return true;
    }

    private int pass(int at, int codePoints) {
        search.pay(Math.abs(codePoints));
        return text.offsetByCodePoints(at, codePoints);
    }

    /** Where a part ends and the rest starts. */
    private int split(Node part, Node rest, int from, int to) {
        if (rest.width != Node.VARIES) {
            return pass(to, -rest.width);
        }
        BitSet lengths = ends(part, from, to);
        if (lengths.nextSetBit(0) != lengths.length() - 1) {
            lengths.and(starts(rest, from, to));
        }
        return from + best(lengths, isShortest(part));
    }

    /** As in Tcl, {@code {1,1}} gives its preference to what it is in, but not to its own length. */
    private static boolean isShortest(Node part) {
        Node decider = part;
        while (decider.kind == Node.Kind.REPEAT && decider.least == 1 && decider.most == 1 && !decider.isOpaque()) {
            decider = decider.part();
        }
        return decider.preference == Preference.SHORTEST;
    }

    private boolean sequenceByTrial(Node node, int from, int to) {
        int last = node.parts.size() - 1;
        int[] starts = new int[last + 1];
        BitSet[] untried = new BitSet[last + 1];
        Ambient.charge(last, (long) last * (to - from) / Byte.SIZE);
        starts[0] = from;
        int i = 0;
        while (i >= 0) {
            Node part = node.parts.get(i);
            if (i == last) {
                if (attempt(part, starts[i], to)) {
                    return true;
                }
                i--;
                continue;
            } else if (untried[i] == null) {
                untried[i] = ends(part, starts[i], to);
                untried[i].and(starts(node.after(i), starts[i], to));
            }
            int length = best(untried[i], isShortest(part));
            if (length < 0) {
                clear(part);
                untried[i--] = null;
                continue;
            }
            untried[i].clear(length);
            search.pay(1 + length / Long.SIZE);
            if (attempt(part, starts[i], starts[i] + length)) {
                starts[i + 1] = starts[i] + length;
                i++;
            }
        }
        return false;
    }

    private boolean repeat(Node node, int from, int to) {
        Node part = node.part();
        if (node.least == 0 && from == to) {
            return true;
        } else if (node.most == 1) {
            return dissect(part, from, to);
        } else if (node.hasBackReference) {
            return repeatByTrial(node, from, to);
        } else if (part.width > 0) {
            return dissect(part, pass(to, -part.width), to);
        } else if (node.least > 0) {
            return dissect(part, split(node.repeated(1), part, from, to), to);
        }
        return dissect(part, lastTurn(node, from, to), to);
    }

    /** Where the last turn of a repetition that may have none starts. No turn is empty. */
    private int lastTurn(Node node, int from, int to) {
        Node part = node.part();
        boolean isBounded = node.most != Node.UNBOUNDED;
        boolean isShortest = part.preference == Preference.SHORTEST;
        BitSet stops = new BitSet();
        long read = 0;
        int at = from;
        for (int turn = 1; ; turn++) {
            if (turn == 1 || isBounded) {
                stops = starts(node.repeated(turn), from, to);
            }
            if (!isBounded && read > Search.SLACK + 4L * (to - from)) {
                return Turns.last(search, automata.backward(part).nfa, at, to, isShortest);
            }
            BitSet lengths = ends(part, at, to);
            read += automata.forward(part).stoppedAt - at;
            lengths.clear(0);
            int length = best(lengths, isShortest);
            while (!stops.get(at + length - from)) {
                length = nextBest(lengths, length, isShortest);
            }
            if (at + length == to) {
                return at;
            }
            at += length;
        }
    }

    /** A turn is empty only when the least count could not be reached otherwise. */
    private boolean repeatByTrial(Node node, int from, int to) {
        Node part = node.part();
        boolean isShortest = part.preference == Preference.SHORTEST;
        IntList earlierStarts = new IntList();
        BitSet hopeless = new BitSet();
        int at = from;
        int tried = -1;
        while (true) {
            int turn = earlierStarts.size() + 1;
            boolean isCountFree = turn >= node.least && node.most == Node.UNBOUNDED;
            BitSet lengths = ends(part, at, to);
            int length = tried < 0 ? best(lengths, isShortest) : nextBest(lengths, tried, isShortest);
            for (; length >= 0; length = nextBest(lengths, length, isShortest)) {
                boolean isAllowed = (at + length == to && turn >= node.least)
                        || (turn < node.most && (length > 0 || node.least - turn >= Math.max(1, to - at)));
                if (isAllowed && !(isCountFree && hopeless.get(at + length - from)) && attempt(part, at, at + length)) {
                    break;
                }
            }
            if (length < 0) {
                if (turn == 1) {
                    return false;
                }
                hopeless.set(at - from, isCountFree);
                tried = at - earlierStarts.get(turn - 2);
                at = earlierStarts.removeLast();
            } else if (at + length == to && turn >= node.least) {
                return true;
            } else {
                earlierStarts.add(at);
                at += length;
                tried = -1;
            }
        }
    }

    /** The lengths of the matches of a node that start at an offset. */
    BitSet ends(Node node, int from, int to) {
        BitSet lengths = new BitSet();
        automata.forward(node).scan(search, from, to, false, lengths);
        return lengths;
    }

    /** How far from an offset the matches of a node start that end at another. */
    private BitSet starts(Node node, int from, int to) {
        BitSet distances = new BitSet();
        search.pay((to - from) / Long.SIZE);
        automata.backward(node).scanBack(search, from, to, distances);
        return distances;
    }

    static int best(BitSet lengths, boolean isShortest) {
        return isShortest ? lengths.nextSetBit(0) : lengths.length() - 1;
    }

    static int nextBest(BitSet lengths, int tried, boolean isShortest) {
        return isShortest ? lengths.nextSetBit(tried + 1) : lengths.previousSetBit(tried - 1);
    }
}
