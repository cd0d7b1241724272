package dev.bobbin.template.runtime;

import dev.bobbin.template.ST;
import dev.bobbin.template.STGroup;
import dev.bobbin.vm.Meter;
import java.util.LinkedHashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds attributes: in the templates being written, innermost first, and then among the dictionaries. */
final class Scope {
    /** What is found for a name that nothing declares. */
    static final Object UNDEFINED = new Object();

    private Scope() {}

    /** The value of a name, which may be the mark of an unset attribute. */
    static @Nullable Object find(Activation running, String name, Meter meter) {
        long bit = Slots.bitOf(name);
        for (Activation open = running; open != null && (open.visibleNames & bit) != 0; open = open.parent) {
            int slot =
                    (open.ownNames & bit) == 0 ? -1 : Slots.of(open.self.impl).indexOf(name);
            if (slot >= 0) {
                meter.charge(running.depth - open.depth, 0);
                @Nullable Object[] locals = Insides.locals(open.self);
                return slot < locals.length ? locals[slot] : ST.EMPTY_ATTR;
            }
        }
        meter.charge(running.depth, 0);
        STGroup home = running.self.impl.nativeGroup;
        Object own = home.rawGetDictionary(name);
        if (own != null) {
            return own;
        }
        for (STGroup imported : Imports.of(home)) {
            if (imported.isDictionary(name)) {
                return imported.rawGetDictionary(name);
            }
        }
        return UNDEFINED;
    }

    /** Every attribute that is visible. */
    static Set<String> names(Activation running) {
        Set<String> names = new LinkedHashSet<>();
        for (Activation open = running; open != null; open = open.parent) {
            Slots slots = Slots.of(open.self.impl);
            for (int slot = 0; slot < slots.size(); slot++) {
                names.add(slots.get(slot).name);
            }
        }
        return names;
    }
}
