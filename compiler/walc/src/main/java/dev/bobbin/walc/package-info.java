/** Walc for embedders. Start at {@link dev.bobbin.walc.Walc}. */
@NullMarked
package dev.bobbin.walc;

import org.jspecify.annotations.NullMarked;
