/** The commands on channels and encodings. */
@NullMarked
package dev.bobbin.tcl.commands.channel;

import org.jspecify.annotations.NullMarked;
