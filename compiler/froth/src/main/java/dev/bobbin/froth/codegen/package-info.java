/** The last pass: runs a function's nodes on a stack of descriptions of values, and emits only what is left to do. */
@NullMarked
package dev.bobbin.froth.codegen;

import org.jspecify.annotations.NullMarked;
