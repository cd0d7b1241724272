/** Reads Froth into terms, which are also values. */
@NullMarked
package dev.bobbin.froth.syntax;

import org.jspecify.annotations.NullMarked;
