package dev.bobbin.template;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Locale;

/** A handle on rendering, which a {@link ModelAdaptor} is given. The work itself is done by Bobbin's VM. Immutable. */
public class Interpreter {
    private final STGroup group;
    private final Locale locale;

    /** One that reports to a group's listener. Debug events are left out, so {@code debug} has no effect. */
    public Interpreter(STGroup group, boolean debug) {
        this(group, Locale.getDefault(), debug);
    }

    /** One with a locale for renderers. */
    public Interpreter(STGroup group, Locale locale, boolean debug) {
        this.group = group;
        this.locale = locale;
    }

    /** The names of the templates in a scope, outermost first, with a space between them. */
    public static String getEnclosingInstanceStackString(InstanceScope scope) {
        Deque<String> names = new ArrayDeque<>();
        for (InstanceScope level = scope; level != null; level = level.parent) {
            names.push(String.valueOf(level.st.getName()));
        }
        return String.join(" ", names);
    }

    /** Writes the instance of a scope as an outermost one, and gives the count of characters. */
    public int exec(STWriter out, InstanceScope scope) {
        return scope.st.write(out, locale, group.getListener());
    }
}
