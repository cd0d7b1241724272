package dev.bobbin.tcl.regex;

import dev.bobbin.tcl.value.Ambient;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A part of a parsed pattern. */
final class Node {
    static final int UNBOUNDED = Integer.MAX_VALUE;
    static final int VARIES = -1;

    /** A level of parentheses makes at most five of nodes; a back reference adds the depth of its group. */
    private static final int MOST_DEPTH = 6 * Regex.MOST_NESTING;

    enum Kind {
        CHARS,
        CONSTRAINT,
        LOOKAHEAD,
        SEQUENCE,
        CHOICE,
        REPEAT,
        GROUP,
        /** Its part is what its group could match, repeated: all that an automaton can check. */
        BACK_REFERENCE
    }

    enum Preference {
        NONE,
        LONGEST,
        SHORTEST;

        boolean clashesWith(Preference other) {
            return this != NONE && other != NONE && this != other;
        }
    }

    final Kind kind;
    final List<Node> parts;

    @Nullable
    CharSet chars;

    @Nullable
    Constraint constraint;

    /** Which group it is or refers to, or which lookahead it is. */
    int number;

    boolean isNegated;
    int least = 1;
    int most = 1;
    Preference preference = Preference.NONE;

    /** Whether both preferences occur within it. */
    boolean isMixed;

    boolean hasBackReference;

    /** The groups within it are those from the first up to the last. */
    int firstGroup = Integer.MAX_VALUE;

    int lastGroup;

    /** How many code points it matches, or {@link #VARIES}. */
    int width;

    /** The most states that its automaton has. */
    int size = 1;

    private int depth;

    /** Made on first use, and dropped when {@link Automata} has too many. */
    @Nullable
    Dfa forward;

    @Nullable
    Dfa backward;

    /** What the {@link Dissector} sets beside a part: see {@link #after} and {@link #repeated}. */
    private @Nullable Node @Nullable [] remainders;

    private Node(Kind kind, List<Node> parts) {
        this.kind = kind;
        this.parts = parts;
        for (Node part : parts) {
            depth = Math.max(depth, part.depth + 1);
            size += part.size;
            prefer(part.preference);
            isMixed |= part.isMixed;
            hasBackReference |= part.hasBackReference;
            firstGroup = Math.min(firstGroup, part.firstGroup);
            lastGroup = Math.max(lastGroup, part.lastGroup);
            width = width == VARIES || part.width == VARIES ? VARIES : width + part.width;
        }
    }

    private void prefer(Preference next) {
        isMixed |= preference.clashesWith(next);
        preference = preference == Preference.NONE ? next : preference;
    }

    private void overrule(Preference outer) {
        isMixed |= preference.clashesWith(outer);
        preference = outer == Preference.NONE ? preference : outer;
    }

    /** Itself, if it is within the limits. */
    Node checked() {
        if (size > Regex.MOST_STATES || depth > MOST_DEPTH) {
            throw Fault.ETOOBIG.error();
        }
        return this;
    }

    static Node of(CharSet chars) {
        Node node = new Node(Kind.CHARS, List.of());
        node.chars = chars;
        node.width = 1;
        return node;
    }

    static Node of(Constraint constraint) {
        Node node = new Node(Kind.CONSTRAINT, List.of());
        node.constraint = constraint;
        return node;
    }

    static Node lookahead(int number, boolean isNegated, Node body) {
        Node node = new Node(Kind.LOOKAHEAD, List.of());
        node.number = number;
        node.isNegated = isNegated;
        node.depth = body.depth + 1;
        node.size += body.size;
        return node;
    }

    static Node sequence(List<Node> parts) {
        return parts.size() == 1 ? parts.get(0) : new Node(Kind.SEQUENCE, parts);
    }

    static Node choice(List<Node> parts) {
        if (parts.size() == 1) {
            return parts.get(0);
        }
        Node node = new Node(Kind.CHOICE, parts);
        node.size += parts.size();
        node.overrule(Preference.LONGEST);
        node.width = parts.get(0).width;
        for (Node part : parts) {
            node.width = part.width == node.width ? node.width : VARIES;
        }
        return node;
    }

    static Node repeat(Node part, int least, int most, Preference preference) {
        Node node = new Node(Kind.REPEAT, List.of(part));
        node.least = least;
        node.most = most;
        node.size = 1 + (part.size + 1) * Math.max(1, most == UNBOUNDED ? least : most);
        node.width = least == most && part.width != VARIES ? least * part.width : VARIES;
        node.overrule(preference);
        return node;
    }

    static Node group(int number, Node part) {
        Node node = new Node(Kind.GROUP, List.of(part));
        node.number = number;
        node.firstGroup = number;
        node.lastGroup = Math.max(number, part.lastGroup);
        return node;
    }

    static Node backReference(Node group, int least, int most, Preference preference) {
        Node node = new Node(Kind.BACK_REFERENCE, List.of(repeat(group, least, most, preference)));
        node.number = group.number;
        node.least = least;
        node.most = most;
        node.preference = preference;
        node.isMixed = false;
        node.hasBackReference = true;
        node.firstGroup = Integer.MAX_VALUE;
        node.lastGroup = 0;
        return node;
    }

    Node part() {
        return parts.get(0);
    }

    /** Whether knowing where it starts and ends is all there is to know. */
    boolean isOpaque() {
        return lastGroup == 0 && !hasBackReference;
    }

    /** Whether it can only match where a search starts. */
    boolean isAnchored() {
        return switch (kind) {
            case CONSTRAINT -> constraint == Constraint.TEXT_START || constraint == Constraint.FIRST_LINE_START;
            case SEQUENCE, GROUP -> !parts.isEmpty() && part().isAnchored();
            default -> false;
        };
    }

    /** The parts of a sequence that follow one. */
    Node after(int index) {
        if (remainders == null) {
            remainders = new Node[parts.size()];
        }
        Node rest = remainders[index];
        if (rest == null) {
            Ambient.charge(parts.size() - index, 0);
            rest = sequence(parts.subList(index + 1, parts.size()));
            remainders[index] = rest;
        }
        return rest;
    }

    /** What is left of a repetition after some turns, which are no more than its bound, or 1 if it has none. */
    Node repeated(int turns) {
        if (remainders == null) {
            remainders = new Node[(most == UNBOUNDED ? 1 : most) + 1];
        }
        Node rest = remainders[turns];
        if (rest == null) {
            rest = repeat(part(), Math.max(0, least - turns), most == UNBOUNDED ? most : most - turns, preference);
            remainders[turns] = rest;
        }
        return rest;
    }
}
