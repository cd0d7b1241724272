package dev.bobbin.template.client;

import dev.bobbin.template.oracle.Samples;
import dev.bobbin.template.oracle.Transcript;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.io.StringWriter;
import java.io.Writer;
import java.time.DayOfWeek;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Date;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.stringtemplate.v4.AutoIndentWriter;
import org.stringtemplate.v4.DateRenderer;
import org.stringtemplate.v4.Interpreter;
import org.stringtemplate.v4.NoIndentWriter;
import org.stringtemplate.v4.NumberRenderer;
import org.stringtemplate.v4.ST;
import org.stringtemplate.v4.STGroup;
import org.stringtemplate.v4.STGroupFile;
import org.stringtemplate.v4.STGroupString;
import org.stringtemplate.v4.STWriter;
import org.stringtemplate.v4.StringRenderer;
import org.stringtemplate.v4.compiler.STException;
import org.stringtemplate.v4.misc.Aggregate;
import org.stringtemplate.v4.misc.AggregateModelAdaptor;
import org.stringtemplate.v4.misc.AmbiguousMatchException;
import org.stringtemplate.v4.misc.ErrorBuffer;
import org.stringtemplate.v4.misc.ErrorManager;
import org.stringtemplate.v4.misc.ErrorType;
import org.stringtemplate.v4.misc.MapModelAdaptor;
import org.stringtemplate.v4.misc.ObjectModelAdaptor;
import org.stringtemplate.v4.misc.STMessage;
import org.stringtemplate.v4.misc.STModelAdaptor;
import org.stringtemplate.v4.misc.STNoSuchPropertyException;
import org.stringtemplate.v4.misc.STRuntimeMessage;

/** Renderers, adaptors, writers and listeners of a user's own. */
public final class HookCalls {
    private HookCalls() {}

    private static STGroup group(String text) {
        return InstanceCalls.group(text, new Recorder());
    }

    public static void renderers(Transcript log) {
        STGroup library = group("u(x) ::= \"<x>\"");
        STGroup group = group("t(x) ::= \"<x>|<u(x)>\"");
        group.importTemplates(library);
        List<Object> values = List.of(1, 2L, 3.5, new StringBuilder("b"), DayOfWeek.MONDAY);
        Callable<String> render =
                () -> group.getInstanceOf("t").add("x", values).render(Locale.ITALY);
        log.see(render);
        group.registerRenderer(Number.class, (value, format, locale) -> "(n" + format + locale + ")");
        log.see(render);
        group.registerRenderer(Long.class, (value, format, locale) -> "(long)", false);
        log.see(render);
        group.registerRenderer(Appendable.class, (value, format, locale) -> "(appendable)");
        group.registerRenderer(Number.class, new NumberRenderer());
        log.see(render);
        log.see(() ->
                group.getAttributeRenderer(Float.class).getClass() + " " + group.getAttributeRenderer(String.class));
        group.registerRenderer(Object.class, (value, format, locale) -> "(" + value + ")");
        log.see(render);
        log.run(() -> group.registerRenderer(int.class, new NumberRenderer()));
    }

    public static void stockRenderers(Transcript log) {
        for (String format : Arrays.asList(null, "upper", "lower", "cap", "url-encode", "xml-encode", "%8s", "x")) {
            for (String text : List.of("", "aB c", "<a&b>'\"", "é😀\u0001\t\r\n~\u007f")) {
                log.see(() -> new StringRenderer().toString(text, format, Locale.ROOT));
                log.see(() -> new StringRenderer().toString((Object) text, format, Locale.ROOT));
            }
        }
        log.see(() -> StringRenderer.escapeHTML("<é>") + StringRenderer.escapeHTML(null));
        log.see(() -> new NumberRenderer().toString(1234.5, "%,.1f", Locale.GERMAN));
        log.see(() -> new NumberRenderer().toString(1234.5, null, Locale.GERMAN));
        log.fails(() -> new NumberRenderer().toString(1.5, "%d", Locale.ROOT));
        log.see(() -> new DateRenderer().toString(new Date(0), null, Locale.JAPAN));
        log.see(() -> new DateRenderer().toString(new Date(0), "yyyy", Locale.ROOT));
    }

