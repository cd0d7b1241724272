/** Reads templates and groups into trees. */
@NullMarked
package dev.bobbin.template.syntax;

import org.jspecify.annotations.NullMarked;
