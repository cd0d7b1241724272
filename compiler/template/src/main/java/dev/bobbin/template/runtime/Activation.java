package dev.bobbin.template.runtime;

import static java.util.Objects.requireNonNull;

import dev.bobbin.template.NoIndentWriter;
import dev.bobbin.template.ST;
import dev.bobbin.template.STWriter;
import dev.bobbin.template.codegen.Instructions;
import dev.bobbin.vm.Meter;
import dev.bobbin.vm.dialect.Machine;
import java.io.IOException;
import java.io.Writer;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** One template while it is being written. These are reused from one call to the next. */
final class Activation {
    static final int BYTES = 200;

    /** The {@link #previous} of a template that has run no instruction. */
    static final int NOTHING = 0;

    private static final STWriter NOWHERE = new NoIndentWriter(Writer.nullWriter());

    final Render render;
    final @Nullable Activation parent;
    final int depth;

    /** The {@code write} or {@code tostr} that is under way. */
    final Emission emission;

    /** Null while it is not in use. Unlike any other value, that costs no barrier to store. */
    @SuppressWarnings("NullAway.Init")
    ST self;

    STWriter out = NOWHERE;
    boolean hasRenderers;

    // The Slots.present of its template, and of that and all which are writing it.
    long ownNames;
    long visibleNames;

    /** {@link #out}, if that is our own and no renderer and no escaping comes between a value and it; or else null. */
    @Nullable
    TextWriter direct;

    /** The opcode of the instruction that ran last. */
    int previous;

    /** Characters so far, less those of its source newlines. */
    long written;

    /** A rendering to text that an instruction needs on the way, such as that of a separator. */
    @Nullable
    Emission aside;

    private @Nullable Activation child;

    Activation(Render render, @Nullable Activation parent) {
        this.render = render;
        this.parent = parent;
        this.depth = parent == null ? 0 : parent.depth + 1;
        this.emission = new Emission(this);
    }

    void startWith(ST instance, STWriter writer) {
        self = instance;
        if (out != writer) {
            out = writer;
        }
        previous = NOTHING;
        written = 0;
    }

    /** The activation of a template that this one writes. */
    Activation open(ST instance, STWriter writer, Meter meter) {
        Activation callee = child;
        if (callee == null) {
            meter.charge(0, BYTES);
            callee = new Activation(render, this);
            child = callee;
            render.deepest = callee.depth;
        }
        callee.startWith(instance, writer);
        callee.ownNames = Slots.of(instance.impl).present;
        callee.visibleNames = visibleNames | callee.ownNames;
        callee.hasRenderers = GroupState.of(instance.impl.nativeGroup).mayHaveRenderers();
        TextWriter own = writer instanceof TextWriter text && !callee.hasRenderers && !render.settings.escapesHtml()
                ? text
                : null;
        if (callee.direct != own) {
            callee.direct = own;
        }
        return callee;
    }

    /** The template that this one is writing. */
    Activation callee() {
        return requireNonNull(child);
    }

    /** An attribute of its own. */
    @Nullable
    Object local(int slot) {
        Object value = Insides.locals(self)[slot];
        return Values.isUnset(value) ? null : value;
    }

    /** Writes a value, and then any layout that its instruction ends with. */
    void write(@Nullable Object value, Machine machine) throws IOException {
        int count = 0;
        if (value instanceof String text && direct != null) {
            count = direct.write(text);
        } else if (value instanceof Integer number && number >= 0 && direct != null) {
            count = direct.write(number.intValue());
        } else if (value != null) {
            emission.write(value, machine);
            return;
        }
        Layout.follow(this, count, Instructions.WRITE, machine);
    }

    @SuppressWarnings("NullAway")
    void clear() {
        self = null;
        if (out != render.buffer) {
            out = NOWHERE;
            direct = null;
        }
        aside = null;
        emission.clear();
    }

    void forgetBelow(int levels) {
        Activation last = this;
        while (last.child != null && last.depth < levels) {
            last = last.child;
        }
        last.child = null;
    }

    void forEachPart(Consumer<@Nullable Object> visitor) {
        visitor.accept(self);
        visitor.accept(emission);
        visitor.accept(aside);
    }
}
