/** Raw Walc streams, and the engines that run them. */
@NullMarked
package dev.bobbin.jmh.stream;

import org.jspecify.annotations.NullMarked;
