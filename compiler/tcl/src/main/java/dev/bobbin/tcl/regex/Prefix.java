package dev.bobbin.tcl.regex;

/** The characters that every match starts with, which the JVM can look for faster than an automaton reads. */
final class Prefix {
    /** Looking for a string may compare all of it at each offset. */
    private static final int LONGEST = 32;

    final String text;

    /** Whether the pattern asks for nothing else, but perhaps to be at the start. */
    final boolean isWhole;

    Prefix(Node root) {
        StringBuilder found = new StringBuilder();
        isWhole = collect(root, found, root.isAnchored());
        text = found.toString();
    }

    /** Adds what a node starts with, and tells whether that is all of it. */
    private static boolean collect(Node node, StringBuilder found, boolean startsWithAnchor) {
        if (node.kind == Node.Kind.SEQUENCE || node.kind == Node.Kind.GROUP) {
            for (int i = 0; i < node.parts.size(); i++) {
                if (!collect(node.parts.get(i), found, startsWithAnchor && i == 0)) {
                    return false;
                }
            }
            return true;
        } else if (node.chars == null) {
            return startsWithAnchor && node.constraint == Constraint.FIRST_LINE_START;
        }
        int only = node.chars.onlyMember();
        if (only < 0 || only >= Character.MIN_SURROGATE || found.length() == LONGEST) {
            return false;
        }
        found.append((char) only);
        return true;
    }
}
