package dev.bobbin.template.compiler;

import org.jspecify.annotations.Nullable;

/** A parameter of a template. Change none that a template has. */
public class FormalArgument {
    /** Its name. */
    public String name;

    /** Its place among the template's parameters, from 0. */
    public int index;

    /** Its default if that is a string, a boolean or the empty list; otherwise null. */
    public @Nullable Object defaultValue;

    /** Its default if that is a template; otherwise null. */
    public @Nullable CompiledST compiledDefaultValue;

    /** A parameter with no default. */
    public FormalArgument(String name) {
        this.name = name;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof FormalArgument that
                && name.equals(that.name)
                && defaultText().isEmpty() == that.defaultText().isEmpty();
    }

    @Override
    public int hashCode() {
        return name.hashCode();
    }

    /** The parameter as a group file has it. */
    @Override
    public String toString() {
        return name + defaultText();
    }

    private String defaultText() {
        if (compiledDefaultValue != null) {
            return "={" + compiledDefaultValue.template + "}";
        }
        return defaultValue == null
                ? ""
                : defaultValue instanceof String ? "=\"" + defaultValue + '"' : "=" + defaultValue;
    }
}
