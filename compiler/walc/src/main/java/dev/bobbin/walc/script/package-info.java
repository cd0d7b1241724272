/** Walc as a {@code javax.script} engine. */
@NullMarked
package dev.bobbin.walc.script;

import org.jspecify.annotations.NullMarked;
