/** The dispatch loop, and everything that it leaves out of line: calls, unwinding, dialects and limits. Not API. */
@NullMarked
package dev.bobbin.vm.internal.run;

import org.jspecify.annotations.NullMarked;
