package dev.bobbin.cli.render;

import dev.bobbin.vm.Position;
import org.jspecify.annotations.Nullable;

/**
 * A value for the template.
 *
 * @param position where the data names it, or null if the command line does
 */
public record Attribute(
        String name, @Nullable Object value, @Nullable Position position) {}
