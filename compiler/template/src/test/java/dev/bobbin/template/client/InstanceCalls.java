package dev.bobbin.template.client;

import dev.bobbin.template.oracle.Samples;
import dev.bobbin.template.oracle.Transcript;
import java.io.File;
import java.io.StringWriter;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import java.util.concurrent.Callable;
import org.stringtemplate.v4.AutoIndentWriter;
import org.stringtemplate.v4.NoIndentWriter;
import org.stringtemplate.v4.NumberRenderer;
import org.stringtemplate.v4.ST;
import org.stringtemplate.v4.STErrorListener;
import org.stringtemplate.v4.STGroup;
import org.stringtemplate.v4.STGroupString;
import org.stringtemplate.v4.compiler.FormalArgument;
import org.stringtemplate.v4.misc.Aggregate;
import org.stringtemplate.v4.misc.Misc;
import org.stringtemplate.v4.misc.MultiMap;

/** Calls on {@code ST} and its {@code impl}. */
public final class InstanceCalls {
    private InstanceCalls() {}

    static STGroup group(String text, STErrorListener listener) {
        STGroup group = new STGroupString(text);
        group.setListener(listener);
        return group;
    }

    static ST instance(String definition) {
        return group(definition, new Recorder()).getInstanceOf("t");
    }

    public static void constructors(Transcript log) {
        Recorder errors = new Recorder();
        STGroup group = group("u() ::= \"u\"", errors);
        log.see(() -> new ST("<a>").add("a", 1).render());
        log.see(() -> new ST("$a$<a>", '$', '$').add("a", 1).render());
        log.see(() -> new ST(group, "<u()>").render());
        log.see(() -> new ST("x").groupThatCreatedThisInstance == STGroup.defaultGroup);
        log.see(() -> new ST("x", '$', '$').groupThatCreatedThisInstance.delimiterStopChar);
        log.see(() -> new ST(group, "x").groupThatCreatedThisInstance == group);
        log.see(() -> new ST(group, "<a b>"));
        log.see(() -> errors);
        log.see(() -> List.of(ST.UNKNOWN_NAME, ST.IMPLICIT_ARG_NAME, ST.VERSION, List.of(ST.RegionType.values())));
    }

    public static void copies(Transcript log) {
        for (ST proto : List.of(new ST("<a>,<b>"), instance("t(a,b) ::= \"<a>,<b>\""))) {
            log.see(() -> new ST(proto).add("a", 0).add("b", 0).render());
            proto.add("a", 1).add("b", null);
            ST copy = new ST(proto).add("a", 2).add("b", 3);
            log.see(() -> proto.render() + " " + copy.render() + " " + copy.getName());
        }
    }

    public static void adding(Transcript log) {
        List<Object> mine = Samples.list("x", "y");
        Object[] values = {"v", null, mine, new int[] {1, 2}, new String[] {"p"}, new TreeSet<>(mine), Map.of("k", 1)};
        for (Object first : values) {
            for (Object second : values) {
                ST st = new ST("<a:{x|(<x>)};null=\"-\">").add("a", first).add("a", second);
                log.see(() -> st.render() + st.getAttribute("a").getClass().getSimpleName());
                log.see(() -> st.add("a", first).render());
            }
        }
        log.see(() -> mine);
        log.see(() -> new ST("").add("a", mine).getAttribute("a") == mine);
        log.see(() -> new ST("").add("a.b", 1));
        log.see(() -> new ST("").add(null, 1));
        log.see(() -> instance("t(a) ::= \"\"").add("x", 1));
        log.see(() -> instance("t() ::= \"\"").add("x", 1));

        log.see(() -> instance("t(a) ::= \"<a;null=\\\"-\\\">\"")
                .add("a", ST.EMPTY_ATTR)
                .add("a", 1)
                .render());
    }

    public static void aggregates(Transcript log) {
        String text = "<p:{x|<x.a>=<x.b>};separator=\",\">";
        log.see(() -> new ST(text)
                .addAggr("p.{a,b}", 1, 2)
                .addAggr("p.{ a , b }", 3, null)
                .render());
        log.see(() -> ((Aggregate) new ST(text).addAggr("p.{a,b}", 1, 2).getAttribute("p")).properties);
        log.see(() -> ((Aggregate) new ST(text).addAggr("p.{a,b}", 1, 2).getAttribute("p")).get("b"));
        log.see(() -> new ST("<p>").addAggr("p.{a}", 1).render());
        for (String spec : List.of("p", "p.{a", "p.a}", "p.{}", "p.{a}", "p.{a,b,c}", "p.q.{a,b}", ".{a,b}")) {
            log.see(() -> new ST(text).addAggr(spec, 1, 2).getAttributes());
        }
        log.see(() -> new ST(text).addAggr("p.{a}"));
        log.see(() -> new ST(text).addAggr("p.{a}", (Object[]) null));
    }

    public static void readingAndRemoving(Transcript log) {
        for (ST st : List.of(new ST("<a>"), instance("t(a, b=\"d\") ::= \"<a><b>\""), instance("t() ::= \"\""))) {
            log.see(st::getAttributes);
            log.see(() -> st.getAttribute("a"));
            log.run(() -> st.remove("a"));
            log.see(() -> st.add("a", 1).getAttributes());
            log.run(() -> Optional.ofNullable(st.getAttributes()).ifPresent(Map::clear));
            log.see(() -> st.render() + st.getAttributes());
            log.run(() -> st.remove("a"));
            log.run(() -> st.remove("other"));
            log.see(() -> st.render() + st.getAttributes() + st.getAttribute("other"));
            log.see(() -> st.add("b", "x").render());
        }
    }

