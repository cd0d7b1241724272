package dev.bobbin.tcl.commands.oo;

import dev.bobbin.tcl.runtime.Interp;
import dev.bobbin.tcl.value.ListBuilder;
import dev.bobbin.tcl.value.TclList;
import dev.bobbin.tcl.value.Value;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The side of an object that makes it a class. */
final class TclClass extends Definitions {
    private static final int BYTES_PER_LINK = 56;

    /** Its direct instances, and the objects that mix it in. */
    final Set<TclObject> instances = new LinkedHashSet<>();

    final Set<TclClass> subclasses = new LinkedHashSet<>();

    /** The classes that mix it in. */
    final Set<TclClass> mixers = new LinkedHashSet<>();

    List<TclClass> superclasses = List.of();

    @Nullable
    Method constructor;

    @Nullable
    Method destructor;

    /** The methods that it and its subclasses have as objects, or null. */
    @Nullable
    Definitions classMethods;

    /** Where {@code oo::define} runs for its instances, or null to leave that to its superclasses. */
    @Nullable
    Value classDefinitionNamespace;

    /** The same for {@code oo::objdefine}. */
    @Nullable
    Value objectDefinitionNamespace;

    TclClass(TclObject object) {
        super(object, true);
    }

    static TclClass require(Interp in, Value word) {
        TclClass found = TclObject.require(in, word).asClass;
        if (found == null) {
            throw Errors.lookup('"' + word.text() + "\" is not a class", "CLASS", word);
        }
        return found;
    }

    static TclList namesOf(List<TclClass> classes) {
        ListBuilder names = new ListBuilder();
        for (TclClass each : classes) {
            names.add(each.object.name);
        }
        return names.toList();
    }

    @Override
    boolean isInUse() {
        return !instances.isEmpty() || isInherited();
    }

    boolean isInherited() {
        return !subclasses.isEmpty() || !mixers.isEmpty();
    }

    /** Whether its instances are classes. */
    boolean makesClasses() {
        return reaches(object.system.classOfClasses);
    }

    /** Whether a class is this one, or lies behind its superclasses and mixins. */
    boolean reaches(TclClass wanted) {
        return equals(wanted)
                || (wanted.isInherited() && chains().ancestors(this).contains(wanted));
    }

    void setSuperclasses(List<TclClass> classes) {
        for (TclClass old : superclasses) {
            old.subclasses.remove(this);
        }
        superclasses = classes;
        for (TclClass superclass : classes) {
            superclass.subclasses.add(this);
        }
        // Its class methods come from there too.
        object.definitions().changed();
        changed();
    }

    @Override
    void setMixins(List<TclClass> classes) {
        for (TclClass old : mixins) {
            old.mixers.remove(this);
        }
        mixins = classes;
        for (TclClass mixin : classes) {
            mixin.mixers.add(this);
        }
        changed();
    }

    Definitions classMethods() {
        if (classMethods == null) {
            classMethods = new Definitions(object, true);
            object.system.hasClassMethods = true;
        }
        return classMethods;
    }

    /** Sets its constructor or destructor, or with null takes that away. */
    void setSpecial(String name, String kind, Method.@Nullable Action action) {
        Method method = null;
        if (action != null) {
            method = new Method(name, this);
            method.noun = name.substring(1, name.length() - 1);
            method.kind = kind;
            method.action = action;
        }
        if (name.equals(Method.CONSTRUCTOR)) {
            constructor = method;
        } else {
            destructor = method;
        }
        changed();
    }

    @Override
    public long ownBytes() {
        return 2 * super.ownBytes() + (long) BYTES_PER_LINK * superclasses.size();
    }

    @Override
    public void forEachPart(Consumer<@Nullable Object> visitor) {
        super.forEachPart(visitor);
        superclasses.forEach(visitor);
        instances.forEach(visitor);
        subclasses.forEach(visitor);
        visitor.accept(constructor);
        visitor.accept(destructor);
        visitor.accept(classMethods);
        visitor.accept(classDefinitionNamespace);
        visitor.accept(objectDefinitionNamespace);
    }
}
