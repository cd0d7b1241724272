/** The commands {@code format} and {@code scan}. */
@NullMarked
package dev.bobbin.tcl.commands.format;

import org.jspecify.annotations.NullMarked;
