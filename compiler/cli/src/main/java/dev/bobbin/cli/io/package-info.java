/** Files, standard streams, and how a command fails. */
@NullMarked
package dev.bobbin.cli.io;

import org.jspecify.annotations.NullMarked;
