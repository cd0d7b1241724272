/** Random programs, and a naive evaluator to hold the VM against. Nothing here needs a test framework. */
@NullMarked
package dev.bobbin.backend.generated;

import org.jspecify.annotations.NullMarked;
