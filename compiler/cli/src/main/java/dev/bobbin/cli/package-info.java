/** The {@code bobbin} command. Nothing here or below is API. */
@NullMarked
package dev.bobbin.cli;

import org.jspecify.annotations.NullMarked;
