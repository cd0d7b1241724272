package dev.bobbin.template.misc;

import dev.bobbin.template.InstanceScope;
import dev.bobbin.template.compiler.STException;

/** An attribute is declared nowhere in a scope. */
public class STNoSuchAttributeException extends STException {
    private static final long serialVersionUID = 1L;

    /** Where it was sought. */
    public transient InstanceScope scope;

    /** The attribute. */
    public String name;

    /** One for a name. */
    public STNoSuchAttributeException(String name, InstanceScope scope) {
        this.name = name;
        this.scope = scope;
    }

    @Override
    public String getMessage() {
        return "from template " + scope.st.getName() + " no attribute " + name + " is visible";
    }
}
