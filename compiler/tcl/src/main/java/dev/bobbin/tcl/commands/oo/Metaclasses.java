package dev.bobbin.tcl.commands.oo;

import static java.util.Objects.requireNonNull;

import dev.bobbin.tcl.runtime.Callback;
import dev.bobbin.tcl.runtime.Interp;
import dev.bobbin.tcl.runtime.Namespace;
import dev.bobbin.tcl.runtime.Variable;
import dev.bobbin.tcl.value.Value;
import java.util.List;

/** Tcl 9's {@code oo::abstract}, {@code oo::singleton} and {@code oo::configurable}. */
final class Metaclasses {
    /** The variable in which a singleton class keeps the name of its instance. */
    private static final String INSTANCE = "object";

    private Metaclasses() {}

    /** Remembers the instance of a singleton class, and keeps scripts from destroying or copying it. */
    private static final class Singled extends Callback {
        private final TclObject type;

        Singled(TclObject type) {
            this.type = type;
        }

        @Override
        protected Value succeed(Interp in, Value name) {
            Definitions own = TclObject.require(in, name).definitions();
            own.define("destroy", Method.Scope.PUBLIC, Method.SCRIPT, refusal("destroy"));
            own.define("<cloned>", Method.Scope.UNEXPORTED, Method.SCRIPT, refusal("clone"));
            return in.variables.write(in.variables.scopes.inNamespace(type.namespace, INSTANCE), INSTANCE, null, name);
        }

        private static Method.Action refusal(String verb) {
            return (in, call) -> {
                throw Errors.oo("may not " + verb + " a singleton object", "SINGLETON");
            };
        }
    }

    static void install(Foundation system, TclClass slot) {
        metaclass(system, "abstract", "create", "createWithNamespace", "new");
        metaclass(system, "singleton", "create", "createWithNamespace")
                .define("new", Method.Scope.PUBLIC, Method.SCRIPT, Metaclasses::onlyInstance);
        installConfigurable(system, slot);
    }

    private static TclClass metaclass(Foundation system, String name, String... unexported) {
        TclClass type = requireNonNull(
                system.createAddition(system.classOfClasses, system.additionsTo(system.home), name).asClass);
        type.setSuperclasses(List.of(system.classOfClasses));
        for (String method : unexported) {
            type.setScope(method, Method.Scope.UNEXPORTED);
        }
        return type;
    }

    private static Value onlyInstance(Interp in, Call call) {
        Variable known = call.object.namespace.variables.get(INSTANCE);
        if (known != null && known.value != null && TclObject.find(in, in.namespaces.global, known.value) != null) {
            return known.value;
        }
        in.then(new Singled(call.object));
        return call.runNext(in);
    }

    private static void installConfigurable(Foundation system, TclClass slot) {
        Namespace support = system.in.namespaces.createChild(system.additionsTo(system.home), "configuresupport");
        Slots.serve(system.createAddition(slot, support, "readableproperties"), Slot.READABLE, true);
        Slots.serve(system.createAddition(slot, support, "writableproperties"), Slot.WRITABLE, true);
        Slots.serve(system.createAddition(slot, support, "objreadableproperties"), Slot.READABLE, false);
        Slots.serve(system.createAddition(slot, support, "objwritableproperties"), Slot.WRITABLE, false);

        TclClass mixin = requireNonNull(system.createAddition(system.classOfClasses, support, "configurable").asClass);
        mixin.defineCore("configure", Configuring::configure);
        mixin.classDefinitionNamespace = definitionNamespace(system, support, true);
        mixin.objectDefinitionNamespace = definitionNamespace(system, support, false);

        TclClass metaclass = metaclass(system, "configurable");
        metaclass.classDefinitionNamespace = mixin.classDefinitionNamespace;
        metaclass.setSpecial(Method.CONSTRUCTOR, Method.SCRIPT, (in, call) -> {
            ClassMethods.classOf(call).setMixins(List.of(mixin));
            return call.runNext(in);
        });
    }

    private static Value definitionNamespace(Foundation system, Namespace support, boolean isOfClass) {
        Interp in = system.in;
        Namespace namespace =
                in.namespaces.createChild(support, isOfClass ? "configurableclass" : "configurableobject");
        namespace.path = List.of(isOfClass ? system.classDefinitions : system.objectDefinitions);
        namespace.exports.add("property");
        in.namespaces.define(in, namespace, "property", new PropertyCommand(isOfClass));
        return Value.of(namespace.fullName);
    }
}
