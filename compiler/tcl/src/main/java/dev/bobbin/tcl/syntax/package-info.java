/** Reads Tcl's scripts and expressions. Every offset is into the whole text that they stand in. */
@NullMarked
package dev.bobbin.tcl.syntax;

import org.jspecify.annotations.NullMarked;
