/** Control flow, variables and procedures. */
@NullMarked
package dev.bobbin.tcl.commands.core;

import org.jspecify.annotations.NullMarked;
