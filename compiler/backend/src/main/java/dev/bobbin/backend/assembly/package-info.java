/** The parser of assembly text. Not exported. */
@NullMarked
package dev.bobbin.backend.assembly;

import org.jspecify.annotations.NullMarked;
