/** An interpreter's state, and the handlers that run compiled Tcl on the core's loop. */
@NullMarked
package dev.bobbin.tcl.runtime;

import org.jspecify.annotations.NullMarked;