    public static void adaptors(Transcript log) {
        STGroup group = group("t(x) ::= \"<x.name>,<x.nope>,<x.(x)>\"");
        Samples.User user = new Samples.User("Ann", 1, null);
        Callable<String> render = () -> group.getInstanceOf("t").add("x", user).render();
        log.see(render);
        group.registerModelAdaptor(Samples.Base.class, (interpreter, self, model, property, name) -> {
            if (name.equals("nope")) {
                throw new STNoSuchPropertyException(null, model, "Base." + name);
            }
            return self.getName() + ":" + property.getClass().getSimpleName() + ":" + name + (interpreter != null);
        });
        log.see(render);
        group.registerModelAdaptor(Samples.User.class, new ObjectModelAdaptor<>() {
            @Override
            public Object getProperty(Interpreter interpreter, ST self, Samples.User model, Object key, String name) {
                return name.equals("name") ? super.getProperty(interpreter, self, model, key, name) + "!" : null;
            }
        });
        log.see(render);
        @SuppressWarnings("unchecked")
        Class<Map<?, ?>> maps = (Class<Map<?, ?>>) (Class<?>) Map.class;
        group.registerModelAdaptor(maps, new MapModelAdaptor() {
            @Override
            public Object getProperty(Interpreter interpreter, ST self, Map<?, ?> model, Object key, String name) {
                return Objects.requireNonNullElse(super.getProperty(interpreter, self, model, key, name), "?");
            }
        });
        log.see(() -> group.getInstanceOf("t").add("x", Samples.map("name", 1)).render());
        log.see(() -> group.getListener());
        log.run(() -> group.registerModelAdaptor(int.class, new ObjectModelAdaptor<>()));
    }

    public static void stockAdaptors(Transcript log) {
        for (Class<?> type : List.of(String.class, HashMap.class, ST.class, Aggregate.class, int[].class)) {
            log.see(() -> new STGroup().getModelAdaptor(type).getClass());
        }
        ST st = new ST("").add("a", 1).addAggr("p.{b}", 2);
        Samples.User user = new Samples.User("Ann", 1, null);
        log.see(() -> new STModelAdaptor().getProperty(null, null, st, "a", "a"));
        log.see(() -> new AggregateModelAdaptor().getProperty(null, null, (Aggregate) st.getAttribute("p"), "b", "b"));
        log.see(() -> new MapModelAdaptor().getProperty(null, null, Map.of("k", 1), "values", "values"));
        log.see(() -> new ObjectModelAdaptor<>().getProperty(null, null, user, "age", "age"));
        log.see(() -> new ObjectModelAdaptor<>().getProperty(null, null, user, "nope", "nope"));
        log.see(() -> new ObjectModelAdaptor<>().getProperty(null, null, user, "broken", "broken"));
    }

    public static void exceptions(Transcript log) {
        IOException cause = new IOException("why");
        log.see(() -> new STException().getMessage()
                + new STException("what", cause)
                + new STException("", cause).getCause());
        STNoSuchPropertyException missing = new STNoSuchPropertyException(cause, 1, "p");
        log.see(() -> List.of(missing.o, missing.propertyName, missing.getMessage(), missing.getCause()));
        log.see(() -> new STNoSuchPropertyException(null, null, "p").getMessage());
        log.see(() -> new AmbiguousMatchException("what", cause));
    }

    public static void writerByHand(Transcript log) throws IOException {
        StringWriter text = new StringWriter();
        for (AutoIndentWriter out : List.of(new AutoIndentWriter(text, "\r\n"), new NoIndentWriter(text))) {
            out.setLineWidth(6);
            out.pushIndentation("  ");
            log.see(() -> out.write("ab") + " " + out.index());
            out.pushAnchorPoint();
            log.see(() -> List.of(out.indents, out.anchors[0], out.anchors_sp, out.lineWidth, out.out == text));
            log.see(() ->
                    List.of(out.writeSeparator(", "), out.write("cd", "\n"), out.write("e\nf"), out.charPosition));
            log.see(() -> List.of(out.writeWrap("\n+"), out.writeWrap(null), out.indent(), out.charIndex));
            out.popAnchorPoint();
            log.see(() -> List.of(out.popIndentation(), out.write("\n"), out.atStartOfLine, out.newline, text));
            log.see(() -> new ST("  a\n<b;wrap>").add("b", List.of(1234567, 8)).write(out) + " " + out.index() + text);
            log.see(() -> List.of(out.indents, out.anchors_sp, out.charPosition, out.atStartOfLine, STWriter.NO_WRAP));
        }
    }

    /** Shows each call that a render makes. */
    public static class Spy extends AutoIndentWriter {
        public Spy(Writer out) {
            super(out);
        }

        @Override
        public int write(String text) throws IOException {
            return super.write("w(" + text + ")");
        }

        @Override
        public int writeSeparator(String text) throws IOException {
            return super.write("s(" + text + ")");
        }

        @Override
        public int writeWrap(String wrap) throws IOException {
            return super.write("wrap(" + wrap + ")");
        }

        @Override
        public void pushIndentation(String indentation) {
            super.pushIndentation("i(" + indentation + ")");
        }
    }

