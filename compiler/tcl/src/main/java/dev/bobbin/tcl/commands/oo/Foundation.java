package dev.bobbin.tcl.commands.oo;

import static java.util.Objects.requireNonNull;

import dev.bobbin.tcl.runtime.Interp;
import dev.bobbin.tcl.runtime.Names;
import dev.bobbin.tcl.runtime.Namespace;
import dev.bobbin.tcl.runtime.Recoverable;
import dev.bobbin.tcl.value.Ambient;
import dev.bobbin.tcl.value.Value;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What all the objects of one interpreter share, and where they are made. */
final class Foundation implements Recoverable {
    /** An object with its namespace, its two commands and their places in tables. */
    private static final int BYTES_PER_OBJECT = 1400;

    private static final int FUEL_PER_OBJECT = 40;

    final Interp in;
    final Namespace home;
    final Namespace helpers;
    final Namespace classDefinitions;
    final Namespace objectDefinitions;
    final TclClass root;
    final TclClass classOfClasses;
    final Destruction destruction = new Destruction();

    /** Moves on when a class that is in use changes, which voids every {@link ChainCache}. */
    long epoch;

    /** Moves on when a limit has ended a run, which ends every filter that was running. */
    int era = 1;

    /** Until a script defines a private method or a class method, no call need look for one. */
    boolean hasPrivateMethods;

    boolean hasClassMethods;

    /** The {@link Namespace#scope} of plain objects, and that of classes. */
    private final Namespace objectScope;

    private final Namespace classScope;
    private long namespaceCount;
    private long objectCount;

    Foundation(Interp in, Namespace home) {
        this.in = in;
        this.home = home;
        this.classDefinitions = in.namespaces.createChild(home, "define");
        this.objectDefinitions = in.namespaces.createChild(home, "objdefine");
        this.helpers = in.namespaces.createChild(home, "Helpers");
        this.objectScope = scope(in, home, List.of(helpers));
        this.classScope = scope(in, home, List.of(helpers, home));
        this.root = allocate(home, "object", freshNamespace(), classScope).becomeClass();
        this.classOfClasses =
                allocate(home, "class", freshNamespace(), classScope).becomeClass();
        classOfClasses.setSuperclasses(List.of(root));
        root.object.setType(classOfClasses);
        classOfClasses.object.setType(classOfClasses);
        root.objectDefinitionNamespace = Value.of(objectDefinitions.fullName);
        classOfClasses.classDefinitionNamespace = Value.of(classDefinitions.fullName);
    }

    private static Namespace scope(Interp in, Namespace home, List<Namespace> path) {
        Namespace scope = new Namespace("Obj", home);
        scope.path = path;
        in.namespaces.define(in, scope, "my", new My(null));
        return scope;
    }

    @Override
    public void recover(Interp interrupted) {
        era++;
    }

    /** Where Tcl 9's additions to a namespace go. */
    Namespace additionsTo(Namespace namespace) {
        return in.isTcl9() ? namespace : in.namespaces.reserveOf(namespace);
    }

    /**
     * Makes an object, and runs no constructor.
     *
     * @param name relative to the current namespace; null for that of its own namespace
     * @param namespaceName null, or one that is taken, for a new one in {@code ::oo}
     */
    TclObject create(TclClass type, @Nullable String name, @Nullable String namespaceName) {
        in.meter().charge(FUEL_PER_OBJECT, BYTES_PER_OBJECT);
        Namespace current = in.frame.namespace;
        Namespace place = null;
        if (name != null) {
            place = in.namespaces.create(
                    name.startsWith("::") ? in.namespaces.global : current, Names.qualifiers(name));
            if (place.commands.containsKey(Names.tail(name))) {
                throw Errors.oo(
                        "can't create object \"" + name + "\": command already exists with that name",
                        "OVERWRITE_OBJECT");
            }
        }
        Namespace namespace = namespaceName == null || in.namespaces.find(current, namespaceName) != null
                ? freshNamespace()
                : in.namespaces.create(current, namespaceName);
        return name == null
                ? create(type, requireNonNull(namespace.parent), namespace.name, namespace)
                : create(type, requireNonNull(place), Names.tail(name), namespace);
    }

    TclObject create(TclClass type, Namespace place, String name, Namespace namespace) {
        boolean isClass = type.makesClasses();
        TclObject object = allocate(place, name, namespace, isClass ? classScope : objectScope);
        object.setType(type);
        if (isClass) {
            object.becomeClass().setSuperclasses(List.of(root));
        }
        return object;
    }

    /** Makes one of the objects that Tcl 9 has added. It takes none of the numbers that scripts see. */
    TclObject createAddition(TclClass type, Namespace place, String name) {
        TclObject object =
                create(type, place, name, in.namespaces.createChild(additionsTo(home), "Obj_" + objectCount));
        object.isUnlisted = !in.isTcl9();
        return object;
    }

    Namespace freshNamespace() {
        String name;
        do {
            Ambient.step(namespaceCount);
            name = "Obj" + ++namespaceCount;
        } while (home.children.containsKey(name));
        return in.namespaces.createChild(home, name);
    }

    private TclObject allocate(Namespace place, String name, Namespace namespace, Namespace scope) {
        return new TclObject(this, ++objectCount, namespace, scope, place, name);
    }
}
