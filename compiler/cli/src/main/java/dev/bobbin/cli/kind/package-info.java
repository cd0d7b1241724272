/** One class for each kind of file that the commands take. */
@NullMarked
package dev.bobbin.cli.kind;

import org.jspecify.annotations.NullMarked;
