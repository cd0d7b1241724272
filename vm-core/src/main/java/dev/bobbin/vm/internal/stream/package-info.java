/** Checks and runs raw Walc streams in one pass, however long they are. Not API. */
@NullMarked
package dev.bobbin.vm.internal.stream;

import org.jspecify.annotations.NullMarked;
