/** A TCL-Web app that is driven with no browser. */
@NullMarked
package dev.bobbin.jmh.web;

import org.jspecify.annotations.NullMarked;
