/** Finding and loading packages and modules. */
@NullMarked
package dev.bobbin.tcl.commands.packages;

import org.jspecify.annotations.NullMarked;
