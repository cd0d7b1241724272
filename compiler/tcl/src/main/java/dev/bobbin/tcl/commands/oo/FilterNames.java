package dev.bobbin.tcl.commands.oo;

import dev.bobbin.tcl.value.TclList;
import dev.bobbin.tcl.value.Value;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Puts the names of an object's filters in order. */
final class FilterNames {
    private final Map<String, @Nullable TclClass> names = new LinkedHashMap<>();
    private final Set<String> namedByClasses = new HashSet<>();

    private FilterNames() {}

    /** Each name, with the class that named it first, or null where the object did. */
    static Map<String, @Nullable TclClass> of(@Nullable Definitions own, TclClass type) {
        FilterNames filters = new FilterNames();
        if (own != null) {
            filters.addAll(Ancestry.of(own.mixins));
            filters.add(own.filters, null);
        }
        Set<TclClass> inherited = Ancestry.inheritedBy(type);
        List<TclClass> mixins = new ArrayList<>();
        for (TclClass each : inherited) {
            mixins.addAll(each.mixins);
        }
        filters.addAll(Ancestry.of(mixins));
        filters.addAll(inherited);
        return filters.names;
    }

    private void addAll(Set<TclClass> classes) {
        for (TclClass each : classes) {
            add(each.filters, each);
        }
    }

    /** Of the classes that name a filter only the first counts. Any other repeat moves it to the end. */
    private void add(TclList filters, @Nullable TclClass declarer) {
        TclList.payFor(8L * filters.size());
        for (Value filter : filters) {
            String name = filter.text();
            if (declarer == null || namedByClasses.add(name)) {
                names.put(name, names.containsKey(name) ? names.remove(name) : declarer);
            }
        }
    }
}
