/** Many tabs on one TCL-Web server. */
@NullMarked
package dev.bobbin.stress.web;

import org.jspecify.annotations.NullMarked;
