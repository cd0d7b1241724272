/**
 * What the {@code javax.script} engines share. A language extends {@link dev.bobbin.backend.script.EngineFactory} and
 * implements {@link dev.bobbin.backend.script.Evaluator}.
 */
@NullMarked
package dev.bobbin.backend.script;

import org.jspecify.annotations.NullMarked;
