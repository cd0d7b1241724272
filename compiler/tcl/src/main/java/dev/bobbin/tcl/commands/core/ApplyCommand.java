package dev.bobbin.tcl.commands.core;

import dev.bobbin.tcl.runtime.CallFrame;
import dev.bobbin.tcl.runtime.Dispatcher;
import dev.bobbin.tcl.runtime.Interp;
import dev.bobbin.tcl.runtime.Namespace;
import dev.bobbin.tcl.runtime.Procedure;
import dev.bobbin.tcl.value.TclError;
import dev.bobbin.tcl.value.TclList;
import dev.bobbin.tcl.value.Value;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** {@code apply}. */
final class ApplyCommand extends Dispatcher {
    private static final int FIRST_ARGUMENT = 2;

    /** What it makes of its first argument. */
    private static final class Lambda extends Procedure {
        private final String namespaceName;
        private @Nullable Namespace namespace;

        Lambda(TclList parts) {
            super(parts.get(0), parts.get(1));
            String given = parts.size() > 2 ? parts.get(2).text() : "::";
            this.namespaceName = given.startsWith("::") ? given : "::" + given;
        }

        /** Null if its namespace is not there. */
        @Override
        public @Nullable CallFrame frameFor(Interp in, Value[] words) {
            if (namespace == null || namespace.isDeleted) {
                namespace = in.namespaces.find(in.namespaces.global, namespaceName);
            }
            if (namespace == null) {
                return null;
            }
            CallFrame frame = new CallFrame(in.frame, namespace, words);
            frame.procedure = this;
            frame.firstArgument = FIRST_ARGUMENT;
            return frame;
        }

        @Override
        protected String describe(CallFrame frame) {
            return "lambda term \"" + shortened(frame.words[1].text()) + '"';
        }

        @Override
        protected String calledAs(Value[] words, int from) {
            return "apply lambdaExpr";
        }

        @Override
        public void forEachPart(Consumer<@Nullable Object> visitor) {
            super.forEachPart(visitor);
            visitor.accept(namespace);
        }
    }

    @Override
    public @Nullable CallFrame frameFor(Interp in, Value[] words) {
        Lambda lambda = words.length > 1 ? words[1].form(Lambda.class) : null;
        return lambda == null ? null : lambda.frameFor(in, words);
    }

    @Override
    public Value invoke(Interp in, Value[] words) {
        TclError.checkCount(words, 1, -1, "lambdaExpr ?arg ...?");
        Lambda lambda = words[1].form(Lambda.class);
        lambda = lambda != null ? lambda : words[1].remember(new Lambda(partsOf(words[1])));
        CallFrame frame = lambda.frameFor(in, words);
        if (frame == null) {
            String name = lambda.namespaceName;
            throw new TclError("namespace \"" + name + "\" not found", "TCL", "LOOKUP", "NAMESPACE", name);
        }
        return lambda.call(in, frame, FIRST_ARGUMENT);
    }

    private static TclList partsOf(Value lambda) {
        TclList parts;
        try {
            parts = lambda.asList();
        } catch (TclError noList) {
            parts = TclList.EMPTY;
        }
        if (parts.size() < 2 || parts.size() > 3) {
            throw new TclError("can't interpret \"" + lambda + "\" as a lambda expression", "TCL", "VALUE", "LAMBDA");
        }
        return parts;
    }
}
