package dev.bobbin.tcl.commands.oo;

import dev.bobbin.tcl.runtime.Interp;
import dev.bobbin.tcl.runtime.Names;
import dev.bobbin.tcl.value.TclList;
import dev.bobbin.tcl.value.Value;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** The lists that a definition reads and writes through the built-in instances of {@code oo::Slot}. */
enum Slot {
    FILTER,
    MIXIN,
    SUPERCLASS,
    VARIABLE,
    READABLE,
    WRITABLE;

    /** Whether its items are classes. Those are replaced by default, where any others are added to. */
    boolean holdsClasses() {
        return this == MIXIN || this == SUPERCLASS;
    }

    TclList get(Definitions side, boolean isPrivate) {
        return switch (this) {
            case FILTER -> side.filters;
            case MIXIN -> TclClass.namesOf(side.mixins);
            case SUPERCLASS -> TclClass.namesOf(((TclClass) side).superclasses);
            case VARIABLE -> TclList.ofStrings(isPrivate ? side.variables.hidden : side.variables.shared);
            case READABLE -> side.readableProperties;
            case WRITABLE -> side.writableProperties;
        };
    }

    void set(Interp in, Definitions side, boolean isPrivate, TclList items) {
        TclList.payFor(16L * items.size());
        switch (this) {
            case FILTER -> {
                side.filters = items;
                side.changed();
            }
            case MIXIN -> setMixins(in, side, items);
            case SUPERCLASS -> setSuperclasses(in, (TclClass) side, items);
            case VARIABLE -> setVariables(side, isPrivate, items);
            case READABLE -> side.readableProperties = TclList.ofStrings(distinct(items));
            case WRITABLE -> side.writableProperties = TclList.ofStrings(distinct(items));
        }
    }

    private static void setMixins(Interp in, Definitions side, TclList items) {
        List<TclClass> classes = new ArrayList<>();
        for (Value item : items) {
            TclClass mixin = Defining.classIn(in, item, "may only mix in classes");
            if (side instanceof TclClass type && mixin.reaches(type)) {
                throw Errors.oo("may not mix a class into itself", "SELF_MIXIN");
            }
            classes.add(mixin);
        }
        side.setMixins(classes);
    }

    private static void setSuperclasses(Interp in, TclClass type, TclList items) {
        Foundation system = type.object.system;
        if (type.equals(system.root)) {
            throw Errors.misuse("may not modify the superclass of the root object");
        }
        Set<TclClass> classes = new LinkedHashSet<>();
        for (Value item : items) {
            TclClass superclass = Defining.classIn(in, item, "only a class can be a superclass");
            if (!classes.add(superclass)) {
                throw Errors.oo("class should only be a direct superclass once", "REPETITIOUS");
            } else if (superclass.reaches(type)) {
                throw Errors.oo("attempt to form circular dependency graph", "CIRCULARITY");
            }
        }
        if (classes.isEmpty()) {
            boolean isMetaclass = type.makesClasses() && !type.equals(system.classOfClasses);
            classes.add(isMetaclass ? system.classOfClasses : system.root);
        }
        type.setSuperclasses(List.copyOf(classes));
    }

    private static void setVariables(Definitions side, boolean isPrivate, TclList items) {
        List<String> names = distinct(items);
        for (String name : names) {
            if (name.contains("::") || Names.elementStart(name) >= 0) {
                throw Errors.oo(
                        "invalid declared variable name \"" + name + "\": must not "
                                + (name.contains("::") ? "contain namespace separators" : "refer to an array element"),
                        "BAD_DECLVAR");
            }
        }
        Declared old = side.variables;
        side.variables = new Declared(isPrivate ? old.shared : names, isPrivate ? names : old.hidden, side.object.id);
    }

    private static List<String> distinct(TclList items) {
        Set<String> names = new LinkedHashSet<>();
        for (Value item : items) {
            names.add(item.text());
        }
        return List.copyOf(names);
    }
}
