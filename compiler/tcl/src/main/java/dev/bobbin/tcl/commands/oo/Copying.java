package dev.bobbin.tcl.commands.oo;

import static java.util.Objects.requireNonNull;

import dev.bobbin.tcl.runtime.Callback;
import dev.bobbin.tcl.runtime.CommandEntry;
import dev.bobbin.tcl.runtime.HashOrder;
import dev.bobbin.tcl.runtime.Interp;
import dev.bobbin.tcl.runtime.Namespace;
import dev.bobbin.tcl.runtime.Procedure;
import dev.bobbin.tcl.runtime.Variable;
import dev.bobbin.tcl.runtime.Variables;
import dev.bobbin.tcl.value.Completion;
import dev.bobbin.tcl.value.TclError;
import dev.bobbin.tcl.value.TclList;
import dev.bobbin.tcl.value.Text;
import dev.bobbin.tcl.value.Value;
import java.util.LinkedHashMap;
import java.util.Map;

/** The command {@code oo::copy}, and the method {@code <cloned>} that it calls. */
final class Copying {
    private Copying() {}

    /** Gives the name of a copy whose {@code <cloned>} has ended well, and deletes any other. */
    private static final class Cloned extends Callback {
        private final TclObject copy;

        Cloned(TclObject copy) {
            this.copy = copy;
        }

        @Override
        protected Value succeed(Interp in, Value result) {
            return copy.name;
        }

        @Override
        protected Value fail(Interp in, Completion completion) {
            copy.destroy(in);
            throw completion.note("while performing post-copy callback");
        }
    }

    static Value copy(Interp in, Value[] words) {
        TclError.checkCount(words, 1, 3, "sourceName ?targetName? ?targetNamespace?");
        TclObject original = TclObject.require(in, words[1]);
        String name = words.length > 2 && !words[2].isEmpty() ? words[2].text() : null;
        String namespace = words.length > 3 && !words[3].isEmpty() ? words[3].text() : null;
        if (namespace != null && in.namespaces.find(in.frame.namespace, namespace) != null) {
            throw new TclError(namespace + " refers to an existing namespace");
        } else if (original.equals(original.system.classOfClasses.object)) {
            throw Errors.oo("may not clone the class of classes", "CLONING_CLASS");
        }
        TclObject copy = original.system.create(original.type(), name, namespace);
        if (original.own != null) {
            copyDefinitions(original.own, copy.definitions());
        }
        if (original.asClass != null) {
            copyClass(original.asClass, copy.asClass != null ? copy.asClass : copy.becomeClass());
        }
        Value[] call = {copy.name, Value.of("<cloned>"), original.name};
        in.then(new Cloned(copy));
        return copy.send(in, call, false);
    }

    private static void copyDefinitions(Definitions from, Definitions to) {
        for (String name : HashOrder.of(from.methods.keySet())) {
            Method method = requireNonNull(from.methods.get(name));
            if (method.action == null) {
                to.setScope(name, method.scope);
            } else {
                to.define(name, method.scope, method.kind, method.action);
            }
        }
        to.filters = from.filters;
        to.variables = from.variables;
        to.readableProperties = from.readableProperties;
        to.writableProperties = from.writableProperties;
        TclList.payFor(from.mixins.size());
        to.setMixins(from.mixins);
    }

    private static void copyClass(TclClass from, TclClass to) {
        copyDefinitions(from, to);
        TclList.payFor(from.superclasses.size());
        to.setSuperclasses(from.superclasses);
        for (Method special : new Method[] {from.constructor, from.destructor}) {
            if (special != null) {
                to.setSpecial(special.name, special.kind, special.action);
            }
        }
        if (from.classMethods != null) {
            copyDefinitions(from.classMethods, to.classMethods());
        }
        to.classDefinitionNamespace = from.classDefinitionNamespace;
        to.objectDefinitionNamespace = from.objectDefinitionNamespace;
    }

    /** Copies the procedures and the variables of another object's namespace. */
    static Value cloned(Interp in, Call call) {
        call.checkCount(1, 1, "originObject");
        Namespace from = TclObject.require(in, call.argument(0)).namespace;
        Namespace to = call.object.namespace;
        for (String name : HashOrder.of(from.commands.keySet())) {
            CommandEntry entry = from.commands.get(name);
            if (entry != null && entry.original().command instanceof Procedure procedure) {
                Procedure twin = new Procedure(ScriptMethod.parametersOf(procedure), procedure.body);
                twin.entry = in.namespaces.define(in, to, name, twin);
            }
        }
        for (String name : HashOrder.of(from.variables.keySet())) {
            Variable variable = from.variables.get(name);
            if (variable != null && variable.resolved().isDefined()) {
                copyVariable(
                        in,
                        variable.resolved(),
                        in.variables.scopes.inNamespace(to, name).resolved(),
                        name);
            }
        }
        return Text.EMPTY;
    }

    private static void copyVariable(Interp in, Variable from, Variable to, String name) {
        Variables variables = in.variables;
        if (from.elements == null) {
            variables.write(to, name, null, variables.read(from, name, null));
            return;
        } else if (!to.isDefined()) {
            to.elements = new LinkedHashMap<>();
        }
        Map<String, Variable> elements = from.elements;
        for (String key : HashOrder.of(elements.keySet())) {
            Variable element = elements.get(key);
            if (element != null && element.value != null) {
                variables.write(variables.element(to, name, key, "set"), name, key, variables.read(element, name, key));
            }
        }
    }
}
