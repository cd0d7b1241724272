/** Scripts that are compiled ahead of time, with the bodies in them, and how those are found again. */
@NullMarked
package dev.bobbin.tcl.saved;

import org.jspecify.annotations.NullMarked;
