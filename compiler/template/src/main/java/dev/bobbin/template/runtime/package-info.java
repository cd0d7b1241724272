/** Renders templates on the core's loop: the dialect's handlers and the state that they share. */
@NullMarked
package dev.bobbin.template.runtime;

import org.jspecify.annotations.NullMarked;
