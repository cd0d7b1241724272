/** Compiled files, Bobbin's and Tcl's, and damage to them. */
@NullMarked
package dev.bobbin.stress.containers;

import org.jspecify.annotations.NullMarked;
