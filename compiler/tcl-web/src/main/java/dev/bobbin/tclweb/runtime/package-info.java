/** The dialect, and the state of one tab. */
@NullMarked
package dev.bobbin.tclweb.runtime;

import org.jspecify.annotations.NullMarked;
