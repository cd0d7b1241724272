package dev.bobbin.backend.assembly;

import dev.bobbin.backend.Emitter;
import dev.bobbin.backend.FunctionEmitter;
import dev.bobbin.backend.Source;
import dev.bobbin.vm.ErrorCode;
import dev.bobbin.vm.code.BytecodeModule;
import dev.bobbin.vm.code.Encoding;
import dev.bobbin.vm.code.HostImport;
import dev.bobbin.vm.code.Operation;
import dev.bobbin.vm.dialect.Dialect;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads a whole text in two passes: one to declare the functions, so that calls may come first, and one for code. */
public final class ModuleParser {
    static final String FUNCTION = ".function";

    private final Source source;
    private final Tokens tokens;
    private final Header header;
    private final Emitter emitter;
    private final Mnemonics mnemonics;
    private final NameTable functions = new NameTable("function");

    private record Declaration(FunctionEmitter function, List<String> parameters) {}

    private ModuleParser(Source source, Dialect dialect) {
        this.source = source;
        this.tokens = new Tokens(source, 0);
        this.header = new Header(tokens, dialect);
        this.emitter = header.newEmitter(source);
        this.mnemonics = new Mnemonics(header.dialect());
    }

    /** The module that {@code source} describes, in {@code forced} if that is not null. */
    public static BytecodeModule parse(Source source, @Nullable Encoding forced, Dialect dialect) {
        return new ModuleParser(source, dialect).parse(forced);
    }

    private BytecodeModule parse(@Nullable Encoding forced) {
        Token first = tokens.peek();
        List<Declaration> declarations = declareFunctions(new Tokens(source, first.offset()));
        boolean headed = !declarations.isEmpty();
        if (!headed) {
            declarations.add(declare("main", List.of()));
        } else if (!first.is(FUNCTION)) {
            FunctionParser.refuseUnknownDirective(first, tokens);
            throw tokens.error(ErrorCode.SYNTAX, first, first.shown() + " stands before the first .function");
        }
        for (Token directive : header.definitions()) {
            emitter.define(new DefinitionParser(new Tokens(source, directive.offset()), functions).read());
        }
        for (Declaration declaration : declarations) {
            if (headed) {
                tokens.skipLine();
            }
            Encoding own = new FunctionParser(this, declaration.function(), declaration.parameters()).parse();
            if (own != null && forced == null) {
                declaration.function().encoding(own);
            }
        }
        return emitter.finish(forced);
    }

    private List<Declaration> declareFunctions(Tokens ahead) {
        List<Declaration> declarations = new ArrayList<>();
        while (ahead.findDirective()) {
            if (ahead.accept(FUNCTION)) {
                String name = ahead.name("the name of the function").text();
                List<String> parameters = new ArrayList<>();
                while (!ahead.atEnd()) {
                    parameters.add(ahead.name("the name of a parameter").text());
                }
                declarations.add(declare(name, parameters));
            }
            ahead.skipLine();
        }
        return declarations;
    }

    private Declaration declare(String name, List<String> parameters) {
        FunctionEmitter function = emitter.function(name, parameters);
        functions.declare(name, function.index());
        return new Declaration(function, parameters);
    }

    Tokens tokens() {
        return tokens;
    }

    Operation operation(Token mnemonic) {
        return mnemonics.find(mnemonic, tokens);
    }

    NameTable functions() {
        return functions;
    }

    long readHost() {
        if (NumberParser.isInteger(tokens.peek())) {
            return new NumberParser(tokens).readLong("an import");
        }
        HostImport host = Header.readImport(tokens);
        return emitter.host(host.name(), host.arity());
    }
}
