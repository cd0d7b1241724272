/** From text to a formula whose names are resolved. */
@NullMarked
package dev.bobbin.walc.syntax;

import org.jspecify.annotations.NullMarked;
