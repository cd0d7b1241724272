package dev.bobbin.template.runtime;

import static java.util.Objects.requireNonNull;

import dev.bobbin.backend.Spelling;
import dev.bobbin.template.InstanceScope;
import dev.bobbin.template.ST;
import dev.bobbin.template.STErrorListener;
import dev.bobbin.template.codegen.Instructions;
import dev.bobbin.template.compiler.CompiledST;
import dev.bobbin.template.misc.ErrorType;
import dev.bobbin.template.misc.STMessage;
import dev.bobbin.template.misc.STRuntimeMessage;
import dev.bobbin.vm.ErrorCode;
import dev.bobbin.vm.LimitException;
import dev.bobbin.vm.Meter;
import dev.bobbin.vm.Position;
import dev.bobbin.vm.RunException;
import dev.bobbin.vm.dialect.Machine;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Tells the listener what went wrong in a render; or in strict mode, ends the render. */
final class Errors {
    /** A message costs about as much as this many instructions. */
    private static final int COST = 1000;

    private static final int LONGEST_CYCLE = 20;

    private final Render render;

    Errors(Render render) {
        this.render = render;
    }

    void report(ErrorType type, Machine machine, @Nullable Object... arguments) {
        raise(type, null, () -> "", machine.position(), machine, arguments);
    }

    void takesNoElement(CompiledST mapped, Machine machine) {
        raise(
                ErrorType.ARGUMENT_COUNT_MISMATCH,
                null,
                () -> "",
                machine.position(Instructions.MAP),
                machine,
                1,
                mapped.name,
                0);
    }

    void noSuchAttribute(String name, Machine machine) {
        Supplier<String> hint = () -> Spelling.hint(name, Scope.names(render.current));
        raise(ErrorType.NO_SUCH_ATTRIBUTE, null, hint, machine.position(), machine, name);
    }

    void noSuchParameter(String name, CompiledST callee, Machine machine) {
        Set<String> declared = callee.formalArguments == null ? Set.of() : callee.formalArguments.keySet();
        raise(
                ErrorType.NO_SUCH_ATTRIBUTE,
                null,
                () -> Spelling.hint(name, declared),
                machine.position(),
                machine,
                name);
    }

    void noSuchTemplate(ErrorType type, String name, Machine machine) {
        Supplier<String> hint =
                () -> Spelling.hint(name, new TreeSet<>(render.group().getTemplateNames()));
        raise(type, null, hint, machine.position(), machine, name);
    }

    void noSuchProperty(@Nullable Object object, @Nullable Object key, @Nullable Exception cause, Machine machine) {
        // Templates test for a property of null as a matter of course, and the stock listener ignores that.
        if (!render.settings.strict() && listener() instanceof PrintingListener) {
            machine.charge(cause == null ? 0 : COST, 0);
            return;
        }
        String name = (object == null ? "null" : object.getClass().getName()) + "." + key;
        Supplier<String> hint = () -> object == null || (cause != null && cause.getCause() != null)
                ? ""
                : Spelling.hint(String.valueOf(key), BeanProperties.names(object.getClass()));
        raise(ErrorType.NO_SUCH_PROPERTY, cause, hint, machine.position(), machine, name);
    }

    void aborted(Abort abort, Machine machine) {
        Position place = requireNonNull(abort.position());
        if (render.settings.strict()) {
            throw new RunException(ErrorCode.HOST_FAILED, abort.reason(), place, abort.thrown);
        }
        StringWriter trace = new StringWriter();
        abort.thrown.printStackTrace(new PrintWriter(trace));
        raise(ErrorType.INTERNAL_ERROR, null, () -> "", place, machine, "internal error: " + trace);
    }

    void cannotWrite(IOException cause, @Nullable Object value, Machine machine) {
        if (render.settings.strict()) {
            throw new RunException(
                    ErrorCode.HOST_FAILED, "cannot write the output: " + cause.getMessage(), null, cause);
        }
        machine.charge(COST, 0);
        listener().IOError(new STMessage(ErrorType.WRITE_IO_ERROR, render.current.self, cause, value));
    }

    /** For the caller to throw, when one more template would nest too deep. */
    LimitException tooDeep(ST next) {
        String reason = "call depth limit reached: templates may nest " + render.limits.callDepth() + " deep";
        return new LimitException(ErrorCode.CALL_DEPTH, reason + cycle(next, render.current));
    }

    /** The core's limit on calls from Java, which it reached in starting the running template, with the cycle. */
    LimitException nestedTooDeep(LimitException limit) {
        Activation caller = requireNonNull(render.current.parent);
        return new LimitException(limit.code(), limit.reason() + cycle(render.current.self, caller));
    }

    private static String cycle(ST next, Activation caller) {
        Deque<String> cycle = new ArrayDeque<>(List.of(String.valueOf(next.getName())));
        for (Activation open = caller; open.parent != null && cycle.size() <= LONGEST_CYCLE; open = open.parent) {
            cycle.push(String.valueOf(open.self.getName()));
            if (Objects.equals(Body.of(open.self.impl), Body.of(next.impl))) {
                return "; the cycle is " + String.join(" -> ", cycle);
            }
        }
        return "";
    }

    private void raise(
            ErrorType type,
            @Nullable Exception cause,
            Supplier<String> hint,
            Position place,
            Meter meter,
            @Nullable Object... given) {
        @Nullable Object[] arguments = Arrays.copyOf(given, 3);
        if (render.settings.strict()) {
            String reason = String.format(Locale.ROOT, type.message, arguments) + hint.get();
            throw new RunException(codeOf(type), reason, place, cause);
        }
        Body body = Body.of(render.current.self.impl);
        meter.charge(
                COST
                        + render.current.depth
                        + (body == null ? 0 : body.module().main().sourceMap().size()),
                0);
        InstanceScope scope = snapshot();
        scope.ip = body == null ? 0 : body.offsetOf(place);
        String location = body == null ? null : body.relative(place);
        listener()
                .runTimeError(
                        new STRuntimeMessage(type, scope, location, cause, arguments[0], arguments[1], arguments[2]));
    }

    private InstanceScope snapshot() {
        Deque<ST> open = new ArrayDeque<>();
        for (Activation level = render.current; level.parent != null; level = level.parent) {
            open.push(level.self);
            if (Body.isEager(level.self.impl)) {
                // StringTemplate opens the template's scope again to render such a default.
                open.push(level.parent.self);
            }
        }
        InstanceScope scope = new InstanceScope(null, open.isEmpty() ? render.current.self : open.pop());
        for (ST inner : open) {
            scope = new InstanceScope(scope, inner);
        }
        return scope;
    }

    private STErrorListener listener() {
        // As in ST4, an imported template that is rendered by itself tells the listener of the group that defined it.
        return render.listener != null
                ? render.listener
                : render.outermost().impl.nativeGroup.getListener();
    }

    private static ErrorCode codeOf(ErrorType type) {
        return switch (type) {
            case ARGUMENT_COUNT_MISMATCH, MAP_ARGUMENT_COUNT_MISMATCH, MISSING_FORMAL_ARGUMENTS ->
                ErrorCode.WRONG_ARGUMENT_COUNT;
            case EXPECTING_STRING -> ErrorCode.TYPE_MISMATCH;
            case WRITER_CTOR_ISSUE -> ErrorCode.HOST_FAILED;
            default -> ErrorCode.UNKNOWN_NAME;
        };
    }
}
