package dev.bobbin.tcl.runtime;

import static java.util.Objects.requireNonNull;

import dev.bobbin.backend.Source;
import dev.bobbin.tcl.codegen.Compiled;
import dev.bobbin.tcl.codegen.Compiler;
import dev.bobbin.tcl.saved.SavedScript;
import dev.bobbin.tcl.saved.SavedText;
import dev.bobbin.tcl.syntax.Word;
import dev.bobbin.tcl.value.TclError;
import dev.bobbin.tcl.value.TclList;
import dev.bobbin.tcl.value.Text;
import dev.bobbin.tcl.value.TextBuilder;
import dev.bobbin.tcl.value.Value;
import dev.bobbin.vm.CompileException;
import dev.bobbin.vm.Sized;
import dev.bobbin.vm.code.Encoding;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Compiles scripts, and keeps the code: with the value that was compiled, and for text in a bounded cache. */
public final class Scripts implements Sized {
    private static final int MOST_CACHED = 512;
    private static final int MOST_CACHED_BYTES = 4 << 20;

    /** No built-in has this name, so a traced one is called, and the code is compiled again when its trace goes. */
    private static final String TRACED = "traced";

    /** Every search for a package reads the same short index files. */
    private static final int LONGEST_CACHED_FILE = 8 << 10;

    /** The encoding of the code; null for compact wherever it fits. */
    public @Nullable Encoding encoding;

    /** How many times source has been compiled. */
    public long compilations;

    /** How the latest call through an ensemble or alias looked to its caller. */
    public @Nullable Rewrite rewrite;

    /** Whether code from a compiled file has been loaded. */
    public boolean hasLoadedCode;

    private final Interp in;
    private @Nullable LooseBodies looseBodies;
    private final Map<Object, Unit> cache = new LinkedHashMap<>(16, 0.75f, true);
    private long cachedBytes;

    /** Says that the first {@code count} of these very words were called as {@code shown}, for usage messages. */
    @SuppressWarnings("ArrayRecordComponent") // It is the identity of the array that matters.
    public record Rewrite(Value[] words, int count, String shown) {}

    Scripts(Interp in) {
        this.in = in;
    }

    /** The code of a script, for the current namespace. */
    public Unit of(Value script) {
        Unit unit = script.form(Unit.class);
        if (unit != null && unit.holdsIn(in.frame.namespace, in)) {
            return unit;
        }
        Supplier<Unit> maker = () -> unitOf(script, "script", null, in.frame.namespace);
        return script.remember(
                originOf(script) != null ? maker.get() : cached(script.text(), in.frame.namespace, maker));
    }

    /** The code of a file, for the current namespace. */
    public Unit of(Source source) {
        Supplier<Unit> maker = () ->
                compile(new Text.Origin(source, 0, source.text().length()), "script", null, in.frame.namespace, null);
        return source.text().length() > LONGEST_CACHED_FILE
                ? maker.get()
                : cached(Map.entry(source.name(), source.text()), in.frame.namespace, maker);
    }

    /** The code of a saved script, for the current namespace. From now on the bodies that it holds are used. */
    public Unit of(SavedScript script) {
        hasLoadedCode = true;
        looseBodies = looseBodies != null ? looseBodies : new LooseBodies();
        looseBodies.add(script);
        SavedText text = script.script();
        Namespace namespace = in.frame.namespace;
        try {
            Compiled top = text.top(in, namespace);
            if (top != null) {
                return new Unit(top, in, namespace, text);
            }
        } catch (RuntimeException failure) {
            throw Malformed.whenLinked(failure);
        }
        return compile(text.origin(), "script", null, namespace, text);
    }

    /** Asks for a saved script to be run as {@code source} runs a file, with a name for {@code info script}. */
    public Value loadLater(SavedScript script, String fileName) {
        Unit unit = of(script);
        String sourceName = unit.compiled.source().name();
        in.then(new Sourcing(in.scriptName, sourceName.equals(Unit.NO_FILE) ? fileName : sourceName));
        in.scriptName = fileName;
        return in.runLater(unit);
    }

    Unit of(Procedure procedure, Namespace namespace) {
        String name = procedure.entry == null ? "lambda" : procedure.entry.fullName();
        if (procedure.entry != null) {
            return unitOf(procedure.body, name, procedure.parameters, namespace);
        }
        Text.Origin origin = originOf(procedure.body);
        return cached(
                origin == null
                        ? List.of(procedure.parameters, procedure.body.text())
                        : List.of(procedure.parameters, origin.source(), origin.start()),
                namespace,
                () -> unitOf(procedure.body, name, procedure.parameters, namespace));
    }

    /** Saved code if there is any that fits, or else new code. */
    private Unit unitOf(Value body, String name, @Nullable List<String> parameters, Namespace namespace) {
        Text.Origin origin = originOf(body);
        if (origin != null) {
            Unit earlier = body.form(Unit.class);
            SavedText saved = earlier != null ? earlier.saved : body.form(SavedText.class);
            Unit found = saved == null ? null : link(saved, origin, name, parameters, namespace);
            return found != null ? found : compile(origin, name, parameters, namespace, saved);
        }
        for (SavedText saved : looseBodies == null ? List.<SavedText>of() : looseBodies.find(body)) {
            Unit found = link(saved, saved.origin(), name, parameters, namespace);
            if (found != null) {
                return found;
            }
        }
        Source source = Source.verbatim(Unit.NO_FILE, body.text());
        return compile(new Text.Origin(source, 0, body.text().length()), name, parameters, namespace, null);
    }

