/** Traces and profiles, for the command line. It is not exported, and a plain run loads none of it. */
@NullMarked
package dev.bobbin.vm.watch;

import org.jspecify.annotations.NullMarked;
