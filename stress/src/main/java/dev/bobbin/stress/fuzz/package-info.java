/** Coverage-guided fuzzing, with Jazzer, of everything that reads untrusted input. */
@NullMarked
package dev.bobbin.stress.fuzz;

import org.jspecify.annotations.NullMarked;
