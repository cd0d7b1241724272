package dev.bobbin.froth.syntax;

import dev.bobbin.vm.dialect.Machine;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** An interned text. It is a name within a term, and on its own it is Froth's string. */
public final class Symbol {
    /** The characters. */
    public final String text;

    /** Its place in the table; or -1 for a name that no program can spell. */
    public final int id;

    /** The built-in operator of this name, or null. */
    public final @Nullable Operator operator;

    /** {@link Operator#bit()}, or 0. */
    public final long bit;

    /** The operator that the host or the library has given this name, or null. */
    public @Nullable Extension extension;

    private @Nullable Term identifier;

    /** An operator that is not built in. It works on {@link Machine#data()}. */
    public record Extension(int arity, Consumer<Machine> action) {}

    Symbol(String text, int id) {
        this.text = text;
        this.id = id;
        this.operator = id >= 0 && id < Operator.ALL.size() ? Operator.ALL.get(id) : null;
        this.bit = operator == null ? 0 : operator.bit();
    }

    /** A name for an operator of the library's, which nothing can hide. */
    public static Symbol hidden(String text, Extension extension) {
        Symbol symbol = new Symbol(text, -1);
        symbol.extension = extension;
        return symbol;
    }

    /** The term {@code 'name}. */
    public Term identifier() {
        if (identifier == null) {
            identifier = Term.named(Term.Kind.IDENTIFIER, this, null, 0);
        }
        return identifier;
    }

    @Override
    public String toString() {
        return text;
    }
}
