/** Compression and checksums. */
@NullMarked
package dev.bobbin.tcl.commands.zlib;

import org.jspecify.annotations.NullMarked;
