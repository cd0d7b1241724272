/** Turns verified stack code into the private form that is executed, off the heap. Not API. */
@NullMarked
package dev.bobbin.vm.internal.link;

import org.jspecify.annotations.NullMarked;
