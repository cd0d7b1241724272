package dev.bobbin.walc.script;

import dev.bobbin.backend.script.EngineFactory;
import java.util.StringJoiner;
import javax.script.ScriptEngine;

/** The engine {@code walc}. */
public final class WalcEngineFactory extends EngineFactory {
    /** For the service loader. */
    public WalcEngineFactory() {
        super("Walc", VERSION);
    }

    @Override
    public ScriptEngine getScriptEngine() {
        return engineOf(WalcEvaluator::new);
    }

    /** Walc has no objects, so the receiver is the first argument. */
    @Override
    public String getMethodCallSyntax(String receiver, String method, String... arguments) {
        StringJoiner call = new StringJoiner(", ", method + "(", ")").add(receiver);
        for (String argument : arguments) {
            call.add(argument);
        }
        return call.toString();
    }

    /** Walc has neither strings nor output, so this is a comment. */
    @Override
    public String getOutputStatement(String text) {
        return "# " + text.replaceAll("\\R", "\n# ");
    }
}
