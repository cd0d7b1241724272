package dev.bobbin.tcl.commands.oo;

import static java.util.Objects.requireNonNull;

import dev.bobbin.tcl.runtime.CommandEntry;
import dev.bobbin.tcl.runtime.Ensemble;
import dev.bobbin.tcl.runtime.Families;
import dev.bobbin.tcl.runtime.Interp;
import dev.bobbin.tcl.runtime.Namespace;
import dev.bobbin.tcl.value.Value;

/** Puts the commands, classes and variables of {@code ::oo} where Tcl has them. */
final class Layout {
    private static final String SHARED_DEFINITIONS = "deletemethod export forward method renamemethod unexport";

    private final Interp in;
    private final Foundation system;

    private Layout(Interp in, Foundation system) {
        this.in = in;
        this.system = system;
    }

    static void build(Interp in, Namespace home) {
        new Layout(in, in.state(Foundation.class, owner -> new Foundation(owner, home))).build();
    }

    private void build() {
        Namespace home = system.home;
        home.exports.add("[a-z]*");
        in.variables.scopes.inNamespace(home, "version").value = Value.of(in.isTcl9() ? "1.3" : "1.1.0");
        in.variables.scopes.inNamespace(home, "patchlevel").value = Value.of(in.isTcl9() ? "1.3.0" : "1.1.0");
        ObjectMethods.install(system.root);
        ClassMethods.install(system.classOfClasses);

        in.namespaces.define(in, system.helpers, "next", new Next(false));
        in.namespaces.define(in, system.helpers, "nextto", new Next(true));
        in.namespaces.define(in, system.helpers, "self", new Self());
        define(system.additionsTo(system.helpers), "callback classvariable link myclass mymethod", Helpers::find);

        Families.Family ofClass = name -> new DefineCommands(name, true);
        Families.Family ofObject = name -> new DefineCommands(name, false);
        define(system.classDefinitions, SHARED_DEFINITIONS + " constructor destructor self", ofClass);
        define(system.objectDefinitions, "class " + SHARED_DEFINITIONS, ofObject);
        define(
                system.additionsTo(system.classDefinitions),
                "classmethod definitionnamespace initialise initialize private",
                ofClass);
        define(system.additionsTo(system.objectDefinitions), in.isTcl9() ? "private self" : "private", ofObject);
        system.classDefinitions.unknownHandler = Value.of("::oo::UnknownDefinition");
        system.objectDefinitions.unknownHandler = system.classDefinitions.unknownHandler;
        define(home, "UnknownDefinition define objdefine", Defining::find);
        in.namespaces.define(in, home, "copy", Copying::copy);

        ensemble(
                "InfoObject",
                "call class definition filters forward isa methods methodtype mixins namespace variables vars",
                "creationid properties",
                InfoObject::new);
        ensemble(
                "InfoClass",
                "call constructor definition destructor filters forward instances methods methodtype mixins"
                        + " subclasses superclasses variables",
                "definitionnamespace properties",
                InfoClass::new);

        TclClass slot = Slots.install(system);
        Metaclasses.install(system, slot);
    }

    private void define(Namespace home, String names, Families.Family family) {
        for (String name : names.split(" ", -1)) {
            in.namespaces.define(in, home, name, family.find(name));
        }
    }

    private void ensemble(String name, String names, String additions, Families.Family family) {
        Namespace members = in.namespaces.createChild(system.home, name);
        define(members, names, family);
        define(system.additionsTo(members), additions, family);
        Ensemble ensemble = new Ensemble(members);
        for (String member : (names + " " + additions).split(" ", -1)) {
            CommandEntry entry = requireNonNull(in.namespaces.findCommand(members, member));
            entry.builtin = entry.fullName();
            ensemble.map = ensemble.map.with(member, Value.of(entry.builtin));
        }
        ensemble.entry = in.namespaces.define(in, system.home, name, ensemble);
        ensemble.entry.builtin = ensemble.entry.fullName();
    }
}
