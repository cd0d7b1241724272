/** Error messages, model adaptors and utilities, as in {@code org.stringtemplate.v4.misc}. */
@NullMarked
package dev.bobbin.template.misc;

import org.jspecify.annotations.NullMarked;
