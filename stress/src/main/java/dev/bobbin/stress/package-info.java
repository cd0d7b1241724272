/** The stress suite, which {@code ./bobbin stress} runs. */
@NullMarked
package dev.bobbin.stress;

import org.jspecify.annotations.NullMarked;
