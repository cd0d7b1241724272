package dev.bobbin.walc.columns;

/** What the planner has on its stack or in a variable. */
sealed interface Value permits Scalar, Rows {}
