package dev.bobbin.backend;

import dev.bobbin.vm.CompileException;
import dev.bobbin.vm.Program;
import dev.bobbin.vm.code.BytecodeModule;
import dev.bobbin.vm.code.Definition;
import dev.bobbin.vm.code.Encoding;
import dev.bobbin.vm.code.FunctionCode;
import dev.bobbin.vm.code.HostImport;
import dev.bobbin.vm.dialect.Dialect;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Builds a module. A front end declares functions, emits their instructions in any order, and calls {@link #finish}.
 * It need not know which encoding will be used. Not thread-safe.
 *
 * <p>Misuse that only a front end's bug can cause, such as an unbound label, is an {@link IllegalStateException} or
 * {@link IllegalArgumentException}. Stack depths and operand ranges are left to {@link Program#link}.
 */
public final class Emitter {
    private final Source source;
    private final String language;
    private final Dialect dialect;
    private final List<FunctionEmitter> functions = new ArrayList<>();
    private final List<HostImport> imports = new ArrayList<>();
    private final Map<String, Integer> importIndices = new HashMap<>();
    private final List<Definition> definitions = new ArrayList<>();
    private int languageVersion;
    private boolean doubleInputs;

    /** An emitter for a language that needs only the core's instructions. */
    public Emitter(Source source, String language) {
        this(source, language, Dialect.CORE);
    }

    /** An emitter for a language with a dialect. */
    public Emitter(Source source, String language, Dialect dialect) {
        this.source = source;
        this.language = language;
        this.dialect = dialect;
    }

    /** Declares that the language has no integers, so that those the host passes in become doubles. */
    public Emitter doubleInputs() {
        doubleInputs = true;
        return this;
    }

    /** Records which version of its language the source was compiled as. */
    public Emitter languageVersion(int version) {
        languageVersion = version;
        return this;
    }

    /** Records something that the source defines, for the language to find in the module. */
    public Emitter define(Definition definition) {
        definitions.add(definition);
        return this;
    }

    /** Declares a function. The first is the module's entry, and its parameters are the program's inputs. */
    public FunctionEmitter function(String name, List<String> parameters) {
        FunctionEmitter function = new FunctionEmitter(this, functions.size(), name, parameters);
        functions.add(function);
        return function;
    }

    /** The operand that names a host function. */
    public int host(String name, int arity) {
        return importIndices.computeIfAbsent(arity + " " + name, key -> {
            imports.add(new HostImport(name, arity));
            return imports.size() - 1;
        });
    }

    /**
     * Encodes every function.
     *
     * @param encoding the encoding of functions that have none of their own; null for compact wherever it fits
     * @throws CompileException if a function does not fit the encoding forced on it
     */
    public BytecodeModule finish(@Nullable Encoding encoding) {
        List<FunctionCode> encoded = new ArrayList<>(functions.size());
        for (FunctionEmitter function : functions) {
            encoded.add(function.finish(encoding));
        }
        return new BytecodeModule(
                source.name(),
                source.text(),
                language,
                languageVersion,
                dialect,
                doubleInputs,
                imports,
                encoded,
                definitions);
    }

    Source source() {
        return source;
    }

    Dialect dialect() {
        return dialect;
    }
}
