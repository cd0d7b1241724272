package dev.bobbin.template;

import static java.util.Objects.requireNonNull;

import dev.bobbin.template.codegen.Names;
import dev.bobbin.template.compiler.CompiledST;
import dev.bobbin.template.compiler.FormalArgument;
import dev.bobbin.template.misc.Aggregate;
import dev.bobbin.template.runtime.Insides;
import dev.bobbin.template.runtime.Render;
import dev.bobbin.template.runtime.Slots;
import dev.bobbin.vm.AtomicFile;
import dev.bobbin.vm.LimitException;
import dev.bobbin.vm.RunException;
import dev.bobbin.vm.Sized;
import java.io.BufferedWriter;
import java.io.File;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.lang.reflect.Array;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * An instance of a template: its code, and a value for each attribute. It belongs to one thread at a time, and keeps
 * the values that it is given without copying them.
 *
 * <p>Rendering tells the group's listener of errors and goes on. It throws {@link LimitException} at one of the group's
 * limits, and in strict mode {@link RunException} at the first error.
 */
public class ST implements Sized {
    /** The version of StringTemplate whose behaviour this has. */
    public static final String VERSION = "4.3.4";

    /** The name of a template that has none. */
    public static final String UNKNOWN_NAME = "anonymous";

    /** Stands for an attribute that is not set, as opposed to one that is null. */
    public static final Object EMPTY_ATTR = new Object();

    /** What a template with no list of parameters calls the value that it is mapped over or passed. */
    public static final String IMPLICIT_ARG_NAME = "it";

    private static final Pattern NUMBERED = Pattern.compile("%([0-9]+)");

    static {
        Insides.offerInstances(new Insides.OfInstance() {
            @Override
            public @Nullable Object[] locals(ST instance) {
                return instance.locals;
            }
        });
    }

    /** Its template. */
    public CompiledST impl;

    /** The group in which its calls are looked up. */
    public STGroup groupThatCreatedThisInstance;

    /** The attributes, in the order of the template's formal arguments. */
    protected @Nullable Object[] locals;

    /** Whether no other instance has {@link #impl}, so that a new attribute may be declared in place. */
    private boolean ownsImpl;

    /** How a region was defined. */
    public enum RegionType {
        /** As {@code <@r()>}. */
        IMPLICIT,
        /** As {@code <@r>text<@end>}. */
        EMBEDDED,
        /** As {@code @t.r() ::= "text"}. */
        EXPLICIT
    }

    /** The list that a second {@link #add} of one name makes. */
    public static final class AttributeList extends ArrayList<@Nullable Object> {
        private static final long serialVersionUID = 1L;

        /** An empty one. */
        public AttributeList() {}

        /** An empty one with room for {@code size} values. */
        public AttributeList(int size) {
            super(size);
        }

        private AttributeList with(@Nullable Object value) {
            if (value instanceof List<?> list) {
                addAll(list);
            } else if (value != null && value.getClass().isArray()) {
                for (int i = 0; i < Array.getLength(value); i++) {
                    add(Array.get(value, i));
                }
            } else {
                add(value);
            }
            return this;
        }
    }

    /** Compiles a template in the default group. It takes any attribute. */
    public ST(String template) {
        this(STGroup.defaultGroup, template);
    }

    /** Compiles a template with its own delimiters. */
    public ST(String template, char delimiterStartChar, char delimiterStopChar) {
        this(new STGroup(delimiterStartChar, delimiterStopChar), template);
    }

    /**
     * Compiles a template that may call those of a group. The group keeps nothing of it.
     *
     * @throws dev.bobbin.template.compiler.STException at a syntax error, after telling the listener
     */
    public ST(STGroup group, String template) {
        this(group, Definer.anonymous(group, template));
        ownsImpl = true;
    }

    /** A copy, which shares no list of attributes with the original. */
    public ST(ST prototype) {
        this(prototype.groupThatCreatedThisInstance, prototype.ownsImpl ? prototype.impl.clone() : prototype.impl);
        ownsImpl = prototype.ownsImpl;
        for (int slot = 0; slot < Math.min(prototype.locals.length, locals.length); slot++) {
            Object value = prototype.locals[slot];
            locals[slot] = value instanceof AttributeList ? new AttributeList().with(value) : value;
        }
    }

