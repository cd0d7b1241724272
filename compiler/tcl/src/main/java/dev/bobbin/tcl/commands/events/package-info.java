/** Traces, coroutines, aliases and the event loop. */
@NullMarked
package dev.bobbin.tcl.commands.events;

import org.jspecify.annotations.NullMarked;
