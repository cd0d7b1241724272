/** The operators and functions of {@code expr}, on values. */
@NullMarked
package dev.bobbin.tcl.math;

import org.jspecify.annotations.NullMarked;
