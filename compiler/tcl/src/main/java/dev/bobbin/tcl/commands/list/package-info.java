/** The commands that make, cut, search and sort lists. */
@NullMarked
package dev.bobbin.tcl.commands.list;

import org.jspecify.annotations.NullMarked;
