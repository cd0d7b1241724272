/**
 * Compiles scripts: control flow, arithmetic and a procedure's variables to the core, and the rest to the Tcl dialect.
 */
@NullMarked
package dev.bobbin.tcl.codegen;

import org.jspecify.annotations.NullMarked;
