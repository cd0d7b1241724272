/** The command {@code binary}. A string of bytes is a string of characters, of which only the low eight bits count. */
@NullMarked
package dev.bobbin.tcl.commands.binary;

import org.jspecify.annotations.NullMarked;
