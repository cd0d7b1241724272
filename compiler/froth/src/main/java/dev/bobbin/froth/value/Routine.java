package dev.bobbin.froth.value;

import dev.bobbin.froth.syntax.Symbol;
import dev.bobbin.froth.syntax.Term;
import java.util.List;

/** What a code address stands for: a function, and the names that the slots of its context have. */
public record Routine(long address, Term function, List<Symbol> freeNames) {}
