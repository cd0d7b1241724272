/** How a language adds its own instructions and rules to the core. */
@NullMarked
package dev.bobbin.vm.dialect;

import org.jspecify.annotations.NullMarked;
