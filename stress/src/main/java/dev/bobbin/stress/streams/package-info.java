/** Raw streams of any size, from every source. */
@NullMarked
package dev.bobbin.stress.streams;

import org.jspecify.annotations.NullMarked;
