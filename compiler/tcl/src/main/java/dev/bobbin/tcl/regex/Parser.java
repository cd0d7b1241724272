package dev.bobbin.tcl.regex;

import dev.bobbin.tcl.regex.Cursor.Flavor;
import dev.bobbin.tcl.regex.Node.Preference;
import dev.bobbin.tcl.value.Ambient;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads a pattern of any flavor into {@link Node}s. */
final class Parser {
    private static final int MOST_REPEATS = 255;
    private static final int BYTES_PER_NODE = 128;

    private record Quantifier(int least, int most, Preference preference) {}

    private static final Quantifier ONCE = new Quantifier(1, 1, Preference.NONE);

    /** The body of each lookahead. */
    final List<Node> lookaheads = new ArrayList<>();

    /** About how much memory the nodes take. */
    long bytes;

    private final Cursor in;
    private final boolean isBasic;
    private final boolean isAdvanced;

    /** Null until it is closed. */
    private final List<@Nullable Node> groups = new ArrayList<>();

    private final Map<Integer, Node> literals = new HashMap<>();
    private int nesting;
    private int atoms;
    private long paidFor;

    Parser(Cursor in) {
        this.in = in;
        this.isBasic = in.flavor == Flavor.BASIC;
        this.isAdvanced = in.flavor == Flavor.ADVANCED;
    }

    int groupCount() {
        return groups.size();
    }

    Node parse() {
        if (in.flavor != Flavor.LITERAL) {
            return choice(false);
        }
        List<Node> parts = new ArrayList<>();
        while (in.peek() != Cursor.END) {
            count();
            parts.add(literal(in.next()));
        }
        if (parts.isEmpty()) {
            in.note(Trait.UNSPEC);
        }
        return Node.sequence(parts).checked();
    }

    private void count() {
        bytes += BYTES_PER_NODE;
        if (++atoms > Regex.MOST_STATES) {
            throw Fault.ETOOBIG.error();
        } else if (bytes > paidFor) {
            paidFor = 2 * bytes;
            Ambient.charge(paidFor / 16, paidFor);
        }
    }

    private Node choice(boolean isLookahead) {
        List<Node> branches = new ArrayList<>();
        int size = 0;
        do {
            count();
            Node branch = branch(isLookahead);
            size = checkedSum(size, branch);
            branches.add(branch);
        } while (!isBasic && in.take("|"));
        return Node.choice(branches).checked();
    }

    private static int checkedSum(int size, Node more) {
        if (size + more.size > Regex.MOST_STATES) {
            throw Fault.ETOOBIG.error();
        }
        return size + more.size;
    }

    /**
     * Neighbours that have no groups and agree in their preference become one part, since Tcl makes such a run as long
     * or as short as it can as a whole.
     */
    private Node branch(boolean isLookahead) {
        List<Node> parts = new ArrayList<>();
        List<Node> run = new ArrayList<>();
        Preference ofRun = Preference.NONE;
        Node previous = null;
        int size = 0;
        for (in.skipFiller(); !seesEndOfBranch(); in.skipFiller()) {
            count();
            Node piece = piece(previous, isLookahead).checked();
            previous = piece;
            size = checkedSum(size, piece);
            if (piece.isOpaque() && !piece.isMixed && !ofRun.clashesWith(piece.preference)) {
                run.add(piece);
                ofRun = ofRun == Preference.NONE ? piece.preference : ofRun;
                continue;
            } else if (!run.isEmpty()) {
                parts.add(Node.sequence(run));
                run = new ArrayList<>();
                ofRun = Preference.NONE;
            }
            parts.add(piece);
        }
        if (previous == null) {
            in.note(Trait.UNSPEC);
        } else if (!run.isEmpty()) {
            parts.add(Node.sequence(run));
        }
        return Node.sequence(parts);
    }

    private boolean seesEndOfBranch() {
        return in.peek() == Cursor.END || (!isBasic && in.sees("|")) || (nesting > 0 && in.sees(isBasic ? "\\)" : ")"));
    }

