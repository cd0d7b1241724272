/** TCL-Web for embedders: start from {@link dev.bobbin.tclweb.App}. */
@NullMarked
package dev.bobbin.tclweb;

import org.jspecify.annotations.NullMarked;
