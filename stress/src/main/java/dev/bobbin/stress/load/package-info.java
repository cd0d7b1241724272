/** Many threads, many programs and many runs. */
@NullMarked
package dev.bobbin.stress.load;

import org.jspecify.annotations.NullMarked;
