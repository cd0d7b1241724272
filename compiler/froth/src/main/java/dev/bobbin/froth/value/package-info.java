/** Froth's values, besides ints ({@code Long}), strings ({@code Symbol}) and terms. None is walked by recursion. */
@NullMarked
package dev.bobbin.froth.value;

import org.jspecify.annotations.NullMarked;
