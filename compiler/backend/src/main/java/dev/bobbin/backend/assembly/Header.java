package dev.bobbin.backend.assembly;

import dev.bobbin.backend.Emitter;
import dev.bobbin.backend.Source;
import dev.bobbin.vm.ErrorCode;
import dev.bobbin.vm.code.HostImport;
import dev.bobbin.vm.dialect.Dialect;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** The directives that stand before any function and describe the whole module. */
final class Header {
    static final List<String> DIRECTIVES = Stream.concat(
                    Stream.of(".language", ".dialect", ".inputs", ".import"), DefinitionParser.DIRECTIVES.stream())
            .toList();

    private final Tokens tokens;
    private final List<HostImport> imports = new ArrayList<>();
    private final Set<String> seen = new HashSet<>();
    private final List<Token> definitions = new ArrayList<>();
    private String language = "basm";
    private int languageVersion;
    private Dialect dialect;
    private boolean doubleInputs;

    /** Reads as many lines as belong to the header. */
    Header(Tokens tokens, Dialect given) {
        this.tokens = tokens;
        this.dialect = given;
        while (tokens.findLine() && DIRECTIVES.stream().anyMatch(tokens.peek()::is)) {
            Token directive = tokens.next();
            if (DefinitionParser.DIRECTIVES.contains(directive.text())) {
                definitions.add(directive);
                tokens.skipLine();
            } else {
                readDirective(directive);
                tokens.expectEnd();
            }
        }
    }

    /** Reads a host function's name and arity. */
    static HostImport readImport(Tokens tokens) {
        String name = tokens.name("the name of a host function").text();
        return new HostImport(name, new NumberParser(tokens).readInt("the number of its arguments"));
    }

    Dialect dialect() {
        return dialect;
    }

    /** Where the definitions start. They name functions, so they are read once those are declared. */
    List<Token> definitions() {
        return definitions;
    }

    Emitter newEmitter(Source source) {
        Emitter emitter = new Emitter(source, language, dialect).languageVersion(languageVersion);
        imports.forEach(host -> emitter.host(host.name(), host.arity()));
        return doubleInputs ? emitter.doubleInputs() : emitter;
    }

    private void readDirective(Token directive) {
        if (directive.is(".import")) {
            imports.add(readImport(tokens));
        } else if (!seen.add(directive.text())) {
            throw tokens.error(ErrorCode.SYNTAX, directive, directive.text() + " is given twice");
        } else if (directive.is(".language")) {
            language = tokens.name("the name of a language").text();
            languageVersion = tokens.atEnd() ? 0 : new NumberParser(tokens).readInt("its version, an integer,");
        } else if (directive.is(".dialect")) {
            dialect = find(tokens.name("the name of a dialect"));
        } else {
            tokens.expect("double");
            doubleInputs = true;
        }
    }

    private Dialect find(Token name) {
        Dialect found = dialect.name().equals(name.text()) ? dialect : Dialect.find(name.text());
        if (found == null) {
            throw tokens.error(ErrorCode.UNRESOLVED, name, "the dialect " + name.shown() + " is not on the class path");
        }
        return found;
    }
}
