package dev.bobbin.backend.assembly;

import dev.bobbin.vm.ErrorCode;
import java.util.LinkedHashMap;
import java.util.Map;

/** The indices of named things of one kind. Two may share a name, but then neither can be called by it. */
final class NameTable {
    private static final int AMBIGUOUS = -1;

    private final String kind;
    private final Map<String, Integer> indices = new LinkedHashMap<>();

    NameTable(String kind) {
        this.kind = kind;
    }

    void declare(String name, int index) {
        if (!name.isEmpty()) {
            indices.merge(name, index, (first, second) -> AMBIGUOUS);
        }
    }

    boolean contains(String name) {
        return indices.containsKey(name);
    }

    /** Reads a name, or a number that stands for itself. */
    long read(Tokens tokens) {
        return tokens.peek().isName() ? indexOf(tokens.next(), tokens) : new NumberParser(tokens).readLong("a " + kind);
    }

    /** As {@link #read}, where only 32 bits can be stored. */
    int readInt(Tokens tokens) {
        return tokens.peek().isName() ? indexOf(tokens.next(), tokens) : new NumberParser(tokens).readInt("a " + kind);
    }

    int indexOf(Token name, Tokens tokens) {
        Integer index = indices.get(name.text());
        if (index == null) {
            throw tokens.unknown(kind, name, indices.keySet());
        }
        if (index == AMBIGUOUS) {
            throw tokens.error(
                    ErrorCode.UNKNOWN_NAME,
                    name,
                    "more than one " + kind + " is called " + name.shown() + "; rename one, or give its number");
        }
        return index;
    }
}
