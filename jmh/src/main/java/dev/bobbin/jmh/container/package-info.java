/** Large programs, compiled from source and loaded from their files. */
@NullMarked
package dev.bobbin.jmh.container;

import org.jspecify.annotations.NullMarked;
