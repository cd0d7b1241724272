package dev.bobbin.froth.analysis;

import dev.bobbin.froth.syntax.Symbols;
import dev.bobbin.froth.syntax.Term;
import dev.bobbin.froth.value.FrothMap;
import dev.bobbin.froth.value.Nil;
import dev.bobbin.vm.Meter;

/** Builds the nodes of a function, and takes them through the passes. */
public final class Analysis {
    private final Symbols symbols;
    private final Meter meter;

    /** Gives the finished node of a nested function, around which some operators are hidden. */
    @FunctionalInterface
    public interface Nested {
        /** A node that the caller may change. */
        Node nodeOf(Term function, long shadowed);
    }

    /** One that pays {@code meter}. */
    public Analysis(Symbols symbols, Meter meter) {
        this.symbols = symbols;
        this.meter = meter;
    }

    /** The node of a function after every pass, with those of the functions within it. */
    public Node finished(Term function, long shadowed) {
        return finished(function, shadowed, this::finished);
    }

    /** The node of a function after every pass. */
    public Node finished(Term function, long shadowed, Nested nested) {
        Node node = tree(function, shadowed, nested);
        Boundness.run(node, meter);
        Liveness.run(node, meter);
        Slots.run(node, meter);
        return node;
    }

    /** The node of a function with its body, before any pass. */
    public Node tree(Term function, long shadowed, Nested nested) {
        Preflight.checkBounds(function.depth, function.size);
        Node node = Node.withDefaults(function, Term.Kind.FUNCTION);
        FrothMap hidden = FrothMap.EMPTY;
        for (long rest = shadowed & function.mentions; rest != 0; rest &= rest - 1) {
            hidden = hidden.with(symbols.get(Long.numberOfTrailingZeros(rest)), Nil.NIL);
        }
        node.set(Key.OUTER_SHADOWED_OPS, hidden);
        fill(node, shadowed, nested);
        return node;
    }

    /** Gives the operators that are hidden after the block. */
    private long fill(Node block, long shadowedBefore, Nested nested) {
        long shadowed = shadowedBefore;
        meter.charge(10L * block.term.body.length, (long) Node.BYTES * block.term.body.length);
        for (Term term : block.term.body) {
            Node child = term.kind == Term.Kind.FUNCTION
                    ? nested.nodeOf(term, shadowed)
                    : Node.withDefaults(term, term.kind);
            if (term.kind == Term.Kind.GENERATOR) {
                shadowed = fill(child, shadowed, nested);
            } else if (term.kind == Term.Kind.BINDER) {
                shadowed |= term.symbol().bit;
            }
            block.body().add(child);
        }
        return shadowed;
    }
}
