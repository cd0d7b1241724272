/** Tcl's values. Each is a string, is immutable as far as anyone can see, and belongs to one interpreter. */
@NullMarked
package dev.bobbin.tcl.value;

import org.jspecify.annotations.NullMarked;
