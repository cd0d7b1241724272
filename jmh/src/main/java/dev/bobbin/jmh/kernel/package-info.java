/** The four kernels, for Bobbin and for each peer. */
@NullMarked
package dev.bobbin.jmh.kernel;

import org.jspecify.annotations.NullMarked;
