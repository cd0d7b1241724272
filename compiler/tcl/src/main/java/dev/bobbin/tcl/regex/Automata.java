package dev.bobbin.tcl.regex;

import dev.bobbin.tcl.value.Ambient;
import java.util.ArrayList;
import java.util.List;

/** Makes the automata of one pattern as they are needed, and drops them all when they have grown too large. */
final class Automata {
    private static final long MOST_BYTES = 8 << 20;
    private static final int BYTES_PER_NFA_STATE = 24;
    private static final int BYTES_PER_DFA = 1536;

    private final List<Node> holders = new ArrayList<>();
    private long bytes;
    private long paidFor;

    /** The one that matches a node from a given start. */
    Dfa forward(Node node) {
        if (node.forward == null) {
            node.forward = make(node, false);
        }
        return node.forward;
    }

    /** The one that matches a node from a given end. */
    Dfa backward(Node node) {
        if (node.backward == null) {
            node.backward = make(node, true);
        }
        return node.backward;
    }

    private Dfa make(Node node, boolean isBackward) {
        if (bytes > MOST_BYTES) {
            for (Node holder : holders) {
                holder.forward = null;
                holder.backward = null;
            }
            holders.clear();
            bytes = 0;
            paidFor = 0;
        }
        holders.add(node);
        return new Dfa(nfa(node, isBackward), Dfa.Start.FIXED, this);
    }

    Nfa nfa(Node node, boolean isBackward) {
        Ambient.charge(node.size, 0);
        grow(BYTES_PER_DFA + (long) BYTES_PER_NFA_STATE * node.size);
        return new Nfa(node, isBackward);
    }

    /** Counts bytes that are about to be allocated, or that were freed. */
    void grow(long more) {
        long total = Math.max(0, bytes + more);
        if (total > paidFor) {
            Ambient.charge(0, total + total / 4);
            paidFor = total + total / 4;
        }
        bytes = total;
    }

    long bytes() {
        return bytes;
    }
}
