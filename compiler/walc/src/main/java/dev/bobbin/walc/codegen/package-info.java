/** From a formula to bytecode or a raw stream. */
@NullMarked
package dev.bobbin.walc.codegen;

import org.jspecify.annotations.NullMarked;
