/** The commands and variables that tell of the process. */
@NullMarked
package dev.bobbin.tcl.commands.system;

import org.jspecify.annotations.NullMarked;
