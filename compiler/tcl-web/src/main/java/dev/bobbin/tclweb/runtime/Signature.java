package dev.bobbin.tclweb.runtime;

import dev.bobbin.tcl.value.TclError;
import dev.bobbin.tcl.value.TclList;
import dev.bobbin.tcl.value.Value;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * The parameters of a procedure.
 *
 * @param defaults those of the last parameters, not counting {@code args}
 * @param hasRest whether the last parameter is {@code args}, which takes a list of all that are left
 */
public record Signature(List<String> names, List<String> defaults, boolean hasRest) {
    /**
     * Reads parameters, each a name or a list of a name and its default.
     *
     * @throws TclError if they are malformed
     */
    public static Signature of(List<Value> parameters) {
        Set<String> names = new LinkedHashSet<>();
        List<String> defaults = new ArrayList<>();
        boolean hasRest = false;
        for (Value parameter : parameters) {
            TclList fields = parameter.asList();
            if (fields.isEmpty() || fields.size() > 2) {
                throw new TclError("a parameter is a name or {name default}, not '" + parameter + "'");
            }
            String name = fields.get(0).text();
            if (!names.add(name)) {
                throw new TclError("there are two parameters called '" + name + "'");
            }
            hasRest = name.equals("args") && fields.size() == 1 && names.size() == parameters.size();
            if (fields.size() == 2) {
                defaults.add(fields.get(1).text());
            } else if (!defaults.isEmpty() && !hasRest) {
                throw new TclError("'" + name + "' needs a default, since a parameter before it has one");
            }
        }
        return new Signature(List.copyOf(names), List.copyOf(defaults), hasRest);
    }

    /** Whether a call may give that many arguments. */
    public boolean takes(int count) {
        return count >= required() && (hasRest || count <= names.size());
    }

    /** The parameters, as a usage message shows them. */
    public String usage() {
        List<String> shown = new ArrayList<>();
        for (int i = 0; i < names.size(); i++) {
            shown.add(i < required() ? names.get(i) : i < named() ? "?" + names.get(i) + "?" : "?arg ...?");
        }
        return String.join(" ", shown);
    }

    /** How many parameters take one argument each. */
    int named() {
        return names.size() - (hasRest ? 1 : 0);
    }

    int required() {
        return named() - defaults.size();
    }
}
