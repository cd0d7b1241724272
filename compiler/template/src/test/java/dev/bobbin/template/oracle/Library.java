package dev.bobbin.template.oracle;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;

/** ST4 or Bobbin, behind types that belong to neither. */
public interface Library {
    /** Renders a case whose files lie in {@code folder}. */
    Outcome render(Case what, Path folder, Map<String, Object> data, Route route);

    /** How a group gets from its text to the render. Each step is given an {@code STGroup}. */
    interface Route {
        /** Renders a template case as {@code new ST(group, body)}. */
        Route UNNAMED = new Route() {};

        /** Defines a template case in its group first. */
        Route NAMED = new Route() {};

        default void beforeLoading(Object group) {}

        default Object afterLoading(Object group) throws IOException {
            return group;
        }
    }
}