    /** An instance that writes nothing, for a subclass to fill in. */
    protected ST() {
        this(STGroup.defaultGroup, new CompiledST());
    }

    ST(STGroup group, CompiledST impl) {
        this.groupThatCreatedThisInstance = group;
        this.impl = impl;
        this.locals = Slots.of(impl).unset();
    }

    /** Renders a template in which {@code <%1>} is the first of the attributes. */
    public static String format(String template, @Nullable Object... attributes) {
        return format(STWriter.NO_WRAP, template, attributes);
    }

    /** As {@link #format(String, Object...)}, with a line width. */
    public static String format(int lineWidth, String template, @Nullable Object... attributes) {
        ST instance = new ST(NUMBERED.matcher(template).replaceAll("arg$1"));
        for (int i = 0; i < attributes.length; i++) {
            instance.add("arg" + (i + 1), attributes[i]);
        }
        return instance.render(lineWidth);
    }

    /**
     * Sets an attribute. A second value makes it a list, into which a {@link List} or an array is spliced.
     *
     * @throws IllegalArgumentException if the template declares its parameters, and this is none of them
     */
    @SuppressWarnings("ReferenceEquality")
    public ST add(String name, @Nullable Object value) {
        int slot = Slots.of(impl).indexOf(requireNonNull(name, "null attribute name"));
        if (slot < 0 || slot >= locals.length) {
            slot = declare(name);
        }
        Object earlier = locals[slot];
        if (earlier == EMPTY_ATTR) {
            locals[slot] = value;
        } else {
            locals[slot] =
                    (earlier instanceof AttributeList list ? list : new AttributeList().with(earlier)).with(value);
        }
        return this;
    }

    private int declare(String name) {
        if (name.contains(".")) {
            throw new IllegalArgumentException("cannot have '.' in attribute names");
        }
        if (Slots.of(impl).indexOf(name) < 0) {
            if (impl.hasFormalArgs) {
                throw noSuchAttribute(name);
            }
            impl = ownsImpl ? impl : impl.clone();
            ownsImpl = true;
            impl.addArg(new FormalArgument(name));
        }
        int known = locals.length;
        if (known < Slots.of(impl).size()) {
            locals = Arrays.copyOf(locals, Math.max(Slots.of(impl).size(), known + known / 2));
            Arrays.fill(locals, known, locals.length, EMPTY_ATTR);
        }
        return Slots.of(impl).indexOf(name);
    }

    /** Adds an {@link Aggregate}: {@code addAggr("point.{x, y}", 3, 4)}. */
    public ST addAggr(String spec, @Nullable Object... values) {
        int dot = spec.indexOf(".{");
        if (values == null || values.length == 0) {
            throw new IllegalArgumentException("missing values for aggregate attribute format: " + spec);
        } else if (dot < 0 || !spec.contains("}")) {
            throw new IllegalArgumentException("invalid aggregate attribute format: " + spec);
        }
        String[] names = spec.substring(dot + 2, spec.length() - 1).trim().split(" *, *", -1);
        if (names.length != values.length) {
            throw new IllegalArgumentException(
                    "number of properties and values mismatch for aggregate attribute format: " + spec);
        }
        Aggregate aggregate = new Aggregate();
        for (int i = 0; i < names.length; i++) {
            aggregate.properties.put(names[i], values[i]);
        }
        return add(spec.substring(0, dot), aggregate);
    }

    /** Unsets an attribute. */
    public void remove(String name) {
        if (impl.formalArguments != null || impl.hasFormalArgs) {
            rawSetAttribute(name, EMPTY_ATTR);
        }
    }

    /** Sets a declared attribute, whatever it held. */
    protected void rawSetAttribute(String name, @Nullable Object value) {
        if (Slots.of(impl).indexOf(name) < 0) {
            throw noSuchAttribute(name);
        }
        int slot = declare(name);
        locals[slot] = value;
    }

    private static IllegalArgumentException noSuchAttribute(String name) {
        return new IllegalArgumentException("no such attribute: " + name);
    }

    /** An attribute of this instance's own, or null. */
    @SuppressWarnings("ReferenceEquality")
    public @Nullable Object getAttribute(String name) {
        int slot = Slots.of(impl).indexOf(name);
        return slot < 0 || slot >= locals.length || locals[slot] == EMPTY_ATTR ? null : locals[slot];
    }

