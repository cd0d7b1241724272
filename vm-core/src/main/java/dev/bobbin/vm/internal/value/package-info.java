/** How values are stored, and what the core's instructions do with them. Not API. */
@NullMarked
package dev.bobbin.vm.internal.value;

import org.jspecify.annotations.NullMarked;
