package dev.bobbin.template.runtime;

import static java.util.Objects.requireNonNull;

import dev.bobbin.template.AttributeRenderer;
import dev.bobbin.template.AutoIndentWriter;
import dev.bobbin.template.ST;
import dev.bobbin.template.STWriter;
import dev.bobbin.template.codegen.Instructions;
import dev.bobbin.template.misc.ErrorType;
import dev.bobbin.vm.Closure;
import dev.bobbin.vm.ErrorCode;
import dev.bobbin.vm.LimitException;
import dev.bobbin.vm.Meter;
import dev.bobbin.vm.RunException;
import dev.bobbin.vm.Sized;
import dev.bobbin.vm.dialect.Continuation;
import dev.bobbin.vm.dialect.Machine;
import java.io.IOException;
import java.io.Writer;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Writes one value, with its options. It flattens lists without recursion, and when it meets a template it has the
 * core's loop run that and goes on afterwards.
 */
final class Emission implements Continuation, Sized {
    private final Activation owner;
    private final Render render;
    private Options options = Options.NONE;

    /** The list being written, or null. */
    private @Nullable Cursor cursor;

    private @Nullable Cursor outermost;

    /** Where the text goes if it is wanted as a value; then {@link #redirected} writes to it. */
    private @Nullable TextWriter buffer;

    private @Nullable STWriter redirected;
    private long count;

    Emission(Activation owner) {
        this.owner = owner;
        this.render = owner.render;
    }

    /** Writes the template's own text, which is never escaped. */
    void writeLiteral(String text, Machine machine) {
        count = 0;
        atom(text, true, machine);
        account();
    }

    void write(Object value, Machine machine) {
        if (owner.parent == null) {
            render.meterBuffer(machine);
        }
        count = 0;
        start(value, Instructions.WRITE, machine);
    }

    void write(@Nullable Object value, Options given, Machine machine) {
        count = 0;
        options = given;
        if (given.anchors) {
            owner.out.pushAnchorPoint();
        }
        start(value, Instructions.WRITE_OPT, machine);
    }

    private void start(@Nullable Object value, int opcode, Machine machine) {
        try {
            drive(take(value, machine), machine);
        } catch (IOException | RuntimeException e) {
            throw Abort.ofWrite(e, opcode, machine);
        }
    }

    /** Pushes a value as text, once any templates in it have run. */
    void pushText(@Nullable Object value, Machine machine) throws IOException {
        if (value == null || value instanceof String || value instanceof Markup) {
            machine.stack().pushReference(value);
        } else {
            redirect(machine);
            drive(take(value, machine), machine);
        }
    }

    /** A value as a String or {@link Markup}, in the middle of an instruction. Any templates in it run nested. */
    static @Nullable Object textOf(@Nullable Object value, Activation running, Machine machine) throws IOException {
        if (value == null || value instanceof String || value instanceof Markup) {
            return value;
        }
        Emission aside = new Emission(running);
        running.aside = aside;
        aside.redirect(machine);
        ST next = aside.take(value, machine);
        for (Closure code = aside.enterNext(next, machine); code != null; code = aside.enterNext(null, machine)) {
            try {
                machine.callNested(code);
                aside.calleeEnded();
            } catch (Abort abort) {
                aside.calleeAborted(abort, machine);
            }
        }
        running.aside = null;
        return aside.text(machine);
    }

    @Override
    public void resume(Machine machine) {
        machine.stack().drop(1);
        calleeEnded();
        try {
            drive(null, machine);
        } catch (IOException | RuntimeException e) {
            throw Abort.ofWrite(e, options.isNone() ? Instructions.WRITE : Instructions.WRITE_OPT, machine);
        }
    }

    @Override
    public void recover(Machine machine, RunException error) {
        if (!(error instanceof Abort abort)) {
            throw error;
        }
        try {
            calleeAborted(abort, machine);
            drive(null, machine);
        } catch (IOException | RuntimeException e) {
            throw Abort.ofWrite(e, options.isNone() ? Instructions.WRITE : Instructions.WRITE_OPT, machine);
        }
    }

    private void calleeEnded() {
        count += render.current.written;
        render.unwindTo(owner);
    }

    private void calleeAborted(Abort abort, Machine machine) {
        render.unwindTo(owner.callee());
        render.errors.aborted(abort, machine);
        render.unwindTo(owner);
    }

    private void drive(@Nullable ST first, Machine machine) throws IOException {
        Closure code = enterNext(first, machine);
        if (code != null) {
            machine.call(code, 0, this);
        } else if (buffer != null) {
            machine.stack().pushReference(text(machine));
        } else {
            if (options.anchors) {
                owner.out.popAnchorPoint();
            }
            clear();
            account();
            if (owner.parent == null) {
                render.settle(machine);
            }
            Layout.follow(owner, 0, Instructions.WRITE, machine);
        }
    }

    private void account() {
        owner.written += count;
        render.lineHasText |= count > 0;
    }

