/** The {@code clock} command, on the Gregorian calendar and in English. */
@NullMarked
package dev.bobbin.tcl.commands.clock;

import org.jspecify.annotations.NullMarked;
