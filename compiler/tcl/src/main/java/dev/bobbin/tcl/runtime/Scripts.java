package dev.bobbin.tcl.runtime;

import static java.util.Objects.requireNonNull;

import dev.bobbin.backend.Source;
import dev.bobbin.tcl.codegen.Compiled;
import dev.bobbin.tcl.codegen.Compiler;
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
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Compiles scripts, and keeps the code: with the value that was compiled, and for text in a bounded cache. */
public final class Scripts implements Sized {
    private static final int MOST_CACHED = 512;
    private static final int MOST_CACHED_BYTES = 4 << 20;

    /** The encoding of the code; null for compact wherever it fits. */
    public @Nullable Encoding encoding;

    /** How many times source has been compiled. */
    public long compilations;

    /** How the latest call through an ensemble or alias looked to its caller. */
    public @Nullable Rewrite rewrite;

    private final Interp in;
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
        Text.Origin origin = script instanceof Text text ? text.origin() : null;
        Supplier<Unit> compiler = () -> compile(originOf(script), "script", null, in.frame.namespace);
        return script.remember(origin != null ? compiler.get() : cached(script.text(), in.frame.namespace, compiler));
    }

    /** The code of a file, for the current namespace. */
    public Unit of(Source source) {
        return compile(new Text.Origin(source, 0, source.text().length()), "script", null, in.frame.namespace);
    }

    Unit of(Procedure procedure, Namespace namespace) {
        String name = procedure.entry == null ? "lambda" : procedure.entry.fullName();
        Supplier<Unit> compiler = () -> compile(originOf(procedure.body), name, procedure.parameters, namespace);
        return procedure.entry != null
                ? compiler.get()
                : cached(List.of(procedure.parameters, procedure.body.text()), namespace, compiler);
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
        Unit unit =
                cached(key, in.frame.namespace, () -> compileCommand(builtin, key.subList(1, key.size()), data.size()));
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
                in.frame.namespace);
        return new Unit(compiler.compile(builtin, words, encoding), in, in.frame.namespace);
    }

    private static Text.Origin originOf(Value script) {
        Text.Origin origin = script instanceof Text text ? text.origin() : null;
        return origin != null
                ? origin
                : new Text.Origin(
                        Source.verbatim(Unit.NO_FILE, script.text()),
                        0,
                        script.text().length());
    }

    private Unit compile(Text.Origin origin, String name, @Nullable List<String> parameters, Namespace namespace) {
        Compiler compiler = compiler(
                origin.source(), name, parameters == null ? List.of() : parameters, parameters != null, namespace);
        try {
            return new Unit(compiler.compile(origin.start(), origin.end(), encoding), in, namespace);
        } catch (CompileException tooLarge) {
            throw new TclError(tooLarge.getMessage(), "TCL", "LIMIT", "CODE");
        }
    }

    private Compiler compiler(
            Source source, String name, List<String> parameters, boolean isProcedure, Namespace namespace) {
        compilations++;
        return new Compiler(source, name, parameters, isProcedure, words -> builtinOf(namespace, words));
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
        if (entry == null || entry.builtin == null || words.size() == 1) {
            return entry == null ? null : entry.builtin;
        }
        Ensemble ensemble = entry.command instanceof Ensemble found && found.parameters.isEmpty() ? found : null;
        String subcommand = ensemble == null ? null : ensemble.resolve(words.get(1));
        TclList target = ensemble == null || subcommand == null ? TclList.EMPTY : ensemble.targetOf(subcommand);
        boolean keepsName =
                target.size() == 1 && Names.tail(target.get(0).text()).equals(subcommand);
        return keepsName ? builtinOf(namespace, List.of(target.get(0).text())) : null;
    }

    @Override
    public long ownBytes() {
        return cachedBytes;
    }
}
