package dev.bobbin.tcl.commands.oo;

import static java.util.Objects.requireNonNull;

import dev.bobbin.tcl.runtime.HashOrder;
import dev.bobbin.tcl.value.TclList;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** Lists methods by name. */
final class MethodNames {
    private MethodNames() {}

    /** Those that one class or object defines itself and that have one of some scopes, in Tcl's order. */
    static List<String> own(Definitions definitions, Set<Method.Scope> scopes) {
        List<String> added = new ArrayList<>();
        for (Method method : definitions.methods.values()) {
            if (!method.isUnlisted) {
                added.add(method.name);
            }
        }
        List<String> names = new ArrayList<>();
        for (String name : HashOrder.of(added)) {
            Method method = requireNonNull(definitions.methods.get(name));
            if (method.action != null && scopes.contains(method.scope)) {
                names.add(name);
            }
        }
        return names;
    }

    /** All that an object has, sorted. */
    static Set<String> of(TclObject object, boolean onlyExported) {
        List<Definitions> all = Ancestry.of(object);
        if (object.asClass != null && object.system.hasClassMethods) {
            List<Definitions> classSides = new ArrayList<>();
            for (TclClass type : Ancestry.of(List.of(object.asClass))) {
                if (type.classMethods != null) {
                    classSides.add(type.classMethods);
                }
            }
            all.addAll(1, classSides);
        }
        return of(all, onlyExported);
    }

    /** All that some definitions have, sorted. The first to mention a name says whether it is exported. */
    static Set<String> of(Collection<? extends Definitions> all, boolean onlyExported) {
        Map<String, Method.Scope> scopes = new HashMap<>();
        Set<String> names = new TreeSet<>();
        for (Definitions definitions : all) {
            TclList.payFor(16L * definitions.methods.size());
            for (Method method : definitions.methods.values()) {
                if (method.scope != Method.Scope.PRIVATE && !method.isUnlisted) {
                    scopes.putIfAbsent(method.name, method.scope);
                    if (method.action != null && (!onlyExported || scopes.get(method.name) == Method.Scope.PUBLIC)) {
                        names.add(method.name);
                    }
                }
            }
        }
        return names;
    }
}
