/** The {@code tbcx} package, which saves and loads compiled scripts. */
@NullMarked
package dev.bobbin.tcl.commands.tbcx;

import org.jspecify.annotations.NullMarked;
