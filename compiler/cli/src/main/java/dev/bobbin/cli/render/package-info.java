/** What {@code render} needs beside the templates: their data, and the choice of one. */
@NullMarked
package dev.bobbin.cli.render;

import org.jspecify.annotations.NullMarked;