    /** A copy of its attributes, or null if it has no parameters. */
    public @Nullable Map<String, @Nullable Object> getAttributes() {
        if (impl.formalArguments == null) {
            return null;
        }
        Map<String, @Nullable Object> attributes = new HashMap<>();
        impl.formalArguments.keySet().forEach(name -> attributes.put(name, getAttribute(name)));
        return attributes;
    }

    /** The full name of its template, or {@link #UNKNOWN_NAME}. */
    public @Nullable String getName() {
        return impl.name;
    }

    /** Whether its template is written in braces within another. */
    public boolean isAnonSubtemplate() {
        return impl.isAnonSubtemplate;
    }

    /** Its text. */
    public String render() {
        return render(Locale.getDefault());
    }

    /** Its text, in which values with the {@code wrap} option wrap at a width. */
    public String render(int lineWidth) {
        return render(Locale.getDefault(), lineWidth);
    }

    /** Its text, with a locale for renderers. */
    public String render(Locale locale) {
        return render(locale, STWriter.NO_WRAP);
    }

    /** Its text, with a locale and a line width. */
    public String render(Locale locale, int lineWidth) {
        if (getClass() == ST.class) {
            return Render.text(this, locale, lineWidth);
        }
        // A subclass may have its own write.
        StringWriter text = new StringWriter();
        write(writerTo(text, lineWidth), locale);
        return text.toString();
    }

    /** Writes it, and gives the count of characters less those of source newlines. */
    public int write(STWriter out) throws IOException {
        return Render.write(this, out, Locale.getDefault(), null);
    }

    /** As {@link #write(STWriter)}, with a locale for renderers. */
    public int write(STWriter out, Locale locale) {
        return Render.write(this, out, locale, null);
    }

    /** As {@link #write(STWriter)}, with a listener in place of the group's. */
    public int write(STWriter out, STErrorListener listener) {
        return write(out, Locale.getDefault(), listener);
    }

    /** As {@link #write(STWriter)}, with a locale and a listener. */
    public int write(STWriter out, Locale locale, STErrorListener listener) {
        return Render.write(this, out, locale, listener);
    }

    /** Writes it to a file in UTF-8. If that fails, any old file is left as it was. */
    public int write(File file, STErrorListener listener) throws IOException {
        return write(file, listener, StandardCharsets.UTF_8.name());
    }

    /** Writes it to a file in a charset. */
    public int write(File file, STErrorListener listener, String encoding) throws IOException {
        return write(file, listener, encoding, STWriter.NO_WRAP);
    }

    /** Writes it to a file, with a line width. */
    public int write(File file, STErrorListener listener, String encoding, int lineWidth) throws IOException {
        return write(file, listener, encoding, Locale.getDefault(), lineWidth);
    }

    /** Writes it to a file, with a locale and a line width. */
    public int write(File file, STErrorListener listener, String encoding, Locale locale, int lineWidth)
            throws IOException {
        if (!Optional.ofNullable(file.getAbsoluteFile().getParentFile())
                .map(File::isDirectory)
                .orElse(false)) {
            throw new FileNotFoundException(file + " (No such file or directory)");
        }
        int[] count = {0};
        AtomicFile.write(file.toPath(), bytes -> {
            Writer text = new BufferedWriter(new OutputStreamWriter(bytes, encoding));
            count[0] = write(writerTo(text, lineWidth), locale, listener);
            text.flush();
        });
        return count[0];
    }

    private static STWriter writerTo(Writer out, int lineWidth) {
        STWriter writer = new AutoIndentWriter(out);
        writer.setLineWidth(lineWidth);
        return writer;
    }

    @Override
    public final long ownBytes() {
        return Insides.INSTANCE_BYTES + (long) Integer.BYTES * locals.length;
    }

    @Override
    public final void forEachPart(Consumer<@Nullable Object> visitor) {
        for (Object value : locals) {
            visitor.accept(value);
        }
    }

    /** Its name. This does not render it. */
    @Override
    public String toString() {
        String name = String.valueOf(impl.name);
        return (impl.isRegion ? "@" + Names.readable(name) : name) + "()";
    }
}
