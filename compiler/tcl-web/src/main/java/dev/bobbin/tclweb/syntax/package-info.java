/** Source to tree. */
@NullMarked
package dev.bobbin.tclweb.syntax;

import org.jspecify.annotations.NullMarked;
