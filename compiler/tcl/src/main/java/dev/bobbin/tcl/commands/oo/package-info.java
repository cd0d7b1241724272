/** TclOO: classes, objects and their methods. */
@NullMarked
package dev.bobbin.tcl.commands.oo;

import org.jspecify.annotations.NullMarked;
