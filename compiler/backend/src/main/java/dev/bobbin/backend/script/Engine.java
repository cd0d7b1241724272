package dev.bobbin.backend.script;

import static java.util.Objects.requireNonNull;

import dev.bobbin.backend.Source;
import dev.bobbin.backend.script.Evaluator.Script;
import dev.bobbin.vm.BobbinException;
import dev.bobbin.vm.Limits;
import dev.bobbin.vm.Position;
import java.io.IOException;
import java.io.Reader;
import java.io.Writer;
import java.util.Objects;
import java.util.function.Function;
import javax.script.AbstractScriptEngine;
import javax.script.Bindings;
import javax.script.Compilable;
import javax.script.CompiledScript;
import javax.script.ScriptContext;
import javax.script.ScriptEngine;
import javax.script.ScriptEngineFactory;
import javax.script.ScriptException;
import javax.script.SimpleBindings;
import org.jspecify.annotations.Nullable;

/** A script engine. Its interpreter starts on first use, so that the host can put limits in its bindings until then. */
class Engine<E extends Evaluator> extends AbstractScriptEngine implements Compilable {
    private static final String NO_FILE = "<eval>";

    private final ScriptEngineFactory factory;
    private final Function<Limits, E> start;
    private Limits limits = Limits.defaults();
    private @Nullable E evaluator;
    private boolean isRunning;

    Engine(ScriptEngineFactory factory, Function<Limits, E> start) {
        this.factory = factory;
        this.start = start;
    }

    @Override
    public ScriptEngineFactory getFactory() {
        return factory;
    }

    @Override
    public Bindings createBindings() {
        return new SimpleBindings();
    }

    @Override
    public @Nullable Object eval(String script, ScriptContext where) throws ScriptException {
        Source source = sourceOf(script, where);
        E started = evaluatorFor(where);
        return run(scope -> started.eval(source, scope), where);
    }

    @Override
    public @Nullable Object eval(Reader script, ScriptContext where) throws ScriptException {
        return eval(textOf(script), where);
    }

    @Override
    public CompiledScript compile(String script) throws ScriptException {
        try {
            return new Compiled(evaluatorFor(context).compile(sourceOf(script, context)));
        } catch (BobbinException fault) {
            throw exceptionOf(fault);
        }
    }

    @Override
    public CompiledScript compile(Reader script) throws ScriptException {
        return compile(textOf(script));
    }

    /** The interpreter, unless a context asks for limits that it does not have. */
    final E evaluatorFor(ScriptContext where) throws ScriptException {
        Object asked = where.getAttribute(Scope.LIMITS);
        asked = asked != null ? asked : context.getAttribute(Scope.LIMITS);
        if (asked != null && !(asked instanceof Limits)) {
            throw new ScriptException(Scope.LIMITS + " must be a " + Limits.class.getName() + ", not a "
                    + asked.getClass().getName());
        }
        if (evaluator == null) {
            limits = asked instanceof Limits given ? given : limits;
            evaluator = start.apply(limits);
        } else if (asked instanceof Limits given && !areAlike(given, limits)) {
            throw new ScriptException("an engine keeps the limits that it had when it first compiled or ran a script;"
                    + " give another " + Scope.LIMITS + " to a new engine");
        }
        return evaluator;
    }

    private static boolean areAlike(Limits one, Limits other) {
        return one.fuel() == other.fuel()
                && one.memory() == other.memory()
                && one.callDepth() == other.callDepth()
                && one.output() == other.output()
                && Objects.equals(one.timeout(), other.timeout())
                && Objects.equals(one.cancellation(), other.cancellation());
    }

    /** Runs a script, and flushes what it wrote even if it fails. */
    final @Nullable Object run(Script script, ScriptContext where) throws ScriptException {
        if (isRunning) {
            throw new IllegalStateException("this engine is already running");
        }
        isRunning = true;
        try {
            Object result = script.run(new Scope(where));
            flush(where.getWriter());
            return result;
        } catch (BobbinException fault) {
            try {
                flush(where.getWriter());
            } catch (IOException lost) {
                fault.addSuppressed(lost);
            }
            throw exceptionOf(fault);
        } catch (IOException lost) {
            throw new ScriptException(lost);
        } finally {
            isRunning = false;
        }
    }

    private static void flush(@Nullable Writer writer) throws IOException {
        if (writer != null) {
            writer.flush();
        }
    }

    static ScriptException exceptionOf(BobbinException fault) {
        Position place = fault.position();
        ScriptException exception = place == null || place.line() == 0
                ? new ScriptException(fault.reason())
                : new ScriptException(fault.reason(), place.file(), place.line(), place.column());
        exception.initCause(fault);
        return exception;
    }

    private Source sourceOf(String script, ScriptContext where) {
        Object name = where.getAttribute(FILENAME);
        name = name != null ? name : context.getAttribute(FILENAME);
        return Source.of(Objects.toString(name, NO_FILE), requireNonNull(script, "script"));
    }

    private static String textOf(Reader script) throws ScriptException {
        StringBuilder text = new StringBuilder();
        char[] chunk = new char[8192];
        try {
            for (int count = script.read(chunk); count >= 0; count = script.read(chunk)) {
                if (text.length() + count > Source.MAX_BYTES) {
                    throw new ScriptException("a script may have at most " + Source.MAX_BYTES + " characters");
                }
                text.append(chunk, 0, count);
            }
        } catch (IOException unread) {
            throw new ScriptException(unread);
        }
        return text.toString();
    }

    private final class Compiled extends CompiledScript {
        private final Script script;

        Compiled(Script script) {
            this.script = script;
        }

        @Override
        public @Nullable Object eval(ScriptContext where) throws ScriptException {
            evaluatorFor(where);
            return run(script, where);
        }

        @Override
        public ScriptEngine getEngine() {
            return Engine.this;
        }
    }
}
