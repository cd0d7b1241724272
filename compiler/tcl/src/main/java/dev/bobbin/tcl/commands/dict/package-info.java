/** The subcommands of {@code dict} that work on values. */
@NullMarked
package dev.bobbin.tcl.commands.dict;

import org.jspecify.annotations.NullMarked;
