/** Generated programs, and damaged ones. */
@NullMarked
package dev.bobbin.stress.programs;

import org.jspecify.annotations.NullMarked;