    private @Nullable Unit link(
            SavedText saved, Text.Origin origin, String name, @Nullable List<String> parameters, Namespace namespace) {
        try {
            Compiled code = saved.find(origin, name, parameters, in, namespace);
            return code == null ? null : new Unit(code, in, namespace, saved);
        } catch (RuntimeException failure) {
            throw Malformed.whenLinked(failure);
        }
    }

    /**
     * Asks for a built-in that runs scripts to be compiled with these words, and run. So it has one implementation.
     *
     * @param isData which words are mere values, so that the code serves whatever they are
     */
    public Value compileLater(String builtin, Value[] words, IntPredicate isData) {
        List<@Nullable String> key = new ArrayList<>(words.length + 1);
        List<Value> data = new ArrayList<>(2);
        key.add(builtin);
        for (int i = 0; i < words.length; i++) {
            key.add(isData.test(i) ? null : words[i].text());
            if (isData.test(i)) {
                data.add(words[i]);
            }
        }
        List<@Nullable String> texts = key.subList(1, key.size());
        Unit unit = cached(key, in.frame.namespace, () -> compileCommand(builtin, texts, data.size()));
        in.then(new BodyNote(builtin, texts));
        return in.runLater(unit, data.toArray(new Value[0]));
    }

    private Unit compileCommand(String builtin, List<@Nullable String> texts, int parameters) {
        TextBuilder text = new TextBuilder();
        List<Word> words = new ArrayList<>();
        int slot = 0;
        for (String literal : texts) {
            // Offset 0 stands for the command itself, which its caller tells of.
            int start = text.append(' ').length();
            words.add(
                    literal == null
                            ? new Word(List.of(new Word.Parameter(slot++)), -1, -1, false)
                            : Word.literal(literal, start, text.append(literal).length()));
        }
        Compiler compiler = compiler(
                Source.verbatim(Unit.NO_FILE, text.toString()),
                "script",
                Collections.nCopies(parameters, ""),
                false,
                meaningsIn(in.frame.namespace));
        return new Unit(compiler.compile(builtin, words, encoding), in, in.frame.namespace);
    }

    private static Text.@Nullable Origin originOf(Value script) {
        return script instanceof Text text ? text.origin() : script instanceof Remainder rest ? rest.origin : null;
    }

    private Unit compile(
            Text.Origin origin,
            String name,
            @Nullable List<String> parameters,
            Namespace namespace,
            @Nullable SavedText saved) {
        Compiler compiler = compiler(
                origin.source(),
                name,
                parameters == null ? List.of() : parameters,
                parameters != null,
                meaningsIn(namespace));
        try {
            return new Unit(compiler.compile(origin.start(), origin.end(), encoding), in, namespace, saved);
        } catch (CompileException tooLarge) {
            throw new TclError(tooLarge.getMessage(), "TCL", "LIMIT", "CODE");
        }
    }

    /** The compiler of every script and body, whether it is to be run or saved. */
    public Compiler compiler(
            Source source, String name, List<String> parameters, boolean isProcedure, Compiled.Meanings meanings) {
        compilations++;
        return new Compiler(source, name, parameters, isProcedure, meanings);
    }

    private Compiled.Meanings meaningsIn(Namespace namespace) {
        return words -> builtinOf(namespace.scope, words);
    }

    private Unit cached(Object key, Namespace namespace, Supplier<Unit> compiler) {
        Unit unit = cache.get(key);
        if (unit == null || !unit.holdsIn(namespace, in)) {
            cachedBytes -= unit == null ? 0 : weightOf(requireNonNull(cache.remove(key)));
            unit = compiler.get();
            cache.put(key, unit);
            cachedBytes += weightOf(unit);
            for (Iterator<Unit> oldest = cache.values().iterator();
                    cache.size() > MOST_CACHED || cachedBytes > MOST_CACHED_BYTES;
                    oldest.remove()) {
                cachedBytes -= weightOf(oldest.next());
            }
        }
        return unit;
    }

    private static long weightOf(Unit unit) {
        Source source = unit.compiled.source();
        return unit.ownBytes()
                + (source.name().equals(Unit.NO_FILE) ? 4L * source.text().length() : 0);
    }

    /** See {@link Compiled.Meanings}. */
    public @Nullable String builtinOf(Namespace namespace, List<String> words) {
        CommandEntry entry = in.namespaces.findCommand(namespace, words.get(0));
        if (entry != null && entry.builtin != null && in.isTraced(entry)) {
            return words.size() == 1 ? TRACED : null;
        } else if (entry == null || entry.builtin == null || words.size() == 1) {
            return entry == null ? null : entry.builtin;
        }
        Ensemble ensemble = entry.command instanceof Ensemble found && found.parameters.isEmpty() ? found : null;
        String subcommand = ensemble == null ? null : ensemble.resolve(words.get(1));
        TclList target = ensemble == null || subcommand == null ? TclList.EMPTY : ensemble.targetOf(subcommand);
        boolean keepsName =
                target.size() == 1 && Names.tail(target.get(0).text()).equals(subcommand);
        String member = keepsName ? builtinOf(namespace, List.of(target.get(0).text())) : null;
        return TRACED.equals(member) ? null : member;
    }

    @Override
    public long ownBytes() {
        return cachedBytes;
    }

    @Override
    public void forEachPart(Consumer<@Nullable Object> visitor) {
        visitor.accept(looseBodies);
        for (Unit unit : cache.values()) {
            unit.forEachPart(visitor);
        }
    }
}
