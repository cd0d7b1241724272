package dev.bobbin.tcl.commands.system;

import dev.bobbin.tcl.runtime.Interp;
import dev.bobbin.tcl.runtime.Variable;
import dev.bobbin.tcl.value.Ambient;
import dev.bobbin.tcl.value.IntValue;
import dev.bobbin.tcl.value.TclError;
import dev.bobbin.tcl.value.Value;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Makes {@code tcl_precision} set how many digits a double is shown with. */
public final class Precision implements Variable.Trace {
    private static final String NAME = "tcl_precision";
    private static final int MOST_DIGITS = 17;

    private Precision() {}

    /** Defines the variable, which Tcl 9 no longer has. */
    public static void install(Interp in) {
        if (!in.isTcl9()) {
            Variable variable = variable(in);
            variable.value = Value.of(0);
            variable.traces = List.of(new Precision());
        }
    }

    private static Variable variable(Interp in) {
        return in.variables.scopes.inNamespace(in.namespaces.global, NAME);
    }

    @Override
    public void fire(Interp in, Variable.Access access, String name, @Nullable String key) {
        Variable variable = variable(in);
        Value given = variable.value;
        if (access == Variable.Access.UNSET) {
            variable.addTrace(this);
        } else if (access != Variable.Access.WRITE) {
            variable.value = Value.of(Ambient.precision());
        } else if (given != null
                && given.number() instanceof IntValue digits
                && digits.value >= 0
                && digits.value <= MOST_DIGITS) {
            Ambient.setPrecision((int) digits.value);
        } else {
            throw new TclError("improper value for precision");
        }
    }
}
