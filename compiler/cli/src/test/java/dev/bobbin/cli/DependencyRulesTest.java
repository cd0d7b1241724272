package dev.bobbin.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPathConstants;
import javax.xml.xpath.XPathFactory;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.w3c.dom.NodeList;

/** Who may depend on what, as docs/architecture.md says: in the main sources of every module, and in the POMs. */
class DependencyRulesTest {
    private static final Path ROOT = Path.of(System.getProperty("bobbin.root"));

    /** Comments and literals, in which a name is no dependency. */
    private static final Pattern PROSE = Pattern.compile(
            "(?s)/\\*.*?\\*/|//[^\n]*|\"\"\".*?\"\"\"|\"(?:[^\"\\\\]++|\\\\.)*+\"|'(?:[^'\\\\]|\\\\.)++'");

    private static final Pattern QUALIFIED_NAME = Pattern.compile(
            "(?<![\\w.])(?:dev|org|com|net|io|me|gg|picocli|sun|jdk|javax?)(?:\\.[a-z]\\w*+)*+\\.[A-Z]\\w*");

    private static final List<Use> USES = new ArrayList<>();

    /** A class of Bobbin's, and one that it names. */
    private record Use(String user, String used) {}

    @BeforeAll
    static void readSources() throws Exception {
        for (Path module : modulesUnder(ROOT)) {
            Path sources = module.resolve("src/main/java");
            if (Files.isDirectory(sources.resolve("dev"))) {
                try (Stream<Path> files = Files.walk(sources.resolve("dev"))) {
                    for (Path file : files.filter(Files::isRegularFile).toList()) {
                        read(file, sources.relativize(file).toString().replaceAll("[/\\\\]", "."));
                    }
                }
            }
        }
    }

    private static void read(Path file, String user) throws IOException {
        String code = PROSE.matcher(Files.readString(file)).replaceAll(" ");
        QUALIFIED_NAME.matcher(code).results().forEach(name -> USES.add(new Use(user, name.group())));
    }

    /** Names are packages or classes, and ours go without {@code dev.bobbin}. */
    @ParameterizedTest(name = "{0} uses only itself and {1}")
    @CsvSource(delimiter = '|', textBlock = """
            vm       | org.agrona
            backend  | vm
            walc     | vm backend com.fasterxml.jackson.core
            template | vm backend
            froth    | vm backend
            tcl      | vm backend
            tclweb   | vm backend tcl com.fasterxml.jackson.core org.eclipse.jetty
            cli      | vm backend walc template froth tcl tclweb com.fasterxml.jackson.core picocli org.jline me.tongfei
            """)
    void modulesPointOneWay(String module, String allowed) {
        String all = module + " " + allowed + " java javax org.jspecify org.eclipse.collections";
        assertNone(use -> isIn(use.user, module), use -> !isIn(use.used, all));
    }

    @ParameterizedTest(name = "{0} is used only in {1}")
    @CsvSource(delimiter = '|', textBlock = """
            vm.internal              | vm
            vm.internal.link.RawCode | vm.internal.link vm.internal.run
            vm.watch                 | vm cli.command
            org.eclipse.jetty        | tclweb.server
            tclweb.server            | tclweb.server cli stress
            picocli                  | cli.command
            org.jline                | cli.repl
            """)
    void someThingsAreKeptInOnePlace(String kept, String users) {
        assertNone(use -> isIn(use.used, kept), use -> !isIn(use.user, users));
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource({"walc", "template", "froth", "tcl", "tclweb"})
    void syntaxKnowsNoLaterPhase(String language) {
        String later = language + ".codegen " + language + ".runtime";
        assertNone(use -> isIn(use.user, language + ".syntax"), use -> isIn(use.used, later));
    }

    @ParameterizedTest(name = "{0} brings {1}")
    @CsvSource(delimiter = '|', textBlock = """
            .                 | jspecify
            vm-core           | agrona eclipse-collections
            agrona2           | ''
            compiler/backend  | bobbin-vm
            compiler/walc     | bobbin-backend jackson-core
            compiler/template | bobbin-backend
            compiler/froth    | bobbin-backend
            compiler/tcl      | bobbin-backend
            compiler/tcl-web  | bobbin-tcl jackson-core
            """)
    void embeddersInheritLittle(String module, String artifacts) throws Exception {
        String inherited = "/project/dependencies/dependency[not(scope='test' or scope='provided' or optional='true')]";
        assertEquals(artifacts, String.join(" ", select(ROOT.resolve(module), inherited + "/artifactId")));
    }

    @Test
    void theBomHasWhatCanBeEmbeddedAndJetty() throws Exception {
        Set<String> expected = new TreeSet<>(Set.of("jetty-websocket-core-server"));
        for (Path module : modulesUnder(ROOT)) {
            if (Files.exists(module.resolve("src/main/java/module-info.java"))) {
                expected.addAll(select(module, "/project/artifactId"));
            }
        }
        assertEquals(expected, select(ROOT.resolve("bom"), "/project/dependencyManagement//artifactId"));
    }

    private static void assertNone(Predicate<Use> subject, Predicate<Use> forbidden) {
        List<Use> uses = USES.stream().filter(subject).toList();
        assertFalse(uses.isEmpty(), "the rule is about nothing");
        assertEquals(List.of(), uses.stream().filter(forbidden).toList());
    }

    private static boolean isIn(String name, String places) {
        for (String place : places.split(" ")) {
            if ((name + ".").startsWith(place + ".") || (name + ".").startsWith("dev.bobbin." + place + ".")) {
                return true;
            }
        }
        return false;
    }

    private static List<Path> modulesUnder(Path project) throws Exception {
        List<Path> modules = new ArrayList<>(List.of(project));
        for (String module : select(project, "/project/modules/module")) {
            modules.addAll(modulesUnder(project.resolve(module)));
        }
        return modules;
    }

    private static Set<String> select(Path module, String xpath) throws Exception {
        Object pom = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(module.resolve("pom.xml").toFile());
        NodeList nodes = (NodeList) XPathFactory.newInstance().newXPath().evaluate(xpath, pom, XPathConstants.NODESET);
        Set<String> texts = new TreeSet<>();
        for (int i = 0; i < nodes.getLength(); i++) {
            texts.add(nodes.item(i).getTextContent());
        }
        return texts;
    }
}
