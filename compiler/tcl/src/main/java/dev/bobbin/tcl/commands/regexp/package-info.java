/** The commands {@code regexp} and {@code regsub}. */
@NullMarked
package dev.bobbin.tcl.commands.regexp;

import org.jspecify.annotations.NullMarked;