    private Node piece(@Nullable Node previous, boolean isLookahead) {
        Constraint constraint = constraint(previous == null);
        if (constraint != null) {
            return Node.of(constraint);
        } else if (isAdvanced && (in.take("(?=") || in.take("(?!"))) {
            in.note(Trait.NONPOSIX);
            in.note(Trait.LOOKAHEAD);
            boolean isNegated = in.pattern.charAt(in.at - 1) == '!';
            Node body = enclosed(true);
            lookaheads.add(body);
            return Node.lookahead(lookaheads.size() - 1, isNegated, body);
        }
        Node referred = referredGroup(isLookahead);
        boolean isAtStart = previous == null || previous.constraint == lineStart();
        Node atom = referred != null ? referred : isBasic ? basicAtom(isAtStart) : atom(isLookahead);
        Quantifier count = quantifier();
        if (count.most == 0) {
            if (referred == null && atom.kind == Node.Kind.GROUP) {
                groups.set(atom.number - 1, null);
            }
            return Node.sequence(List.of());
        } else if (referred != null) {
            return Node.backReference(referred, count.least, count.most, count.preference);
        }
        return count.equals(ONCE) ? atom : Node.repeat(atom.checked(), count.least, count.most, count.preference);
    }

    private Constraint lineStart() {
        return in.has(Regex.LINE_ANCHOR) ? Constraint.LINE_START : Constraint.FIRST_LINE_START;
    }

    private @Nullable Constraint constraint(boolean isFirst) {
        int start = in.at;
        int c = in.next();
        if (c == '^' && (!isBasic || isFirst)) {
            noteIf(isBasic && nesting > 0, Trait.UNSPEC);
            return lineStart();
        } else if (c == '$') {
            in.skipSpace();
            if (!isBasic || in.peek() == Cursor.END || in.sees("\\)")) {
                noteIf(isBasic && in.peek() != Cursor.END, Trait.UNSPEC);
                return in.has(Regex.LINE_ANCHOR) ? Constraint.LINE_END : Constraint.TEXT_END;
            }
        }
        Constraint found = null;
        if (c == '[') {
            found = in.take("[:<:]]") ? Constraint.WORD_START : in.take("[:>:]]") ? Constraint.WORD_END : null;
        } else if (c == '\\' && isBasic) {
            found = in.take("<") ? Constraint.WORD_START : in.take(">") ? Constraint.WORD_END : null;
        } else if (c == '\\' && isAdvanced) {
            found = switch (in.next()) {
                case 'A' -> Constraint.TEXT_START;
                case 'Z' -> Constraint.TEXT_END;
                case 'm' -> Constraint.WORD_START;
                case 'M' -> Constraint.WORD_END;
                case 'y' -> Constraint.WORD_EDGE;
                case 'Y' -> Constraint.NO_WORD_EDGE;
                default -> null;
            };
        }
        if (found == null) {
            in.at = start;
        } else {
            in.note(Trait.NONPOSIX);
            noteIf(found != Constraint.TEXT_START && found != Constraint.TEXT_END, Trait.LOCALE);
        }
        return found;
    }

    private void noteIf(boolean condition, Trait trait) {
        if (condition) {
            in.note(trait);
        }
    }

    /** Reads a back reference, if one is next. */
    private @Nullable Node referredGroup(boolean isLookahead) {
        int start = in.at;
        if (in.flavor == Flavor.EXTENDED || !in.take("\\")) {
            return null;
        }
        int letter = in.escapeLetter();
        int number = isAdvanced ? in.backReference(letter, groups.size()) : letter <= '9' ? letter - '0' : 0;
        if (number <= 0) {
            in.at = start;
            return null;
        }
        in.note(Trait.BACKREF);
        Node group = isLookahead || number > groups.size() ? null : groups.get(number - 1);
        if (group == null) {
            throw Fault.ESUBREG.error();
        }
        return group;
    }

    private Node atom(boolean isLookahead) {
        int c = in.next();
        switch (c) {
            case '(' -> {
                if (isAdvanced && in.take("?:")) {
                    in.note(Trait.NONPOSIX);
                    return enclosed(false);
                }
                return isLookahead ? enclosed(false) : group();
            }
            case ')' -> {
                if (isAdvanced) {
                    throw Fault.EPAREN.error();
                }
                in.note(Trait.PBOTCH);
            }
            case '*', '+', '?' -> throw Fault.BADRPT.error();
            case '{' -> {
                in.skipSpace();
                if (in.seesDigit()) {
                    throw Fault.BADRPT.error();
                }
                in.note(Trait.BRACES);
                in.note(Trait.UNSPEC);
            }
            default -> {}
        }
        return simpleAtom(c);
    }

