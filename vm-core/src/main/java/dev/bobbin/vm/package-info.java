/** What an embedder needs: a shared {@link Program}, a {@link Vm} per thread, limits, host functions and errors. */
@NullMarked
package dev.bobbin.vm;

import org.jspecify.annotations.NullMarked;
