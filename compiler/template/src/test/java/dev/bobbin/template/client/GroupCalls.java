package dev.bobbin.template.client;

import dev.bobbin.template.oracle.Outcome;
import dev.bobbin.template.oracle.Transcript;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.Callable;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import org.stringtemplate.v4.ST;
import org.stringtemplate.v4.STGroup;
import org.stringtemplate.v4.STGroupDir;
import org.stringtemplate.v4.STGroupFile;
import org.stringtemplate.v4.STGroupString;
import org.stringtemplate.v4.STRawGroupDir;
import org.stringtemplate.v4.STWriter;
import org.stringtemplate.v4.compiler.CompiledST;
import org.stringtemplate.v4.misc.ErrorManager;

/** Calls on the kinds of group. */
public final class GroupCalls {
    private static final String ON_PATH = "dev/bobbin/template/onpath";

    private GroupCalls() {}

    private static void describe(Transcript log, Callable<STGroup> maker, String template) {
        log.see(() -> {
            STGroup group = maker.call();
            group.setListener(new Recorder());
            ST st = group.getInstanceOf(template);
            return Arrays.asList(
                    st == null ? null : st.render(),
                    group.getName(),
                    group.getFileName(),
                    group.getRootDirURL(),
                    group.toString(),
                    group.encoding,
                    group.delimiterStartChar,
                    new TreeSet<>(group.getTemplateNames()),
                    group.getListener());
        });
    }

    /** The compiler would copy the value of ST4's constant into this class. */
    private static Object dictionaryKey() throws ReflectiveOperationException {
        return STGroup.class.getField("DICT_KEY").get(null);
    }

    public static void lookingUp(Transcript log) {
        STGroup group = InstanceCalls.group("t(a) ::= \"<a:{x|}><@r()>\"\nu ::= t\nd ::= [\"k\":key]", new Recorder());
        group.importTemplates(InstanceCalls.group("v() ::= \"v\"\ne ::= [default:\"x\"]", new Recorder()));
        log.see(() -> group.rawGetTemplate("/t"));
        for (String name : List.of("t", "/t", "u", "v", "/v", "nope", "d", "e", "a/b")) {
            log.see(() -> group.isDefined(name) + " " + group.getInstanceOf(name) + " " + group.isDictionary(name));
            log.see(() -> group.lookupTemplate(name) == null ? null : group.lookupTemplate(name).name);
            log.see(() -> group.rawGetDictionary(name));
        }
        log.see(() -> group.getInstanceOf(null));
        log.see(() -> group.rawGetTemplate("/t").name + group.rawGetTemplate("t"));
        log.see(() -> group.rawGetDictionary("d").get("k") == dictionaryKey());
        log.see(() -> group.getListener());
        log.see(() -> List.of(STGroup.DICT_KEY, STGroup.DEFAULT_KEY, STGroup.verbose, STGroup.trackCreationEvents));
        log.see(() -> STGroup.GROUP_FILE_EXTENSION + STGroup.TEMPLATE_FILE_EXTENSION);
        log.see(() -> new STGroup().errMgr == STGroup.DEFAULT_ERR_MGR);
        log.see(() -> new STGroup().getListener() == ErrorManager.DEFAULT_ERROR_LISTENER);
    }

    public static void listing(Transcript log) throws IOException {
        STGroup group = new STGroupFile(log.file("g.stg", "t(a) ::= \"<a:{x|}><@r()>\"\nu ::= t\nd ::= [\"k\":key]"));
        log.see(() -> new TreeSet<>(group.getTemplateNames()));
        log.see(() -> new STGroupFile(log.file("h.stg", "t(a, b=\"x\") ::= \"<a>\"\nu() ::= <<\nx\n>>")).show());
        log.see(() -> new STGroupFile(log.file("i.stg", "import \"h.stg\"\nv() ::= \"v\"")).show());
    }

    public static void defining(Transcript log) {
        Recorder errors = new Recorder();
        STGroup group = new STGroup('$', '$');
        group.setListener(errors);
        log.see(() -> group.defineTemplate("t", "$a$").name);
        log.see(() ->
                group.defineTemplate("/u", "a,b", "$a$$b$$t()$").formalArguments.keySet());
        log.see(() -> group.defineTemplate("dir/v", "a", "$w()$").name + group.defineTemplate("dir/w", "w").name);
        log.see(() -> group.getInstanceOf("u").add("a", 1).render()
                + group.getInstanceOf("dir/v").render());
        log.see(() -> group.defineTemplate("trimmed", "\r\n\nx\n\r\n").name
                + group.getInstanceOf("trimmed").render());
        log.see(() -> group.defineTemplate("bad", "$a b$"));
        log.see(() -> group.defineTemplate("bad", "a", "$a b$"));
        log.see(() -> group.defineTemplate("a.b", "x"));
        log.see(() -> group.defineTemplate("t", "again").name
                + group.getInstanceOf("t").add("a", 1).render());
        group.undefineTemplate("t");
        log.see(() -> group.isDefined("t"));
        group.undefineTemplate("/t");
        log.see(() ->
                group.defineTemplate("t", "new").name + group.getInstanceOf("u").render());
        group.undefineTemplate("/t");
        log.see(() -> group.getInstanceOf("u").render());
        log.see(() -> errors.reports.stream().map(Outcome.Report::kind).toList());
    }

