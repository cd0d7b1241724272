/** Evaluation outside the VM's loop, with the VM's results and errors. */
@NullMarked
package dev.bobbin.walc.runtime;

import org.jspecify.annotations.NullMarked;
