package dev.bobbin.tcl.regex;

/** What {@code regexp -about} says of a pattern, under Tcl's names and in its order. */
enum Trait {
    BACKREF,
    LOOKAHEAD,
    BOUNDS,
    BRACES,
    BSALNUM,
    PBOTCH,
    BBS,
    NONPOSIX,
    UNSPEC,
    UNPORT,
    LOCALE,
    EMPTYMATCH,
    IMPOSSIBLE,
    SHORTEST
}
