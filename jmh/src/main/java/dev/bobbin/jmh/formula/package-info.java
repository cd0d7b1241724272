/** The formulas, for Walc and for each peer. */
@NullMarked
package dev.bobbin.jmh.formula;

import org.jspecify.annotations.NullMarked;
