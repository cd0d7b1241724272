/** The TBCX container: one lossless model of Bobbin's files and Tcl's, and its mapping to modules. Not API. */
@NullMarked
package dev.bobbin.vm.internal.container;

import org.jspecify.annotations.NullMarked;
