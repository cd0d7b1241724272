package dev.bobbin.tcl.commands.oo;

import dev.bobbin.tcl.runtime.Namespace;
import dev.bobbin.tcl.runtime.Variable;
import dev.bobbin.tcl.value.Ambient;
import dev.bobbin.vm.Sized;
import java.util.Arrays;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** One object's variables for one list of declarations, so that a call finds them without their names. */
final class Fields implements Sized {
    /** How many lists an object remembers. It only has more in a very deep hierarchy, or as they are redefined. */
    private static final int MOST = 16;

    private final Declared declared;
    private final @Nullable Variable[] variables;
    private @Nullable Fields next;

    private Fields(Declared declared, @Nullable Fields next) {
        int count = declared.names().size();
        Ambient.charge(count, (long) Long.BYTES * count);
        this.declared = declared;
        this.variables = new Variable[count];
        this.next = next;
    }

    @SuppressWarnings("ReferenceEquality")
    static Fields of(TclObject object, Declared declared) {
        int count = 0;
        for (Fields known = object.fields; known != null; known = known.next) {
            if (known.declared == declared) {
                return known;
            } else if (++count == MOST) {
                known.next = null;
            }
        }
        object.fields = new Fields(declared, object.fields);
        return object.fields;
    }

    Variable variable(int position, TclObject object) {
        Variable variable = variables[position];
        if (variable == null) {
            variable = object.system.in.variables.scopes.inNamespace(object.namespace, declared.storedName(position));
            variable.isDeclared = true;
            Namespace.pin(variable);
            variables[position] = variable;
        }
        return variable;
    }

    @Override
    public long ownBytes() {
        return 48 + (long) Long.BYTES * variables.length;
    }

    @Override
    public void forEachPart(Consumer<@Nullable Object> visitor) {
        visitor.accept(declared);
        visitor.accept(next);
        Arrays.asList(variables).forEach(visitor);
    }
}