    private Node basicAtom(boolean isAtStart) {
        if (in.take("\\(")) {
            return group();
        } else if (in.sees("\\)")) {
            throw Fault.EPAREN.error();
        } else if (in.sees("\\{") || (in.sees("*") && !isAtStart)) {
            throw Fault.BADRPT.error();
        }
        return simpleAtom(in.next());
    }

    private Node simpleAtom(int c) {
        if (c == '.') {
            return chars(in.allBut(in.newSet()));
        } else if (c == '[') {
            return chars(Brackets.read(in, groups.size()));
        } else if (c != '\\') {
            return literal(c);
        }
        int letter = in.escapeLetter();
        if (!isAdvanced) {
            noteIf(Character.isLetterOrDigit(letter), Trait.BSALNUM);
            noteIf(Character.isLetterOrDigit(letter), Trait.UNSPEC);
            return literal(letter);
        }
        CharClass named = in.shorthand(letter);
        if (named == null) {
            return literal(in.characterEntry(letter));
        }
        CharSet.Builder set = in.newSet().add(named);
        return chars(Character.isLowerCase(letter) ? set.build(false) : in.allBut(set));
    }

    private Node chars(CharSet set) {
        bytes += set.bytes();
        return Node.of(set);
    }

    private Node literal(int c) {
        Node node = literals.get(c);
        if (node == null) {
            node = chars(in.newSet().add(c, c).build(false));
            literals.put(c, node);
        }
        return node;
    }

    private Node group() {
        groups.add(null);
        int number = groups.size();
        Node group = Node.group(number, enclosed(false));
        groups.set(number - 1, group);
        return group;
    }

    private Node enclosed(boolean isLookahead) {
        if (++nesting > Regex.MOST_NESTING) {
            throw Fault.ETOOBIG.error();
        }
        Node body = choice(isLookahead);
        if (!in.take(isBasic ? "\\)" : ")")) {
            throw Fault.EPAREN.error();
        }
        nesting--;
        return body;
    }

    private Quantifier quantifier() {
        in.skipFiller();
        int start = in.at;
        if (in.take("*")) {
            return new Quantifier(0, Node.UNBOUNDED, preference());
        } else if (isBasic) {
            return in.take("\\{") ? bound() : ONCE;
        } else if (in.take("+")) {
            return new Quantifier(1, Node.UNBOUNDED, preference());
        } else if (in.take("?")) {
            return new Quantifier(0, 1, preference());
        } else if (in.take("{")) {
            in.skipSpace();
            if (in.seesDigit()) {
                return bound();
            }
            in.at = start;
        }
        return ONCE;
    }

    private Preference preference() {
        if (isAdvanced && in.take("?")) {
            in.note(Trait.NONPOSIX);
            return Preference.SHORTEST;
        }
        return Preference.LONGEST;
    }

    private Quantifier bound() {
        in.note(Trait.BOUNDS);
        int least = number(0);
        boolean isRange = in.take(",");
        int most = isRange ? number(Node.UNBOUNDED) : least;
        if (least > most || !in.take(isBasic ? "\\}" : "}")) {
            throw Fault.BADBR.error();
        }
        Preference preference = preference();
        return new Quantifier(least, most, isRange ? preference : Preference.NONE);
    }

    private int number(int ifAbsent) {
        in.skipSpace();
        int value = in.seesDigit() ? 0 : ifAbsent;
        while (in.seesDigit() && value <= MOST_REPEATS) {
            value = 10 * value + in.next() - '0';
            in.skipSpace();
        }
        if (in.peek() == Cursor.END) {
            throw Fault.EBRACE.error();
        } else if (value > MOST_REPEATS && value != Node.UNBOUNDED) {
            throw Fault.BADBR.error();
        }
        return value;
    }
}
