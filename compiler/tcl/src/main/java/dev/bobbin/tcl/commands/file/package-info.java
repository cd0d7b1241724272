/** The commands on files, folders and their names. */
@NullMarked
package dev.bobbin.tcl.commands.file;

import org.jspecify.annotations.NullMarked;
