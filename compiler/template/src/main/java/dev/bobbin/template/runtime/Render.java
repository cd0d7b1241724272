package dev.bobbin.template.runtime;

import static java.util.Objects.requireNonNull;

import dev.bobbin.backend.Emitter;
import dev.bobbin.backend.Source;
import dev.bobbin.template.Interpreter;
import dev.bobbin.template.ST;
import dev.bobbin.template.STErrorListener;
import dev.bobbin.template.STGroup;
import dev.bobbin.template.STWriter;
import dev.bobbin.template.codegen.Instructions;
import dev.bobbin.template.codegen.Names;
import dev.bobbin.template.compiler.STException;
import dev.bobbin.vm.BobbinException;
import dev.bobbin.vm.Closure;
import dev.bobbin.vm.ErrorCode;
import dev.bobbin.vm.Hosts;
import dev.bobbin.vm.LimitException;
import dev.bobbin.vm.Limits;
import dev.bobbin.vm.LinkOption;
import dev.bobbin.vm.Meter;
import dev.bobbin.vm.Position;
import dev.bobbin.vm.Program;
import dev.bobbin.vm.RunException;
import dev.bobbin.vm.Sized;
import dev.bobbin.vm.StackEntry;
import dev.bobbin.vm.Vm;
import dev.bobbin.vm.code.Opcode;
import dev.bobbin.vm.dialect.Machine;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The state of one render, and the {@link Vm} that runs it. Each thread keeps a few, to use again. */
public final class Render implements Sized {
    /** One for each set of limits in use, and for each render that a value's {@code toString} begins. */
    private static final int KEPT_PER_THREAD = 4;

    private static final ThreadLocal<@Nullable Render[]> KEPT =
            ThreadLocal.withInitial(() -> new Render[KEPT_PER_THREAD]);

    /** Links to {@link Fusions#WRITE_OUTERMOST}, so that the outermost instance is run just as any other. */
    private static final Closure START = start();

    private static final int KEPT_DEPTH = 64;

    /** How many characters may be written before their fuel is paid. */
    private static final int MOST_CREDIT = 256;

    final Handlers handlers = new Handlers(this);
    final Calls calls = new Calls(this);
    final Errors errors = new Errors(this);
    final Limits limits;

    private final Vm vm;
    private final Activation bottom = new Activation(this, null);
    final TextWriter buffer = new TextWriter();

    Activation current = bottom;

    Settings settings = Settings.DEFAULTS;
    Locale locale = Locale.ROOT;

    /** Takes the place of the group's listener, if it is not null. */
    @Nullable
    STErrorListener listener;

    /** Whether anything has been written since the last {@code newline} instruction. */
    boolean lineHasText;

    /** The depth of the last activation that it holds. */
    int deepest;

    private @Nullable Interpreter interpreter;
    private long outputLeft;
    private long granted;
    private long credit;
    private boolean isBusy;

    private Render(Limits limits) {
        this.limits = limits;
        // The depth of templates is checked here, where their names are known.
        this.vm =
                new Vm(limits.withCallDepth(Integer.MAX_VALUE)).setEngine(this).load(START);
    }

    private static Closure start() {
        Emitter module = new Emitter(Source.of("<render>", ""), Names.LANGUAGE, TemplateDialect.INSTANCE);
        module.function("", List.of())
                .emit(requireNonNull(TemplateDialect.INSTANCE.operation(Instructions.NULL)))
                .emit(requireNonNull(TemplateDialect.INSTANCE.operation(Instructions.WRITE)))
                .emit(Opcode.PUSH_NULL);
        return requireNonNull(Program.link(module.finish(null), Hosts.none(), LinkOption.UNWATCHED)
                .instantiate()
                .get(0));
    }

    /** Renders an instance to a string. */
    public static String text(ST instance, Locale locale, int lineWidth) {
        Render render = take(instance);
        try {
            render.buffer.restart(lineWidth);
            render.run(instance, render.buffer, locale, null);
            return render.buffer.toString();
        } finally {
            render.buffer.shrink();
            render.release();
        }
    }

    /** Writes an instance, and gives the count of characters. */
    public static int write(ST instance, STWriter out, Locale locale, @Nullable STErrorListener listener) {
        Render render = take(instance);
        try {
            return render.run(instance, out, locale, listener);
        } finally {
            render.release();
        }
    }

    private static Render take(ST instance) {
        Limits wanted =
                GroupState.of(instance.groupThatCreatedThisInstance).settings().limits();
        @Nullable Render[] kept = KEPT.get();
        for (Render render : kept) {
            if (render != null && !render.isBusy && render.limits.equals(wanted)) {
                return render;
            }
        }
        Render render = new Render(wanted);
        System.arraycopy(kept, 0, kept, 1, kept.length - 1);
        kept[0] = render;
        return render;
    }