    public static void dictionaries(Transcript log) throws ReflectiveOperationException {
        STGroup group = InstanceCalls.group("t() ::= \"<d.a><d.b>\"", new Recorder());
        Map<String, Object> entries = new HashMap<>(Map.of("a", 1));
        log.see(() -> group.getInstanceOf("t").render());
        group.defineDictionary("d", entries);
        log.see(() -> group.getInstanceOf("t").render());
        entries.put(STGroup.DEFAULT_KEY, dictionaryKey());
        log.see(() -> group.getInstanceOf("t").render());
        group.defineDictionary("d", Map.of("b", new ST("st")));
        log.see(() -> group.getInstanceOf("t").render());
        log.see(() -> group.getListener());
    }

    public static void importingAndUnloading(Transcript log) throws IOException {
        log.file("lib.stg", "u() ::= \"old\"");
        STGroup group =
                new STGroupFile(log.file("g.stg", "import \"lib.stg\"\nt() ::= \"<u()><v()>\"\nd ::= [default:key]"));
        STGroup added = new STGroupFile(log.file("added.stg", "v() ::= \"v1\"\nu() ::= \"added\""));
        group.setListener(new Recorder());
        group.load();
        group.importTemplates(added);
        group.importTemplates((STGroup) null);
        log.see(() -> group.getInstanceOf("t").render() + group.getImportedGroups());
        log.file("lib.stg", "u() ::= \"new\"");
        log.file("added.stg", "v() ::= \"v2\"");
        log.see(() -> group.getInstanceOf("t").render());
        ST earlier = group.getInstanceOf("t");
        group.unload();
        log.see(() -> group.getImportedGroups() + " " + group.rawGetTemplate("/t"));
        log.see(() -> group.getInstanceOf("t").render() + group.getImportedGroups() + earlier.render());
        group.loadGroupFile("/p/", log.path("lib.stg").toUri().toString());
        log.see(() -> group.getInstanceOf("p/u").render());
        group.loadGroupFile("/q/", log.path("none.stg").toUri().toString());
        log.see(() -> group.getListener());
    }

    public static void groupFiles(Transcript log) throws IOException {
        String name = log.file("g.stg", "t() ::= \"é<\\\"a\\\">$\\\"b\\\"$\"");
        String latin = log.file("latin.stg", "t() ::= \"é$\\\"b\\\"$\"", StandardCharsets.ISO_8859_1);
        URL url = log.path("latin.stg").toUri().toURL();
        describe(log, () -> new STGroupFile(name), "t");
        describe(log, () -> new STGroupFile(name, '$', '$'), "t");
        describe(log, () -> new STGroupFile(latin, "ISO-8859-1"), "t");
        describe(log, () -> new STGroupFile(latin, "ISO-8859-1", '$', '$'), "t");
        describe(log, () -> new STGroupFile(log.path("g.stg").toUri().toURL()), "t");
        describe(log, () -> new STGroupFile(url, "ISO-8859-1", '$', '$'), "t");
        describe(log, () -> new STGroupFile(log.file("a b/é #.stg", "t() ::= \"x\"")), "t");
        describe(log, () -> new STGroupFile(ON_PATH + "/group.stg"), "found");
        describe(log, () -> new STGroupFile(log.path("missing.stg").toUri().toURL()), "t");
        describe(log, () -> new STGroupFile("missing.stg"), "t");
        describe(log, () -> new STGroupFile(log.file("g.txt", "")), "t");
        log.see(() -> new STGroupFile(name).fileName + " " + new STGroupFile(name).url);
        log.see(() -> new STGroupFile(url).fileName + " " + new STGroupFile(url).url);
        log.see(() -> new STGroupFile(name).getURL(latin) + " " + new STGroupFile(name).getURL("missing"));
        log.see(() -> new STGroup().getURL(ON_PATH + "/one.st"));
    }

