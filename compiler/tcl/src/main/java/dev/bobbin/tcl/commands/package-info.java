/** The built-in commands, by family. {@link dev.bobbin.tcl.commands.Builtins} lists them. */
@NullMarked
package dev.bobbin.tcl.commands;

import org.jspecify.annotations.NullMarked;
