package dev.bobbin.tcl.regex;

import java.util.SplittableRandom;

/** Makes random patterns and texts over a few characters, so that many match. */
record Patterns(SplittableRandom random) {
    private static final String ATOMS = "a a a b b c . . [ab] [^a] \\w \\W \\s A \\n é [b-é]";
    private static final String CONSTRAINTS = "^ $ \\m \\M \\y \\Y \\A \\Z";
    private static final String QUANTIFIERS =
            "* * + + ? ? *? +? ?? {2} {1} {0} {0,2} {1,2} {2,} {1,1} {1,1}? {0,2}? {2,3}? {2}?";
    private static final String SYMBOLS =
            "a b 1 0 8 , - ( ( ) ) (?: (?= (?! (?# [ [ [^ ] ] { { } {1 {2,1} {256} * + ? | ^ $ . # \t \\n"
                    + " \\ \\( \\) \\{ \\} \\1 \\2 \\12 \\0 \\d \\W \\x4 \\u \\c \\e \\a"
                    + " \\q \\y \\A \\< [: :] [. .] [= =] [:alpha:] [.tab.] [[:<:]]";

    String pick(String choices) {
        String[] words = choices.split(" ", -1);
        return words[random.nextInt(words.length)];
    }

    String text(int longest) {
        StringBuilder text = new StringBuilder();
        for (int i = random.nextInt(longest + 1); i > 0; i--) {
            text.append("aaaaabbbc A\né".charAt(random.nextInt(13)));
        }
        return text.toString();
    }

    /** Pieces of syntax in no order. */
    String jumble() {
        StringBuilder pattern = new StringBuilder(pick("    (?b) (?e) (?x) (?bx) (?q) (?i ***: ***="));
        for (int i = random.nextInt(7); i > 0; i--) {
            pattern.append(pick(SYMBOLS));
        }
        return pattern.toString();
    }

    /** Back references keep clear of the two faults of tclsh that docs/tcl-differences.md lists. */
    String pattern(boolean hasBackReferences) {
        String options = pick("      (?i) (?n) (?p) (?w)");
        return hasBackReferences
                ? options + "(" + pick("a . a+ .+? [ab]+") + branch(0, "") + ")" + pick("  + {1,2}")
                        + branch(2, " \\1 \\1 \\1 \\1 \\1 \\1").replace("){2", "){1")
                : options + choice(2 + random.nextInt(2), "");
    }

    private String choice(int depth, String moreAtoms) {
        return branch(depth, moreAtoms) + (random.nextInt(4) == 0 ? "|" + choice(depth, moreAtoms) : "");
    }

    private String branch(int depth, String moreAtoms) {
        StringBuilder branch = new StringBuilder();
        for (int i = random.nextInt(12) == 0 ? 0 : 1 + random.nextInt(3); i > 0; i--) {
            int kind = random.nextInt(depth == 0 ? 11 : 20);
            if (kind == 0) {
                branch.append(pick(CONSTRAINTS));
            } else if (kind == 19) {
                branch.append(pick("(?= (?!")).append(choice(depth - 1, "")).append(')');
            } else {
                branch.append(
                        kind < 11 ? pick(ATOMS + moreAtoms) : pick("( ( ( (?:") + choice(depth - 1, moreAtoms) + ")");
                branch.append(random.nextBoolean() ? pick(QUANTIFIERS) : "");
            }
        }
        return branch.toString();
    }
}
