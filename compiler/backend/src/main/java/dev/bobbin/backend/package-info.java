/** Reads {@link Source} text, and turns a front end's instructions into a module with an {@link Emitter}. */
@NullMarked
package dev.bobbin.backend;

import org.jspecify.annotations.NullMarked;
