package dev.bobbin.backend.assembly;

import dev.bobbin.vm.ErrorCode;
import dev.bobbin.vm.code.Definition;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** Reads a line that records a procedure, a class or a method. */
final class DefinitionParser {
    static final List<String> DIRECTIVES = List.of(".procedure", ".class", ".method");

    private static final List<String> KINDS = Stream.of(Definition.MethodKind.values())
            .map(kind -> kind.name().toLowerCase(Locale.ROOT))
            .toList();

    private final Tokens tokens;
    private final NameTable functions;

    DefinitionParser(Tokens tokens, NameTable functions) {
        this.tokens = tokens;
        this.functions = functions;
    }

    Definition read() {
        Definition definition = switch (tokens.next().text()) {
            case ".procedure" -> readProcedure();
            case ".class" -> readClass();
            default -> readMethod();
        };
        tokens.expectEnd();
        return definition;
    }

    private Definition readProcedure() {
        String name = tokens.name("the name of a procedure").text();
        Token namespace = tokens.name("a namespace");
        if (namespace.text().isEmpty()) {
            throw tokens.error(ErrorCode.SYNTAX, namespace, "a procedure needs a namespace, such as \"::\"");
        }
        return new Definition.Procedure(name, namespace.text(), readArguments(), functions.readInt(tokens));
    }

    private Definition readClass() {
        String name = tokens.name("the name of a class").text();
        List<String> superclasses = new ArrayList<>();
        while (!tokens.atEnd()) {
            superclasses.add(tokens.name("the name of a superclass").text());
        }
        return new Definition.Type(name, superclasses);
    }

    private Definition readMethod() {
        String className = tokens.name("the name of a class").text();
        Token kind = tokens.name("the kind of method");
        if (!KINDS.contains(kind.text())) {
            throw tokens.unknown("kind of method", kind, KINDS);
        }
        return new Definition.Method(
                className,
                Definition.MethodKind.valueOf(kind.text().toUpperCase(Locale.ROOT)),
                tokens.name("the name of a method").text(),
                readArguments(),
                functions.readInt(tokens));
    }

    private String readArguments() {
        return tokens.name("its arguments, as one string,").text();
    }
}