    @SuppressWarnings("ReferenceEquality")
    private int run(ST instance, STWriter out, Locale wantedLocale, @Nullable STErrorListener ownListener) {
        isBusy = true;
        // A store of a reference costs a barrier, so these are made only on a change.
        Settings wanted = GroupState.of(instance.groupThatCreatedThisInstance).settings();
        if (settings != wanted || locale != wantedLocale) {
            settings = wanted;
            locale = wantedLocale;
        }
        listener = ownListener;
        lineHasText = false;
        outputLeft = limits.output();
        grantCredit();
        bottom.startWith(instance, out);
        try {
            vm.run();
            return (int) Math.min(bottom.written, Integer.MAX_VALUE);
        } catch (Abort e) {
            throw e.thrown instanceof RuntimeException unchecked ? unchecked : new STException(null, e.thrown);
        } catch (LimitException e) {
            boolean isNested = e.code() == ErrorCode.CALL_DEPTH
                    && current.parent != null
                    && current.parent.aside != null
                    && current.depth < limits.callDepth();
            throw withStackOf(e, isNested ? errors.nestedTooDeep(e) : new LimitException(e.code(), e.reason()));
        } catch (RunException e) {
            throw withStackOf(e, new RunException(e.code(), e.reason(), e.position(), e.getCause()));
        }
    }

    /** Leaves out {@link #START}, which is no template of the user's. */
    private BobbinException withStackOf(BobbinException original, BobbinException copy) {
        List<StackEntry> stack = original.scriptStack().stream()
                .filter(entry -> !entry.function().isEmpty())
                .toList();
        Position place = original.position();
        if (place != null && !stack.isEmpty()) {
            copy.locate(place, stack, current.depth);
        }
        return copy;
    }

    /** Lets go of all that was the caller's. */
    @SuppressWarnings("ReferenceEquality")
    private void release() {
        unwindTo(bottom);
        bottom.clear();
        if (deepest > KEPT_DEPTH) {
            bottom.forgetBelow(KEPT_DEPTH);
            deepest = KEPT_DEPTH;
        }
        if (settings != Settings.DEFAULTS) {
            settings = Settings.DEFAULTS;
        }
        listener = null;
        interpreter = null;
        isBusy = false;
    }

    /** Makes an instance the running one, and gives its code; or null if it has none, and so has ended already. */
    @Nullable
    Closure enter(ST instance, STWriter out, Machine machine) throws IOException {
        Body body = Body.of(instance.impl);
        if (body == null) {
            return null;
        }
        if (current.depth >= limits.callDepth()) {
            throw errors.tooDeep(instance);
        }
        current = current.open(instance, out, machine);
        if (instance.impl.numberOfArgsWithDefaultValues > 0) {
            calls.fillDefaults(instance, machine);
        }
        return body.closure();
    }

    /** The instance that the caller asked for. */
    ST outermost() {
        return bottom.self;
    }

    /** The group of that instance. */
    STGroup group() {
        return bottom.self.groupThatCreatedThisInstance;
    }

    /** What adaptors are given. */
    Interpreter interpreter() {
        if (interpreter == null) {
            interpreter = new Interpreter(group(), locale, false);
        }
        return interpreter;
    }

    /** Ends every template above {@code survivor}. */
    void unwindTo(Activation survivor) {
        while (current.depth > survivor.depth) {
            current.clear();
            current = requireNonNull(current.parent);
        }
    }

    /** Pays for characters that have been written. */
    void wrote(long count, Machine machine) {
        credit -= count;
        if (credit < 0) {
            settle(machine);
        }
    }

    /** Pays for all that was written on credit. The credit never passes the output limit, so that limit is exact. */
    void settle(Machine machine) {
        long used = granted - credit;
        outputLeft -= used;
        grantCredit();
        if (outputLeft < 0) {
            throw new LimitException(
                    ErrorCode.OUTPUT, "output limit reached: the run may write " + limits.output() + " characters");
        }
        machine.charge(used, 0);
    }

    private void grantCredit() {
        granted = Math.min(outputLeft, MOST_CREDIT);
        credit = granted;
    }

    /** Has the buffer of {@link #text} pay for its growth. */
    void meterBuffer(Meter meter) {
        buffer.payTo(meter);
    }

    @Override
    public long ownBytes() {
        return (long) current.depth * Activation.BYTES;
    }

    @Override
    public void forEachPart(Consumer<@Nullable Object> visitor) {
        visitor.accept(buffer);
        for (Activation open = current; open != null; open = open.parent) {
            open.forEachPart(visitor);
        }
    }
}
