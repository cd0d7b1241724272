/** The {@code namespace} command. */
@NullMarked
package dev.bobbin.tcl.commands.namespaces;

import org.jspecify.annotations.NullMarked;
