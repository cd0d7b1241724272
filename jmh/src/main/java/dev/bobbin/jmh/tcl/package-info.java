/** Tcl scripts, and the shells that run them. */
@NullMarked
package dev.bobbin.jmh.tcl;

import org.jspecify.annotations.NullMarked;
