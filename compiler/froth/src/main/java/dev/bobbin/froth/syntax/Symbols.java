package dev.bobbin.froth.syntax;

import dev.bobbin.vm.Sized;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** One interpreter's names and strings, numbered in the order in which it met them. */
public final class Symbols implements Sized {
    private static final int BYTES_PER_SYMBOL = 128;

    private final Map<String, Symbol> byText = new HashMap<>(512);
    private final List<Symbol> byId = new ArrayList<>(256);
    private long bytes;

    /** A table of the operators' names. */
    public Symbols() {
        for (Operator operator : Operator.ALL) {
            of(operator.text);
        }
    }

    /** The symbol for a text, which is added if it is new. */
    public Symbol of(String text) {
        Symbol symbol = byText.get(text);
        if (symbol == null) {
            symbol = new Symbol(text, byId.size());
            byText.put(text, symbol);
            byId.add(symbol);
            bytes += BYTES_PER_SYMBOL + 2L * text.length();
        }
        return symbol;
    }

    /** The symbol with an id below {@link #size()}. */
    public Symbol get(int id) {
        return byId.get(id);
    }

    /** How many there are. */
    public int size() {
        return byId.size();
    }

    @Override
    public long ownBytes() {
        return bytes;
    }
}
