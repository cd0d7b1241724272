/** Turns the tree of a template into bytecode of the template dialect. */
@NullMarked
package dev.bobbin.template.codegen;

import org.jspecify.annotations.NullMarked;
