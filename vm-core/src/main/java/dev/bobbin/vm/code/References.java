package dev.bobbin.vm.code;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** What operands call the members of a list: their names where those tell them apart, and otherwise their indices. */
final class References {
    /** Longer text is written only once, or a listing could be quadratic in the size of its module. */
    static final int LONGEST_REPEATED = 80;

    private final List<String> names;
    private final Map<String, Integer> counts = new HashMap<>();

    References(List<String> names) {
        this.names = names;
        names.forEach(name -> counts.merge(name, 1, Integer::sum));
    }

    String of(long index) {
        String name = index >= 0 && index < names.size() ? names.get((int) index) : "";
        boolean usable = !name.isEmpty() && name.length() <= LONGEST_REPEATED && counts.getOrDefault(name, 0) == 1;
        return usable ? Literals.name(name) : Long.toString(index);
    }
}
