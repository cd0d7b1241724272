package dev.bobbin.froth.syntax;

import static java.util.Objects.requireNonNull;

import dev.bobbin.backend.Source;
import dev.bobbin.vm.Sized;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A piece of syntax. What programs can see of it is immutable. */
public final class Term implements Sized {
    /** What the memory limit counts for one, without its body. */
    public static final int BYTES = 72;

    private static final Term[] NO_BODY = {};

    /** The seven kinds of term. */
    public enum Kind {
        IDENTIFIER,
        BINDER,
        LITERAL,
        APPLY,
        FUNCTION,
        GENERATOR,
        QUOTE
    }

    public final Kind kind;

    /** The terms of a function or generator, or the one that is quoted. */
    public final Term[] body;

    /** The value of a literal that is not a string. */
    public final long number;

    /** Where it was written, or null if a program made it. */
    public final @Nullable Source source;

    public final int offset;

    /** How deeply terms nest in it, and how many there are; both stop growing at the largest int. */
    public final int depth;

    public final int size;

    /** The operators whose names it uses, at any depth outside quotes. */
    public final long mentions;

    /** Equal for equal terms. */
    public final int hash;

    /** Where the runtime keeps what it knows of a function or generator. */
    public @Nullable Sized notes;

    private final @Nullable Symbol symbol;

    private Term(Kind kind, @Nullable Symbol symbol, long number, Term[] body, @Nullable Source source, int offset) {
        this.kind = kind;
        this.symbol = symbol;
        this.number = number;
        this.body = body;
        this.source = source;
        this.offset = offset;
        int deepest = 0;
        long count = 1;
        long operators = kind == Kind.IDENTIFIER && symbol != null ? symbol.bit : 0;
        int mixed = 31 * kind.name().hashCode() + (symbol != null ? symbol.id : Long.hashCode(number));
        for (Term inner : body) {
            deepest = Math.max(deepest, inner.depth);
            count += inner.size;
            operators |= inner.mentions;
            mixed = Integer.rotateLeft(mixed, 5) * 0x9E3779B1 + inner.hash;
        }
        this.depth = (int) Math.min(deepest + 1L, Integer.MAX_VALUE);
        this.size = (int) Math.min(count, Integer.MAX_VALUE);
        this.mentions = kind == Kind.QUOTE ? 0 : operators;
        this.hash = mixed;
    }

    /** An identifier, a binder or a string literal. */
    public static Term named(Kind kind, Symbol symbol, @Nullable Source source, int offset) {
        return new Term(kind, symbol, 0, NO_BODY, source, offset);
    }

    /** A number literal. */
    public static Term number(long value, @Nullable Source source, int offset) {
        return new Term(Kind.LITERAL, null, value, NO_BODY, source, offset);
    }

    /** An apply, a function, a generator or a quote. It keeps the array. */
    public static Term of(Kind kind, @Nullable Source source, int offset, Term... body) {
        return new Term(kind, null, 0, body, source, offset);
    }

    /** The name of an identifier or binder, or the string of a literal. */
    public Symbol symbol() {
        return requireNonNull(symbol);
    }

    /** Whether it is a literal that is a number. */
    public boolean isNumber() {
        return kind == Kind.LITERAL && symbol == null;
    }

    /** What a literal or a quote pushes. */
    public Object unwrapped() {
        return kind == Kind.QUOTE ? body[0] : symbol != null ? symbol : (Object) number;
    }

    /** Whether it is a function or a generator. */
    public boolean isBlock() {
        return kind == Kind.FUNCTION || kind == Kind.GENERATOR;
    }

    /** Whether two terms are alike, apart from what their bodies hold. */
    @SuppressWarnings("ReferenceEquality")
    public boolean matchesShallowly(Term other) {
        return hash == other.hash
                && kind == other.kind
                && symbol == other.symbol
                && number == other.number
                && body.length == other.body.length;
    }

    @Override
    public long ownBytes() {
        return BYTES + (long) Integer.BYTES * body.length;
    }

    @Override
    public void forEachPart(Consumer<@Nullable Object> visitor) {
        visitor.accept(notes);
        visitor.accept(source == null ? null : source.text());
        for (Term inner : body) {
            visitor.accept(inner);
        }
    }
}
