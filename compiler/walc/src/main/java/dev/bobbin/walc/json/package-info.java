/** The JSON form of a tree. */
@NullMarked
package dev.bobbin.walc.json;

import org.jspecify.annotations.NullMarked;
