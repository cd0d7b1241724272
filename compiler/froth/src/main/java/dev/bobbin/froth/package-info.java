/** Embeds Froth. Start with {@link dev.bobbin.froth.Froth}. */
@NullMarked
package dev.bobbin.froth;

import org.jspecify.annotations.NullMarked;
