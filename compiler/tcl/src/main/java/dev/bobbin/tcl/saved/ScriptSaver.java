package dev.bobbin.tcl.saved;

import dev.bobbin.backend.Source;
import dev.bobbin.tcl.codegen.Compiled;
import dev.bobbin.tcl.codegen.Compiler;
import dev.bobbin.tcl.runtime.Interp;
import dev.bobbin.tcl.runtime.Unit;
import dev.bobbin.tcl.value.Ambient;
import dev.bobbin.vm.CompileException;
import dev.bobbin.vm.code.BytecodeModule;
import dev.bobbin.vm.code.Constant;
import dev.bobbin.vm.code.Definition;
import dev.bobbin.vm.code.Encoding;
import dev.bobbin.vm.code.FunctionCode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Compiles a script and every body that can be found in it into one module, and runs nothing. */
public final class ScriptSaver {
    /** Each level reads all that is within it, so deeper bodies are left to be compiled when they are run. */
    private static final int DEEPEST = 64;

    private static final int BYTES_PER_BODY = 1024;
    private static final int BYTES_PER_CODE_BYTE = 40;

    private final Interp model;
    private final @Nullable Encoding encoding;
    private final List<Body> bodies = new ArrayList<>();
    private final List<Compiled> codes = new ArrayList<>();
    private final Set<List<@Nullable Object>> seen = new HashSet<>();
    private final Map<String, Source> looseTexts = new HashMap<>();
    private final Map<String, List<String>> classes = new LinkedHashMap<>();

    /** The namespace and name of each procedure that the script defines. */
    private final Set<List<String>> commands = new HashSet<>();

    private long bytes;

    /**
     * Compiles a source.
     *
     * @param model a new interpreter, which says what commands mean; so the code depends on the source alone
     * @throws CompileException if some code does not fit the encoding
     */
    public ScriptSaver(Source source, Interp model, @Nullable Encoding encoding) {
        this.model = model;
        this.encoding = encoding;
        add(new Body(new Body.Stretch(source, 0, source.text().length()), "script", null, Body.Scope.of("::"), null));
        for (int depth = 0; codes.size() < bodies.size(); depth++) {
            for (Body body : List.copyOf(bodies.subList(codes.size(), bodies.size()))) {
                Compiled code = compile(body, false);
                if (depth < DEEPEST) {
                    new BodyFinder(this, code).search(body.scope());
                }
            }
        }
        addSecondVersions();
    }

    /** A body that calls a built-in whose name the script gives to a procedure gets code for either meaning. */
    private void addSecondVersions() {
        for (int i = 1, count = bodies.size(); i < count; i++) {
            Body body = bodies.get(i);
            if (codes.get(i).assumptions().keySet().stream().anyMatch(words -> isHidden(body, words.get(0)))) {
                bodies.add(new Body(body.text(), body.name(), body.parameters(), body.scope(), null));
                compile(body, true);
            }
        }
    }

    private boolean isHidden(Body body, String name) {
        return commands.contains(List.of(body.scope().namespace(), name)) || commands.contains(List.of("::", name));
    }

    private Compiled compile(Body body, boolean heedsProcedures) {
        Compiled.Meanings meanings = words -> (heedsProcedures && isHidden(body, words.get(0)))
                        // In a definition this is TclOO's command.
                        || (body.scope().defined() != null && words.get(0).equals("variable"))
                ? null
                : model.scripts.builtinOf(model.namespaces.global, words);
        Compiler compiler = model.scripts.compiler(
                body.text().source(),
                body.name(),
                Objects.requireNonNullElse(body.parameters(), List.of()),
                body.parameters() != null,
                meanings);
        Compiled code = compiler.compile(body.text().start(), body.text().end(), encoding);
        codes.add(code);
        pay(BYTES_PER_CODE_BYTE * (long) code.module().main().code().length());
        return code;
    }

    /** Nothing else holds the module yet, so it pays for all of it each time that it has doubled. */
    private void pay(long more) {
        boolean hasDoubled = Long.highestOneBit(bytes + more) > bytes;
        bytes += more;
        Ambient.charge(0, hasDoubled ? 2 * bytes : 0);
    }

    void add(Body body) {
        Body.Stretch text = body.text();
        // Short bodies repeat, but each definition has its own record, and so its own code.
        if (seen.add(Arrays.asList(text.source(), text.start(), body.parameters())) || body.definition() != null) {
            pay(BYTES_PER_BODY);
            bodies.add(body);
        }
    }

    /** A text that will not know its place in the source when it is run, such as the body of a lambda. */
    Body.Stretch loose(String text) {
        if (!looseTexts.containsKey(text)) {
            pay(2L * text.length());
        }
        return new Body.Stretch(
                looseTexts.computeIfAbsent(text, same -> Source.verbatim(Unit.NO_FILE, text)), 0, text.length());
    }

    void noteCommand(String namespace, String name) {
        commands.add(List.of(namespace, name));
    }

    void noteClass(String name, @Nullable List<String> superclasses) {
        if (!name.isEmpty() && (superclasses != null || !classes.containsKey(name))) {
            classes.put(name, Objects.requireNonNullElse(superclasses, List.of()));
        }
    }

    /** The code alone, for a person to read. */
    public BytecodeModule listing() {
        return moduleWith(codes.get(0).module().main());
    }

    /** The module that {@link SavedScript} loads. */
    public BytecodeModule module() {
        FunctionCode top = codes.get(0).module().main();
        List<Constant> pool = new ArrayList<>(top.constants());
        pool.add(Catalog.write(bodies, codes));
        return moduleWith(SavedText.copyOf(top, top.name(), pool));
    }

    private BytecodeModule moduleWith(FunctionCode top) {
        List<FunctionCode> functions = new ArrayList<>(List.of(top));
        List<Definition> definitions = new ArrayList<>();
        for (int i = 1; i < codes.size(); i++) {
            functions.add(codes.get(i).module().main());
            if (bodies.get(i).definition() != null) {
                definitions.add(
                        Objects.requireNonNull(bodies.get(i).definition()).apply(i));
            }
        }
        classes.forEach((name, superclasses) -> definitions.add(new Definition.Type(name, superclasses)));
        BytecodeModule first = codes.get(0).module();
        return new BytecodeModule(
                first.sourceName(),
                null,
                first.language(),
                SavedScript.versionOf(model.isTcl9()),
                first.dialect(),
                false,
                List.of(),
                functions,
                definitions);
    }
}
