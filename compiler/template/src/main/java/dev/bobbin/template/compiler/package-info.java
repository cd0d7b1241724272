/** Compiled templates, as in {@code org.stringtemplate.v4.compiler}. */
@NullMarked
package dev.bobbin.template.compiler;

import org.jspecify.annotations.NullMarked;
