/** Tree to bytecode. */
@NullMarked
package dev.bobbin.tclweb.codegen;

import org.jspecify.annotations.NullMarked;
