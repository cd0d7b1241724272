/** The regression gate: how a suite is declared, measured, judged and reported. It knows no suite. */
@NullMarked
package dev.bobbin.jmh.gate;

import org.jspecify.annotations.NullMarked;
