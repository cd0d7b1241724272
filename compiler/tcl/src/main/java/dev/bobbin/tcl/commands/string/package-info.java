/** The ensembles {@code string} and {@code tcl::prefix}. */
@NullMarked
package dev.bobbin.tcl.commands.string;

import org.jspecify.annotations.NullMarked;
