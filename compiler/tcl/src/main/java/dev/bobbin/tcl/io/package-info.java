/** Channels, encodings and file names, beneath the commands that use them. */
@NullMarked
package dev.bobbin.tcl.io;

import org.jspecify.annotations.NullMarked;
