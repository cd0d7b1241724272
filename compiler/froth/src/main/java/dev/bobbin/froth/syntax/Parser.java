package dev.bobbin.froth.syntax;

import dev.bobbin.backend.Source;
import dev.bobbin.backend.Spelling;
import dev.bobbin.vm.CompileException;
import dev.bobbin.vm.ErrorCode;

/** Reads a program. */
public final class Parser {

    private Parser() {}

    /** The terms of a source, as one function. A fault in a string or comment wins over any other. */
    public static Term parse(Source source, Symbols symbols) {
        Lexer lexer = new Lexer(source, symbols);
        TermBuilder builder = new TermBuilder(source, true);
        while (lexer.hasNext()) {
            Term term = lexer.next();
            try {
                if (term != null) {
                    builder.add(term);
                } else {
                    builder.mark(markOf(lexer, source), lexer.start());
                }
            } catch (CompileException first) {
                while (lexer.hasNext()) {
                    lexer.next();
                }
                throw first;
            }
        }
        return builder.finish();
    }

    /** Whether a text could not be right without more after it. */
    public static boolean isUnfinished(String text) {
        try {
            parse(Source.of("", text), new Symbols());
            return false;
        } catch (CompileException e) {
            return e.reason().startsWith("unclosed")
                    || e.reason().endsWith("comment")
                    || e.reason().endsWith("quote");
        }
    }

    private static char markOf(Lexer lexer, Source source) {
        String token = lexer.taken();
        if (Lexer.MARKS.indexOf(token.charAt(0)) < 0) {
            throw source.error(ErrorCode.SYNTAX, lexer.start(), "invalid token: " + Spelling.quote(token));
        }
        return token.charAt(0);
    }
}
