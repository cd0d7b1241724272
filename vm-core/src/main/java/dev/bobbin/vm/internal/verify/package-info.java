/** Proves, in linear time, that a module is safe to link. Not API. */
@NullMarked
package dev.bobbin.vm.internal.verify;

import org.jspecify.annotations.NullMarked;
