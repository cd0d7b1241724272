/** The commands and their options. */
@NullMarked
package dev.bobbin.cli.command;

import org.jspecify.annotations.NullMarked;
