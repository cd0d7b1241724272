/** Tcl's regular expressions: a parser, automata that find a match, and a dissector that finds its groups. */
@NullMarked
package dev.bobbin.tcl.regex;

import org.jspecify.annotations.NullMarked;