    public static void folders(Transcript log) throws IOException {
        log.file("dir/t.st", "t() ::= \"é$true$\"", StandardCharsets.ISO_8859_1);
        log.file("dir/u.st", "u() ::= \"é$true$\"");
        String dir = log.path("dir").toString();
        URL url = log.path("dir").toUri().toURL();
        describe(log, () -> new STGroupDir(dir), "u");
        describe(log, () -> new STGroupDir(dir + "/"), "u");
        describe(log, () -> new STGroupDir(dir), "nope");
        describe(log, () -> new STGroupDir(dir, '$', '$'), "u");
        describe(log, () -> new STGroupDir(dir, "ISO-8859-1"), "t");
        describe(log, () -> new STGroupDir(dir, "ISO-8859-1", '$', '$'), "t");
        describe(log, () -> new STGroupDir(url), "u");
        describe(log, () -> new STGroupDir(url, "ISO-8859-1", '$', '$'), "t");
        describe(log, () -> new STGroupDir(ON_PATH), "one");
        describe(log, () -> new STGroupDir(ON_PATH), "group/found");
        describe(log, () -> new STGroupDir("missing"), "t");
        describe(log, () -> new STRawGroupDir(dir), "u");
        describe(log, () -> new STRawGroupDir(dir, '$', '$'), "u");
        describe(log, () -> new STRawGroupDir(dir, "ISO-8859-1"), "t");
        describe(log, () -> new STRawGroupDir(dir, "ISO-8859-1", '$', '$'), "t");
        describe(log, () -> new STRawGroupDir(url, "ISO-8859-1", '$', '$'), "t");
        log.see(() -> new STGroupDir(dir).groupDirName + " " + new STGroupDir(dir).root);
        STGroup group = new STGroupDir(dir);
        log.see(() -> group.getTemplateNames() + group.getInstanceOf("u").render());
        log.file("dir/u.st", "u() ::= \"new\"");
        log.see(() -> group.getInstanceOf("u").render());
        group.unload();
        log.see(() -> group.getInstanceOf("u").render());
    }

    public static void jars(Transcript log) throws IOException {
        Map<String, String> files = new TreeMap<>(Map.of(
                "j/", "",
                "j/g.stg", "import \"lib.stg\"\nimport \"sub\"\nimport \"t.st\"\nmain() ::= \"<u()><v()>\"",
                "j/lib.stg", "u() ::= \"u\"",
                "j/t.st", "t() ::= \"t<sub/v()><lib/u()>\"",
                "j/sub/", "",
                "j/sub/v.st", "v() ::= \"v\""));
        try (JarOutputStream jar = new JarOutputStream(Files.newOutputStream(log.path("t.jar")))) {
            for (Map.Entry<String, String> file : files.entrySet()) {
                jar.putNextEntry(new JarEntry(file.getKey()));
                jar.write(file.getValue().getBytes(StandardCharsets.UTF_8));
            }
        }
        URL url = log.path("t.jar").toUri().toURL();
        ClassLoader before = Thread.currentThread().getContextClassLoader();
        try (URLClassLoader loader = new URLClassLoader(new URL[] {url})) {
            Thread.currentThread().setContextClassLoader(loader);
            describe(log, () -> new STGroupFile("j/g.stg"), "main");
            describe(log, () -> new STGroupDir("j"), "t");
            describe(log, () -> new STRawGroupDir("j/sub"), "v");
        } finally {
            Thread.currentThread().setContextClassLoader(before);
        }
        describe(log, () -> new STGroupFile(new URL("jar:" + url + "!/j/g.stg")), "main");
        describe(log, () -> new STGroupDir(new URL("jar:" + url + "!/j")), "t");
    }

    public static void strings(Transcript log) {
        describe(log, STGroup::new, "t");
        describe(log, () -> new STGroupString("t() ::= \"x\""), "t");
        describe(log, () -> new STGroupString("source", "t() ::= \"x\""), "t");
        describe(log, () -> new STGroupString("source", "t() ::= \"$true$\"", '$', '$'), "t");
        log.see(() -> new STGroupString("a").sourceName + new STGroupString("a", "b").text);
    }

    public static void subclasses(Transcript log) {
        List<String> asked = new ArrayList<>();
        STGroup store = new STGroup() {
            @Override
            protected CompiledST load(String name) {
                asked.add(name);
                return name.startsWith("/t")
                        ? defineTemplate(name, "a", name.equals("/t1") ? "<t2(a)><x()>" : "[<a>]")
                        : null;
            }
        };
        store.setListener(new Recorder());
        log.see(() -> store.getInstanceOf("t1").add("a", 1).render()
                + store.getInstanceOf("t1").render()
                + asked);
        STGroup custom = new STGroupString("t(a) ::= \"<a>\"") {
            @Override
            public ST createStringTemplate(CompiledST impl) {
                return super.createStringTemplate(impl).add("a", "preset");
            }
        };
        log.see(() -> custom.getInstanceOf("t").render());
        ST loud = new ST("x") {
            @Override
            public int write(STWriter out, Locale locale) {
                asked.add("write");
                return super.write(out, locale);
            }
        };
        log.see(() -> loud.render() + asked);
    }
}
