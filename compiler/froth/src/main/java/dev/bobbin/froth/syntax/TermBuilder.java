package dev.bobbin.froth.syntax;

import dev.bobbin.backend.Source;
import dev.bobbin.vm.ErrorCode;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Nests a flat run of terms and marks, without recursion, so terms may be as deep as they like. */
public final class TermBuilder {
    private final Source source;
    private final @Nullable Source home;
    private final List<Term> terms = new ArrayList<>();
    private final Deque<Opener> open = new ArrayDeque<>();

    private record Opener(char mark, int offset, int firstTerm) {}

    /** A builder whose errors are placed in a source, as its terms are if {@code placesTerms}. */
    public TermBuilder(Source source, boolean placesTerms) {
        this.source = source;
        this.home = placesTerms ? source : null;
    }

    /** Adds a whole term. */
    public void add(Term whole) {
        Term term = whole;
        while (!open.isEmpty() && open.peek().mark == '\'') {
            term = Term.of(Term.Kind.QUOTE, home, open.pop().offset, term);
        }
        terms.add(term);
    }

    /** Adds a quote, a brace or a bracket. */
    public void mark(char mark, int offset) {
        if (mark != '}' && mark != ']') {
            open.push(new Opener(mark, offset, terms.size()));
            return;
        }
        if (open.isEmpty() || open.peek().mark != (mark == '}' ? '{' : '[')) {
            throw source.error(ErrorCode.SYNTAX, offset, "unexpected '" + mark + "'");
        }
        Opener opener = open.pop();
        List<Term> body = terms.subList(opener.firstTerm, terms.size());
        Term block = Term.of(
                mark == '}' ? Term.Kind.FUNCTION : Term.Kind.GENERATOR, home, opener.offset, body.toArray(new Term[0]));
        body.clear();
        add(block);
    }

    /** The program, as one function. */
    public Term finish() {
        Opener last = open.peek();
        if (last != null) {
            String reason = last.mark == '\'' ? "unexpected end after quote" : "unclosed '" + last.mark + "'";
            throw source.error(ErrorCode.SYNTAX, last.offset, reason);
        }
        return Term.of(Term.Kind.FUNCTION, home, 0, terms.toArray(new Term[0]));
    }
}