    public static void defaultsStayInTheInstance(Transcript log) {
        STGroup group = group("t(a=\"d\", b={<a>}, c={<(a)>}, e=[], f=true) ::= \"<a>|<b>|<c>|<e>\"", new Recorder());
        ST st = group.getInstanceOf("t");
        log.see(() -> st.render() + st.getAttributes());
        log.see(() -> st.add("a", "x").add("e", "y").render());
        log.see(() -> group.getInstanceOf("t").render());
        log.see(() -> group.getInstanceOf("t").add("a", null).render());
        ST inner = group.getInstanceOf("t");
        log.see(() -> new ST("<x>").add("x", inner).render() + inner.getAttribute("a"));
    }

    public static void rendering(Transcript log) {
        STGroup group = group("t(xs) ::= <<\n<xs;wrap,format=\"%,d\">\n.\n>>", new Recorder());
        group.registerRenderer(Integer.class, new NumberRenderer());
        ST st = group.getInstanceOf("t").add("xs", List.of(1000, 2000, 3000));
        log.see(() -> List.of(st.render(), st.render(4), st.render(Locale.GERMAN), st.render(Locale.GERMAN, 7)));
        log.see(() -> ST.format("<%1>:<%2;separator=\",\"> %3 100%", "a", List.of(1, 2)));
        log.see(() -> ST.format(3, "<%1;wrap>", List.of("aa", "bb", "cc")));
        log.see(() -> ST.format("<%1><%10>", 1, 2, 3, 4, 5, 6, 7, 8, 9, 10));
        log.see(() -> ST.format("none"));
        StringWriter text = new StringWriter();
        log.see(() -> st.write(new AutoIndentWriter(text)));
        log.see(() -> st.write(new AutoIndentWriter(text), Locale.GERMAN));
        log.see(() -> st.write(new NoIndentWriter(text), new Recorder()));
        log.see(() -> st.write(new AutoIndentWriter(text, "|"), Locale.GERMAN, new Recorder()));
        log.see(() -> text);
    }

    public static void writingFiles(Transcript log) {
        ST st = new ST("é<xs;wrap>\n<nope>").add("xs", List.of("aa", "bb", "cc"));
        File file = log.path("out.txt").toFile();
        Recorder errors = new Recorder();
        Callable<String> bytes = () -> Arrays.toString(Files.readAllBytes(file.toPath()));
        log.see(() -> st.write(file, errors) + bytes.call());
        log.see(() -> st.write(file, errors, "ISO-8859-1") + bytes.call());
        log.see(() -> st.write(file, errors, "US-ASCII") + bytes.call());
        log.see(() -> st.write(file, errors, "UTF-16", 3) + bytes.call());
        log.see(() -> st.write(file, errors, "UTF-8", Locale.FRENCH, 3) + bytes.call());
        log.fails(() -> st.write(file, errors, "no-such-charset"));
        log.fails(() -> st.write(log.path("no/folder").toFile(), errors));
        log.see(() -> errors);
    }

    public static void names(Transcript log) {
        STGroup group =
                group("t(a, b={x}) ::= \"<@r>x<@end>\"\nu ::= t\nd ::= [\"k\":{x}, \"l\":<<y>>]", new Recorder());
        group.load();
        List<ST> all = List.of(
                new ST("x"),
                group.getInstanceOf("t"),
                group.getInstanceOf("/u"),
                group.getInstanceOf("/region__/t__r"),
                (ST) group.rawGetDictionary("d").get("k"),
                (ST) group.rawGetDictionary("d").get("l"));
        for (ST st : all) {
            log.see(() -> List.of(st.getName(), st.isAnonSubtemplate(), st.toString()));
        }
    }

    public static void impl(Transcript log) {
        STGroup library = group("t(a, b=\"x\") ::= <<\n<a>\n>>\nu() ::= \"\"", new Recorder());
        STGroup group = group("", new Recorder());
        group.importTemplates(library);
        ST st = group.getInstanceOf("t");
        log.see(() -> List.of(st.impl.name, st.impl.template, st.impl.hasFormalArgs, st.impl.formalArguments.keySet()));
        log.see(() -> List.of(st.impl.nativeGroup == library, st.groupThatCreatedThisInstance == group));
        FormalArgument second = st.impl.formalArguments.get("b");
        log.see(() -> second.name + second.index + second + second.defaultValue);
        log.see(() -> st.impl.formalArguments);
        log.see(() ->
                group.getInstanceOf("u").impl.formalArguments + " " + group.getInstanceOf("u").impl.hasFormalArgs);
        ST loose = new ST("<a>");
        log.see(() -> loose.impl.name + loose.impl.template + loose.impl.hasFormalArgs + loose.impl.formalArguments);
        log.see(() -> loose.add("a", 1).impl.formalArguments.keySet());
        log.see(() -> loose.impl.nativeGroup == STGroup.defaultGroup);
    }

    public static void helpers(Transcript log) {
        MultiMap<String, Integer> map = new MultiMap<>();
        map.map("b", 1);
        map.map("a", 2);
        map.map("b", 3);
        log.see(() -> map + new ST("<m:{k|<k><m.(k)>}>").add("m", map).render());
        log.see(() -> Misc.newline);
        log.see(() -> new ST.AttributeList(4).size() + " " + new ST.AttributeList());
    }
}