    /** Writes on until a template has to run, and gives its code; or null at the end. */
    private @Nullable Closure enterNext(@Nullable ST first, Machine machine) throws IOException {
        for (ST next = first != null ? first : proceed(machine); next != null; next = proceed(machine)) {
            Closure code = render.enter(next, out(), machine);
            if (code != null) {
                return code;
            }
        }
        return null;
    }

    private @Nullable ST proceed(Machine machine) throws IOException {
        for (Cursor list = cursor; list != null; list = cursor) {
            list.hasWritten |= count > list.countAtElement;
            if (!list.hasNext()) {
                cursor = list.close();
                continue;
            }
            machine.charge(1, 0);
            Object element = list.next();
            if (list.hasWritten && options.separator != null && (element != null || options.ifNull != null)) {
                try {
                    add(out().writeSeparator(options.separator), machine);
                } catch (IOException e) {
                    cursor = list.close();
                    render.errors.cannotWrite(e, element, machine);
                    continue;
                }
            }
            list.countAtElement = count;
            ST template = take(element, machine);
            if (template != null) {
                return template;
            }
        }
        return null;
    }

    /** Writes a single value, opens a list, or gives a template back to be run. */
    private @Nullable ST take(@Nullable Object given, Machine machine) throws IOException {
        Object value = given != null ? given : options.ifNull;
        if (value instanceof String text && owner.direct != null && redirected == null) {
            add(owner.direct.writeWrap(options.wrap) + owner.direct.write(text), machine);
        } else if (value instanceof ST template) {
            if (options.wrap != null) {
                try {
                    render.wrote(out().writeWrap(options.wrap), machine);
                } catch (IOException e) {
                    render.errors.cannotWrite(e, null, machine);
                }
            }
            return template;
        } else if (value != null && Values.isMultiple(value)) {
            open(value, machine);
        } else if (value != null) {
            atom(value, false, machine);
        }
        return null;
    }

    private void open(Object values, Machine machine) {
        if (outermost == null) {
            outermost = new Cursor(null);
        }
        Cursor list = cursor == null ? outermost : new Cursor(cursor);
        if (list.depth > 0) {
            machine.charge(0, Cursor.BYTES);
        }
        if (list.depth > render.limits.callDepth()) {
            throw new LimitException(
                    ErrorCode.CALL_DEPTH,
                    "call depth limit reached: lists may nest " + render.limits.callDepth()
                            + " deep; does one contain itself?");
        }
        list.open(values, owner.self);
        list.countAtElement = count;
        cursor = list;
    }

    private void atom(Object value, boolean isLiteral, Machine machine) {
        String text;
        if (render.settings.escapesHtml() && !isLiteral) {
            text = Markup.escapeOnce(value, options, this::format);
        } else {
            text = format(value, options.format);
        }
        try {
            add(options.wrap == null ? out().write(text) : out().write(text, options.wrap), machine);
        } catch (IOException e) {
            render.errors.cannotWrite(e, value, machine);
        }
    }

    @SuppressWarnings("unchecked") // A renderer is registered only for a type that it takes.
    private String format(Object value, @Nullable String format) {
        if (!owner.hasRenderers) {
            return value instanceof String text ? text : value.toString();
        }
        AttributeRenderer<Object> renderer =
                (AttributeRenderer<Object>) owner.self.impl.nativeGroup.getAttributeRenderer(value.getClass());
        if (renderer == null) {
            return value.toString();
        }
        return renderer.toString(value, format, render.locale);
    }

    private void add(int written, Machine machine) {
        count += written;
        render.wrote(written, machine);
    }

    private STWriter out() {
        return redirected != null ? redirected : owner.out;
    }

    /** Sends what follows to a buffer, through a writer of the same class as the template's. */
    private void redirect(Machine machine) {
        count = 0;
        buffer = new TextWriter();
        buffer.payTo(machine);
        Class<? extends STWriter> type = owner.out.getClass();
        try {
            redirected = type == TextWriter.class || type == AutoIndentWriter.class
                    ? buffer
                    : type.getConstructor(Writer.class).newInstance(buffer.out);
        } catch (ReflectiveOperationException e) {
            redirected = buffer;
            render.errors.report(ErrorType.WRITER_CTOR_ISSUE, machine, type.getSimpleName());
        }
    }

    private Object text(Meter meter) {
        TextWriter full = requireNonNull(buffer);
        meter.charge(0, 2L * full.index());
        clear();
        return render.settings.escapesHtml() ? new Markup(full.toString()) : full.toString();
    }

    void clear() {
        if (!options.isNone()) {
            options = Options.NONE;
        }
        if (cursor != null) {
            cursor = null;
            outermost = null;
        }
        buffer = null;
        redirected = null;
    }

    @Override
    public long ownBytes() {
        return cursor == null ? 0 : (long) cursor.depth * Cursor.BYTES;
    }

    @Override
    public void forEachPart(Consumer<@Nullable Object> visitor) {
        visitor.accept(buffer);
        visitor.accept(options);
        for (Cursor list = cursor; list != null; list = list.parent) {
            visitor.accept(list.source());
        }
    }
}
