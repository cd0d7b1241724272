package dev.bobbin.tcl;

import dev.bobbin.backend.Source;
import dev.bobbin.backend.script.EngineFactory;
import dev.bobbin.backend.script.Invoker;
import dev.bobbin.backend.script.Scope;
import dev.bobbin.tcl.commands.Builtins;
import dev.bobbin.tcl.commands.channel.ChannelCommands;
import dev.bobbin.tcl.io.ReaderStream;
import dev.bobbin.tcl.runtime.Interp;
import dev.bobbin.tcl.syntax.Parser;
import dev.bobbin.tcl.syntax.SyntaxFault;
import dev.bobbin.tcl.value.ListBuilder;
import dev.bobbin.tcl.value.TclError;
import dev.bobbin.tcl.value.Text;
import dev.bobbin.tcl.value.Value;
import dev.bobbin.vm.BobbinException;
import dev.bobbin.vm.ErrorCode;
import dev.bobbin.vm.Limits;
import java.io.Reader;
import java.io.Writer;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import javax.script.ScriptEngine;
import org.jspecify.annotations.Nullable;

/** The interpreter behind a {@code javax.script} engine. */
final class TclEngine implements Invoker {
    final Interp in;

    private final BoundGlobals globals;

    /** The reader or writer that each standard channel was last connected to. */
    private final Map<String, @Nullable Object> connected = new HashMap<>();

    /** The engine {@code tcl}. It is nested so as to be public for the service loader, and yet no part of the API. */
    public static final class Factory extends EngineFactory {
        /** For the service loader. */
        public Factory() {
            super("Tcl", "8.6");
        }

        @Override
        public ScriptEngine getScriptEngine() {
            return invocableEngineOf(TclEngine::new);
        }

        @Override
        public String getMethodCallSyntax(String receiver, String method, String... arguments) {
            StringBuilder call =
                    new StringBuilder(valueOf(receiver)).append(' ').append(quoted(method));
            for (String argument : arguments) {
                call.append(' ').append(valueOf(argument));
            }
            return call.toString();
        }

        @Override
        public String getOutputStatement(String text) {
            return "puts stdout " + quoted(text);
        }

        private static String valueOf(String variable) {
            return variable.matches("\\w+") ? "$" + variable : "[set " + quoted(variable) + "]";
        }

        /** Braces are escaped too, so that the word may stand in a body. */
        private static String quoted(String text) {
            String escaped = text.replaceAll("[\\\\\"$\\[\\]{}]", "\\\\$0");
            return text.matches("\\w+")
                    ? text
                    : '"' + escaped.replace("\n", "\\n").replace("\r", "\\r") + '"';
        }
    }

    TclEngine(Limits limits) {
        in = Builtins.newInterp(limits, false);
        globals = new BoundGlobals(in);
    }

    @Override
    public Script compile(Source source) {
        String text = source.text();
        SyntaxFault fault = Parser.script(text, 0, text.length(), 0).fault();
        if (fault != null) {
            throw source.error(ErrorCode.SYNTAX, fault.offset, fault.reason);
        }
        // The value keeps its code, for as long as the built-ins that it took in line stay what they are.
        Value script = Text.at(new Text.Origin(source, 0, text.length()), text);
        compute(() -> in.scripts.of(script));
        return scope -> run(scope, () -> in.evalLater(script));
    }

    /** As in Tcl, the commands before a fault of syntax are run. */
    @Override
    public Object eval(Source source, Scope scope) {
        return run(scope, () -> in.runLater(in.scripts.of(source)));
    }

    @Override
    public @Nullable Script callOf(Scope from, @Nullable Object target, String name, @Nullable Object[] arguments) {
        if (target != null && !(target instanceof String object && compute(() -> isObject(object)))) {
            throw new IllegalArgumentException("'" + target + "' is not the name of a TclOO object");
        } else if (!compute(() -> target == null ? hasCommand(name) : hasMethod(target.toString(), name))) {
            return null;
        }
        return scope -> run(scope, () -> {
            ListBuilder words = target == null ? new ListBuilder() : new ListBuilder().add(target.toString());
            return in.callLater(words.add(name)
                    .addAll(Conversions.toTcl(arguments).asList())
                    .toList()
                    .toArray());
        });
    }

    private boolean hasCommand(String name) {
        return in.namespaces.findCommand(in.namespaces.global, name) != null;
    }

    private boolean isObject(String name) {
        return describe("isa", "object", name).asBoolean();
    }

    private boolean hasMethod(String object, String name) {
        return Conversions.strings(describe("methods", object, "-all").asList()).contains(name);
    }

    private Value describe(String what, String first, String second) {
        return in.call(Value.of("::oo::InfoObject"), Value.of(what), Value.of(first), Value.of(second));
    }

    @Override
    public Object convert(Object result, Class<?> type) {
        Value value = Value.of(result.toString());
        return compute(() -> {
            if (type == Long.class) {
                BigInteger integer = value.asBigInteger();
                return integer.bitLength() < Long.SIZE ? integer.longValue() : result;
            } else if (type == Double.class) {
                return value.asDouble();
            } else if (type == Boolean.class) {
                return value.asBoolean();
            } else if (type == List.class) {
                return Conversions.strings(value.asList());
            }
            return type == Map.class ? mapOf(Conversions.strings(value.asDict().asList())) : result;
        });
    }

    private static Map<String, String> mapOf(List<String> pairs) {
        Map<String, String> map = new LinkedHashMap<>();
        for (int i = 0; i < pairs.size(); i += 2) {
            map.put(pairs.get(i), pairs.get(i + 1));
        }
        return Collections.unmodifiableMap(map);
    }

    /** Does some work under the limits, and throws its errors as the API does. */
    private <T> T compute(Supplier<T> work) {
        List<T> result = new ArrayList<>(1);
        Entry.run(in, false, () -> Value.of(result.add(work.get())));
        return result.get(0);
    }

    private String run(Scope scope, Supplier<Value> action) {
        Map<String, @Nullable Object> bindings = scope.variables();
        Entry.run(in, false, () -> {
            connect(scope);
            globals.load(bindings);
            return Text.EMPTY;
        });
        String result;
        try {
            result = Entry.run(in, true, action);
        } catch (BobbinException fault) {
            try {
                store(scope);
            } catch (BobbinException unstored) {
                fault.addSuppressed(unstored);
            }
            throw fault;
        }
        store(scope);
        return result;
    }

    private void store(Scope scope) {
        compute(globals::changes).forEach((name, value) -> {
            if (value == null) {
                scope.remove(name);
            } else {
                scope.set(name, value);
            }
        });
    }

    /** A channel keeps its options and its unread input for as long as its stream stays the same. */
    private void connect(Scope scope) {
        connectOutput("stdout", scope.writer());
        connectOutput("stderr", scope.errorWriter());
        Reader reader = scope.reader();
        if (needsConnecting("stdin", reader)) {
            ChannelCommands.channels(in).connectInput(new ReaderStream(reader != null ? reader : Reader.nullReader()));
        }
    }

    private void connectOutput(String channel, @Nullable Writer writer) {
        try {
            if (needsConnecting(channel, writer)) {
                ChannelCommands.channels(in).connect(channel, null, writer);
            }
        } catch (TclError oldWriterFailed) {
            // The call that wrote to it has reported that, and the new one is in place.
        }
    }

    private boolean needsConnecting(String channel, @Nullable Object stream) {
        return connected.put(channel, stream) != stream
                || ChannelCommands.channels(in).find(channel) == null;
    }
}
