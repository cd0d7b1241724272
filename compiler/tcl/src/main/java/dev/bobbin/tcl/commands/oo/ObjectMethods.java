package dev.bobbin.tcl.commands.oo;

import static java.util.Objects.requireNonNull;

import dev.bobbin.tcl.commands.core.ControlCommands;
import dev.bobbin.tcl.runtime.CallFrame;
import dev.bobbin.tcl.runtime.Callback;
import dev.bobbin.tcl.runtime.Interp;
import dev.bobbin.tcl.runtime.Names;
import dev.bobbin.tcl.runtime.Namespace;
import dev.bobbin.tcl.runtime.Variable;
import dev.bobbin.tcl.runtime.Variables;
import dev.bobbin.tcl.value.Completion;
import dev.bobbin.tcl.value.TclError;
import dev.bobbin.tcl.value.Text;
import dev.bobbin.tcl.value.Value;
import java.util.List;
import java.util.Set;

/** The methods of {@code oo::object}. */
final class ObjectMethods {
    private ObjectMethods() {}

    /** Deletes an object once its destructors have ended, however they have. */
    private static final class Destroyed extends Callback {
        private final TclObject object;

        Destroyed(TclObject object) {
            this.object = object;
        }

        @Override
        protected Value succeed(Interp in, Value result) {
            object.destroy(in);
            return result;
        }

        @Override
        protected Value fail(Interp in, Completion completion) {
            object.destroy(in);
            throw completion;
        }
    }

    static void install(TclClass root) {
        root.defineCore("destroy", ObjectMethods::destroy);
        root.defineCore("eval", ObjectMethods::eval).scope = Method.Scope.UNEXPORTED;
        root.defineCore("unknown", ObjectMethods::unknown).scope = Method.Scope.UNEXPORTED;
        root.defineCore("variable", ObjectMethods::variable).scope = Method.Scope.UNEXPORTED;
        root.defineCore("varname", ObjectMethods::varname).scope = Method.Scope.UNEXPORTED;
        root.defineCore("<cloned>", Copying::cloned).kind = Method.SCRIPT;
    }

    private static Value destroy(Interp in, Call call) {
        call.checkCount(0, 0, "");
        Call destructor = Destruction.destructorOf(call.object);
        if (destructor == null) {
            call.object.destroy(in);
            return Text.EMPTY;
        }
        in.then(new Destroyed(call.object));
        return destructor.run(in);
    }

    private static Value eval(Interp in, Call call) {
        call.checkCount(1, -1, "arg ?arg ...?");
        CallFrame frame = new CallFrame(in.frame, call.object.namespace, call.words);
        frame.context = in.isTcl9() ? call : null;
        in.enterLater(frame);
        in.then(new ControlCommands.Noting(
                "in \"" + (call.chain.isOutside ? call.object.name : "my") + " eval\" script"));
        return in.evalLater(ControlCommands.scriptIn(call.words, call.first));
    }

    private static Value unknown(Interp in, Call call) {
        call.checkCount(1, -1, "method ?arg ...?");
        Value name = call.argument(0);
        Set<String> known = MethodNames.of(call.object, call.chain.isOutside);
        if (in.frame.context instanceof Call caller && call.object.hasPrivatesOf(caller.method().declarer)) {
            known.addAll(MethodNames.own(caller.method().declarer, Set.of(Method.Scope.PRIVATE)));
        }
        List<String> names = List.copyOf(known);
        if (names.isEmpty()) {
            throw Errors.lookup(
                    "object \"" + call.object.name + "\" has no " + (call.chain.isOutside ? "visible " : "")
                            + "methods",
                    "METHOD",
                    name);
        }
        int last = names.size() - 1;
        throw Errors.lookup(
                "unknown method \"" + name + "\": must be " + String.join(", ", names.subList(0, last))
                        + (last > 0 ? " or " : "") + names.get(last),
                "METHOD",
                name);
    }

    private static Value variable(Interp in, Call call) {
        for (int i = 0; i < call.count(); i++) {
            String name = call.argument(i).text();
            if (name.contains("::")) {
                throw new TclError(
                        "variable name \"" + name + "\" illegal: must not contain namespace separator",
                        "TCL",
                        "UPVAR",
                        "INVERTED");
            } else if (Names.elementStart(name) >= 0) {
                throw new TclError(
                        "can't define \"" + name + "\": name refers to an element in an array",
                        "TCL",
                        "UPVAR",
                        "LOCAL_ELEMENT");
            }
            link(in, name, call.object.namespace, Declared.storedName(in, call.object, name));
        }
        return Text.EMPTY;
    }

    /** Makes a name of the current frame stand for a variable of a namespace. */
    static void link(Interp in, String name, Namespace home, String storedName) {
        Variable variable = in.variables.scopes.inNamespace(home, storedName).resolved();
        variable.isDeclared = true;
        in.variables.scopes.link(name, variable);
    }

    private static Value varname(Interp in, Call call) {
        call.checkCount(1, 1, "varName");
        String given = call.argument(0).text();
        int open = Names.elementStart(given);
        String name = Declared.storedName(in, call.object, Variables.nameIn(given, open));
        String key = Variables.keyIn(given, open);
        Namespace home = in.namespaces.homeOf(call.object.namespace, name);
        Variable variable = home == null
                ? null
                : in.variables.scopes.inNamespace(home, Names.tail(name)).resolved();
        if (variable == null || (key != null && (variable.value != null || variable.array != null))) {
            throw Errors.lookup(
                    "can't refer to \"" + (given.startsWith("::") ? given : call.object.namespace.qualify(given))
                            + (home == null ? "\": parent namespace doesn't exist" : "\": variable isn't array"),
                    "VARIABLE",
                    call.argument(0));
        } else if (key != null) {
            variable = in.variables.element(variable, name, key, "refer to");
        }
        Variable whole = variable.array != null ? variable.array : variable;
        String fullName = requireNonNull(whole.namespace).qualify(whole.name);
        String element = variable.array == null ? "" : '(' + variable.name + ')';
        variable.tidy();
        return Value.of(fullName + element);
    }
}
