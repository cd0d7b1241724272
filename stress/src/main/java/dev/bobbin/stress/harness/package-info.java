/** Runs each scenario in a JVM of its own, and reports on them all. */
@NullMarked
package dev.bobbin.stress.harness;

import org.jspecify.annotations.NullMarked;