    public static void writersOfOnesOwn(Transcript log) {
        STGroup group =
                group("t(xs) ::= <<\na\n  <xs;separator=\",\",wrap>\n<({b})><xs:{x|<x>.};anchor,wrap=\"+\">\n>>");
        ST st = group.getInstanceOf("t").add("xs", List.of(1, 2));
        StringWriter text = new StringWriter();
        log.see(() -> st.write(new Spy(text)) + " " + text);
        text.getBuffer().setLength(0);
        log.see(() -> st.write(new Spy(text) {}) + " " + text);
        log.see(() -> group.getListener());
    }

    public static void writerThatFails(Transcript log) {
        Writer broken = new Writer() {
            @Override
            public void write(char[] text, int offset, int length) throws IOException {
                throw new IOException("full");
            }

            @Override
            public void flush() {}

            @Override
            public void close() {}
        };
        ErrorBuffer errors = new ErrorBuffer();
        log.see(() -> new ST("\na<x>b").add("x", 1).write(new AutoIndentWriter(broken), errors));
        log.see(() -> errors.errors.stream()
                .map(message -> message.error + " " + message.cause + message.self)
                .toList());
        log.see(() -> errors.errors.get(0));
    }

    public static void messages(Transcript log) throws IOException {
        ErrorBuffer errors = new ErrorBuffer();
        String text =
                "#t(a) ::= <<\n<u(a,a)>\n <a.b><strlen(true)>\n>>\nu(x) ::= \"<y>\"\nu() ::= \"\"\nv() ::= \"<a#>\"";
        STGroup group = new STGroupFile(log.file("g.stg", text));
        group.setListener(errors);
        group.getInstanceOf("t").add("a", 1).render();
        log.see(() -> errors);
        for (STMessage message : errors.errors) {
            log.see(() -> message.getClass() + " " + message.error);
            if (message instanceof STRuntimeMessage running) {
                log.see(() -> Arrays.asList(message.self, message.arg, message.arg2, message.arg3));
                log.see(() -> List.of(running.getSourceLocation(), running.scope.st, running.scope.parent == null));
            }
        }
        for (ErrorType type : ErrorType.values()) {
            log.see(() -> type + " " + type.message);
        }
        log.see(() -> new STMessage(ErrorType.NO_SUCH_TEMPLATE, null, null, "t"));
    }

    public static void listeners(Transcript log) {
        Recorder own = new Recorder();
        STGroup group = group("t() ::= \"a<u()>b\"\nu() ::= \"c<nope><x.y>d\"");
        log.see(() -> group.getInstanceOf("t").write(new NoIndentWriter(new StringWriter()), own));
        log.see(() -> own + " " + group.getListener());
        group.errMgr = new ErrorManager(own);
        log.see(() -> group.getInstanceOf("t").render() + own.reports.size() + (group.getListener() == own));
        List<ErrorType> told = new ArrayList<>();
        group.setListener(new ErrorBuffer() {
            @Override
            public void runTimeError(STMessage message) {
                told.add(message.error);
                throw new IllegalStateException("throw " + told.size());
            }
        });
        log.see(() -> group.getInstanceOf("t").render());
        log.see(() -> told);
    }

    public static void hostCodeThatThrowsEndsOneTemplate(Transcript log) {
        ErrorBuffer errors = new ErrorBuffer();
        STGroup group = InstanceCalls.group("t(x) ::= \"a<u()>b<(u())>c<[1,2]:{y|<u()>}>\"\nu() ::= \"d<x>e\"", errors);
        Object broken = new Object() {
            @Override
            public String toString() {
                throw new IllegalStateException("no text");
            }
        };
        log.see(() -> group.getInstanceOf("t").add("x", broken).render());
        group.registerRenderer(Integer.class, new NumberRenderer());
        log.see(() -> new ST(group, "a<{b<x;format=\"%f\">c}>d").add("x", 1).render());
        log.see(() -> errors.errors.stream()
                .map(m -> m.toString().lines().findFirst().orElseThrow())
                .toList());
    }

    public static void hostCodeMayRenderInsideARender(Transcript log) {
        STGroup group = group("t(x) ::= \"  [<x>]\"");
        Object nested = new Object() {
            @Override
            public String toString() {
                return group.getInstanceOf("t").add("x", "1\n2").render();
            }
        };
        log.see(() -> group.getInstanceOf("t").add("x", List.of(nested, nested)).render());
    }

    public static void theDefaultListenerPrints(Transcript log) {
        PrintStream before = System.err;
        ByteArrayOutputStream printed = new ByteArrayOutputStream();
        System.setErr(new PrintStream(printed, true));
        try {
            log.see(() -> new ST("<nope><a.b>").add("a", 1).render());
            log.see(() -> new STGroupString("t() ::= \"<a;b=a>\"").getInstanceOf("t"));
        } finally {
            System.setErr(before);
        }
        log.see(() -> printed);
    }
}
