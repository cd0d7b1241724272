/** The compiler's passes, one to a file, over nodes that Froth programs see as maps. */
@NullMarked
package dev.bobbin.froth.analysis;

import org.jspecify.annotations.NullMarked;
