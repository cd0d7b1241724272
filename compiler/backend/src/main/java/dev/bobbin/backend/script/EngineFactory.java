package dev.bobbin.backend.script;

import dev.bobbin.vm.Limits;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import javax.script.ScriptEngine;
import javax.script.ScriptEngineFactory;
import org.jspecify.annotations.Nullable;

/** Describes a language to {@code javax.script}, and makes its engines. Immutable. */
public abstract class EngineFactory implements ScriptEngineFactory {
    /** Bobbin's. */
    protected static final String VERSION = "0.1.0";

    private final String language;
    private final String languageVersion;
    private final String shortName;

    /** A language whose name, in lower case, is also its extension and the end of its MIME types. */
    protected EngineFactory(String language, String languageVersion) {
        this.language = language;
        this.languageVersion = languageVersion;
        this.shortName = language.toLowerCase(Locale.ROOT);
    }

    /** A new engine that is {@code Compilable}. */
    protected final ScriptEngine engineOf(Function<Limits, Evaluator> start) {
        return new Engine<>(this, start);
    }

    /** A new engine that is {@code Compilable} and {@code Invocable}. */
    protected final ScriptEngine invocableEngineOf(Function<Limits, Invoker> start) {
        return new InvocableEngine(this, start);
    }

    @Override
    public final String getEngineName() {
        return "Bobbin " + language;
    }

    @Override
    public final String getEngineVersion() {
        return VERSION;
    }

    @Override
    public final String getLanguageName() {
        return language;
    }

    @Override
    public final String getLanguageVersion() {
        return languageVersion;
    }

    @Override
    public final List<String> getNames() {
        return List.of(shortName, language, "bobbin-" + shortName);
    }

    @Override
    public final List<String> getExtensions() {
        return List.of(shortName);
    }

    @Override
    public final List<String> getMimeTypes() {
        return List.of("application/x-" + shortName, "text/x-" + shortName);
    }

    /** {@code THREADING} is null, like any unknown key: an engine belongs to one thread at a time. */
    @Override
    public final @Nullable Object getParameter(String key) {
        return switch (key) {
            case ScriptEngine.ENGINE -> getEngineName();
            case ScriptEngine.ENGINE_VERSION -> getEngineVersion();
            case ScriptEngine.LANGUAGE -> getLanguageName();
            case ScriptEngine.LANGUAGE_VERSION -> getLanguageVersion();
            case ScriptEngine.NAME -> shortName;
            default -> null;
        };
    }

    @Override
    public final String getProgram(String... statements) {
        return String.join("\n", List.of(statements));
    }
}
