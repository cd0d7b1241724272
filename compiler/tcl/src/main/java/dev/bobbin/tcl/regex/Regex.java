package dev.bobbin.tcl.regex;

import dev.bobbin.tcl.value.Ambient;
import dev.bobbin.tcl.value.Value;
import dev.bobbin.vm.Sized;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A compiled regular expression, as Tcl's {@code re_syntax} describes them. Without back references, finding a match
 * and its groups takes time in proportion to the text. It learns as it is used, so it belongs to one interpreter.
 */
public final class Regex implements Sized {
    /** The flag of {@code -nocase}. */
    public static final int IGNORE_CASE = 1;

    /** The flag of {@code -expanded}. */
    public static final int EXPANDED = 2;

    /** The flag of {@code -linestop}. */
    public static final int LINE_STOP = 4;

    /** The flag of {@code -lineanchor}. */
    public static final int LINE_ANCHOR = 8;

    /** How deep parentheses may nest. */
    public static final int MOST_NESTING = 100;

    /** How large a pattern may be: about one state for each atom and operator, with bounds written out. */
    public static final int MOST_STATES = 100_000;

    final Node root;
    final List<Node> lookaheads;
    final Automata automata = new Automata();
    final Prefix prefix;
    final boolean isAnchored;
    final boolean ignoresCase;

    private final int flags;
    private final int groupCount;
    private final Set<Trait> traits;
    private final long treeBytes;
    private final @Nullable Dfa[] everywhere;
    private @Nullable Dfa leftmost;

    /** Compiles a pattern with some flags, or throws Tcl's error. */
    public Regex(String pattern, int flags) {
        Ambient.charge(pattern.length(), 0);
        Cursor cursor = new Cursor(pattern, flags);
        Parser parser = new Parser(cursor);
        this.root = parser.parse();
        this.flags = flags;
        lookaheads = parser.lookaheads;
        everywhere = new Dfa[lookaheads.size()];
        groupCount = parser.groupCount();
        treeBytes = parser.bytes;
        traits = cursor.traits;
        ignoresCase = cursor.has(IGNORE_CASE);
        isAnchored = root.isAnchored();
        prefix = new Prefix(root);
    }

    /** The pattern that a value spells, which the value then remembers. */
    public static Regex of(Value pattern, boolean ignoresCase) {
        int flags = ignoresCase ? IGNORE_CASE : 0;
        Regex known = rememberedBy(pattern, flags);
        return known != null ? known : pattern.remember(new Regex(pattern.text(), flags));
    }

    /** What a value remembers, if that is a pattern with these flags; or null. */
    public static @Nullable Regex rememberedBy(Value pattern, int flags) {
        Regex known = pattern.form(Regex.class);
        return known != null && known.flags == flags ? known : null;
    }

    /** How many capturing groups it has. */
    public int groupCount() {
        return groupCount;
    }

    /** Whether it matches somewhere in a text. */
    public boolean test(String text) {
        return (prefix.isWhole && isAnchored)
                ? text.startsWith(prefix.text)
                : search(text).exists();
    }

    /** The UTF-16 start and end of the first match from an offset and then of each group, -1 if unmatched; or null. */
    public int @Nullable [] find(String text, int fromOffset) {
        Search search = search(text);
        return search.find(fromOffset, true) ? search.spans : null;
    }

    /** A search that can find one match after another. */
    public Search search(String text) {
        return new Search(this, text);
    }

    /** The names of its traits, as {@code regexp -about} lists them. */
    public List<String> traits() {
        Set<Trait> all = EnumSet.copyOf(traits);
        all.addAll(Reach.traitsOf(automata.forward(root).nfa));
        if (prefersShortest()) {
            all.add(Trait.SHORTEST);
        }
        return all.stream().map(trait -> "REG_U" + trait).toList();
    }

    boolean prefersShortest() {
        return root.preference == Node.Preference.SHORTEST;
    }

    /** The automaton that finds where the first match ends. */
    Dfa leftmost() {
        if (leftmost == null) {
            Dfa.Start start = prefersShortest() ? Dfa.Start.LEFTMOST_SHORTEST : Dfa.Start.LEFTMOST_LONGEST;
            leftmost = new Dfa(automata.nfa(root, false), start, automata);
        }
        return leftmost;
    }

    /** The automaton that finds every offset at which a lookahead holds. */
    Dfa everywhere(int lookahead) {
        Dfa dfa = everywhere[lookahead];
        if (dfa == null) {
            dfa = new Dfa(automata.nfa(lookaheads.get(lookahead), true), Dfa.Start.ANYWHERE, automata);
            everywhere[lookahead] = dfa;
        }
        return dfa;
    }

    @Override
    public long ownBytes() {
        return treeBytes + automata.bytes();
    }
}
