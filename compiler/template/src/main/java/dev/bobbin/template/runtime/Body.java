package dev.bobbin.template.runtime;

import static java.util.Objects.requireNonNull;

import dev.bobbin.template.compiler.CompiledST;
import dev.bobbin.template.syntax.Passage;
import dev.bobbin.vm.Closure;
import dev.bobbin.vm.Hosts;
import dev.bobbin.vm.Position;
import dev.bobbin.vm.Program;
import dev.bobbin.vm.code.BytecodeModule;
import dev.bobbin.vm.code.SourceMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The code of a template, which is linked when it first runs. Threads may race to do that, which is harmless. */
public final class Body {
    private final BytecodeModule module;
    private final Supplier<List<Position>> landmarks;
    private final Map<String, CompiledST> parts;
    private volatile @Nullable Closure closure;

    /**
     * The code in the first function of a module.
     *
     * @param closure that function, if it is linked already
     * @param landmarks as {@link Passage#landmarks()}
     * @param parts the subtemplates and regions written in it, by the names that its code uses
     */
    public Body(
            BytecodeModule module,
            @Nullable Closure closure,
            Supplier<List<Position>> landmarks,
            Map<String, CompiledST> parts) {
        this.module = module;
        this.closure = closure;
        this.landmarks = landmarks;
        this.parts = parts;
    }

    /** That of a template, or null. */
    public static @Nullable Body of(CompiledST template) {
        return Insides.templates().body(template);
    }

    /** Gives one template the code of another. */
    public static void copy(CompiledST from, CompiledST to) {
        Insides.templates().setBody(to, of(from));
        Slots.of(to).counters = Slots.of(from).counters;
    }

    /** Whether a default value is rendered when its template starts. */
    public static boolean isEager(CompiledST fallback) {
        return Insides.templates().isEager(fallback);
    }

    /** Has a default value rendered when its template starts. */
    public static void makeEager(CompiledST fallback) {
        Insides.templates().makeEager(fallback);
    }

    /** How many of a template's slots it declares itself. */
    public static int declaredCount(CompiledST template) {
        Slots slots = Slots.of(template);
        return slots.size() - slots.counters;
    }

    /** Makes this the code of a template, the last {@code counters} of whose slots are a subtemplate's counters. */
    public void attachTo(CompiledST template, int counters) {
        Insides.templates().setBody(template, this);
        Slots.of(template).counters = counters;
    }

    /** The bytecode. */
    public BytecodeModule module() {
        return module;
    }

    /** See {@link Passage#landmarks()}. */
    public List<Position> landmarks() {
        return landmarks.get();
    }

    /** The subtemplates and regions written in it. */
    public Map<String, CompiledST> parts() {
        return parts;
    }

    Closure closure() {
        Closure linked = closure;
        if (linked == null) {
            linked = requireNonNull(
                    Program.link(module, Hosts.none()).instantiate().get(0));
            closure = linked;
        }
        return linked;
    }

    /** A place as StringTemplate gives it: the line from 1 and the column from 0, both within the body. */
    @Nullable
    String relative(Position place) {
        List<Position> marks = landmarks();
        if (place.line() == 0 || marks.isEmpty()) {
            return null;
        }
        Position start = marks.get(0);
        int column = place.column() - (place.line() == start.line() ? start.column() : 1);
        for (Position backslash : marks.subList(1, marks.size())) {
            column -= backslash.line() == place.line() && backslash.column() < place.column() ? 1 : 0;
        }
        return (place.line() - start.line() + 1) + ":" + column;
    }

    /** The byte offset of the first instruction that came from a place. */
    int offsetOf(Position place) {
        SourceMap map = module.main().sourceMap();
        for (int entry = 0; entry < map.size(); entry++) {
            if (map.line(entry) == place.line() && map.column(entry) == place.column()) {
                return map.offset(entry);
            }
        }
        return (int) Math.max(0, place.offset());
    }
}
