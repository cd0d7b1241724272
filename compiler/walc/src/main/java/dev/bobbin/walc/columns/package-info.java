/** Evaluation over columns: bytecode becomes a list of steps, each a loop over a block of rows. */
@NullMarked
package dev.bobbin.walc.columns;

import org.jspecify.annotations.NullMarked;
