/** The tasks and engines of the Froth suite. */
@NullMarked
package dev.bobbin.jmh.froth;

import org.jspecify.annotations.NullMarked;
