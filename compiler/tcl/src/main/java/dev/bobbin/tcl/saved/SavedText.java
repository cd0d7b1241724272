package dev.bobbin.tcl.saved;

import dev.bobbin.backend.Source;
import dev.bobbin.tcl.codegen.Compiled;
import dev.bobbin.tcl.runtime.Interp;
import dev.bobbin.tcl.runtime.Namespace;
import dev.bobbin.tcl.value.Ambient;
import dev.bobbin.tcl.value.Text;
import dev.bobbin.vm.Sized;
import dev.bobbin.vm.code.BytecodeModule;
import dev.bobbin.vm.code.Constant;
import dev.bobbin.vm.code.FunctionCode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A text of a saved script, with the code of the bodies in it. A word from the text remembers this as its form, so the
 * code is kept, and counts as held, for just as long as something could run it.
 */
public final class SavedText implements Sized {
    private static final int FUEL_PER_CANDIDATE = 32;

    private final SavedScript script;
    private final String name;
    private final String text;
    private final Map<Long, List<Integer>> functionsByKey = new HashMap<>();
    private @Nullable Source source;

    SavedText(SavedScript script, String name, String text) {
        this.script = script;
        this.name = name;
        this.text = text;
    }

    void add(int function) {
        long key = keyOf(script.catalog.startOf(function), parametersOf(function));
        functionsByKey.computeIfAbsent(key, same -> new ArrayList<>(1)).add(function);
    }

    private static long keyOf(int start, @Nullable List<String> parameters) {
        return (long) Objects.hashCode(parameters) << Integer.SIZE | start;
    }

    /** Null for a script. */
    private @Nullable List<String> parametersOf(int index) {
        FunctionCode function = script.module.functions().get(index);
        return script.catalog.isProcedure(index) ? function.localNames().subList(0, function.parameterCount()) : null;
    }

    /** Its characters. */
    public String text() {
        return text;
    }

    /** The whole of it. */
    public Text.Origin origin() {
        return new Text.Origin(source(), 0, text.length());
    }

    private Source source() {
        if (source == null) {
            Ambient.charge(text.length() / 8, text.length());
            source = Source.verbatim(name, text);
        }
        return source;
    }

    /** The top block, if this is the script's own text and what the code assumes is so; or else null. */
    public @Nullable Compiled top(Interp in, Namespace namespace) {
        return ifItHolds(0, "script", in, namespace);
    }

    /**
     * The code that was compiled from just that stretch, for just those parameters, and for the same meanings of the
     * built-ins that it uses; or null.
     *
     * @param parameters null for a script
     */
    public @Nullable Compiled find(
            Text.Origin origin, String calledAs, @Nullable List<String> parameters, Interp in, Namespace namespace) {
        for (int index : functionsByKey.getOrDefault(keyOf(origin.start(), parameters), List.of())) {
            Ambient.charge(FUEL_PER_CANDIDATE, 0);
            boolean matches =
                    script.catalog.endOf(index) == origin.end() && Objects.equals(parametersOf(index), parameters);
            Compiled code = matches ? ifItHolds(index, calledAs, in, namespace) : null;
            if (code != null) {
                return code;
            }
        }
        return null;
    }

    private @Nullable Compiled ifItHolds(int index, String calledAs, Interp in, Namespace namespace) {
        Map<List<String>, String> assumptions = script.catalog.assumptionsOf(index, in, namespace);
        if (assumptions == null) {
            return null;
        }
        BytecodeModule whole = script.module;
        FunctionCode function = whole.functions().get(index);
        List<Constant> pool = function.constants();
        FunctionCode alone = copyOf(function, calledAs, index == 0 ? pool.subList(0, pool.size() - 1) : pool);
        return new Compiled(
                new BytecodeModule(name, text, whole.language(), whole.dialect(), false, List.of(), List.of(alone)),
                source(),
                script.catalog.startOf(index),
                assumptions,
                script.catalog.commandEndsOf(index));
    }

    static FunctionCode copyOf(FunctionCode function, String name, List<Constant> pool) {
        return new FunctionCode(
                name,
                function.encoding(),
                function.code(),
                function.parameterCount(),
                function.localCount(),
                function.captureCount(),
                function.localNames(),
                pool,
                function.auxData(),
                function.ranges(),
                function.sourceMap());
    }

    @Override
    public long ownBytes() {
        return 128L * (1 + functionsByKey.size());
    }

    @Override
    public void forEachPart(Consumer<@Nullable Object> visitor) {
        visitor.accept(script);
    }
}
