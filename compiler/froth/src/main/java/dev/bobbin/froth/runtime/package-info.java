/** Runs Froth on the core's loop: the evaluator, the handlers of compiled code, the operators and the library. */
@NullMarked
package dev.bobbin.froth.runtime;

import org.jspecify.annotations.NullMarked;
