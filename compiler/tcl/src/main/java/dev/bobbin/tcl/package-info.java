/** Tcl for embedders: start from {@link dev.bobbin.tcl.Tcl}. */
@NullMarked
package dev.bobbin.tcl;

import org.jspecify.annotations.NullMarked;
