/** The prompt, on a terminal or a pipe. */
@NullMarked
package dev.bobbin.cli.repl;

import org.jspecify.annotations.NullMarked;
