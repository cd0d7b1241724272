package dev.bobbin.template;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.bobbin.template.misc.ErrorBuffer;
import dev.bobbin.template.misc.ErrorType;
import dev.bobbin.template.misc.Misc;
import dev.bobbin.template.oracle.Samples;
import dev.bobbin.vm.LimitException;
import java.io.IOException;
import java.lang.ref.Reference;
import java.lang.ref.WeakReference;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.Arrays;
import java.util.Collections;
import java.util.Date;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What Bobbin does by default that ST4 does not. */
class ImprovementsTest {
    private record Point(int x, String label) {}

    private static String render(String body, Object x) {
        STGroup group = Groups.withBody(body);
        String text = Groups.render(group, x);
        assertEquals(List.of(), Groups.errors(group));
        return text;
    }

    @Test
    void threadsShareGroupsFromTheirFirstUse(@TempDir Path folder) throws Exception {
        Files.writeString(
                folder.resolve("lib.stg"),
                "d ::= [default:{<x>!}]\n" + Groups.repeat(60, "u#(x, y={<d.k>}) ::= \"<x:{e|<e.x>}><y>\"", "\n"));
        Files.writeString(folder.resolve("g.stg"), "import \"lib.stg\"\nt(p, x) ::= \"<u59(p, x)><u0(x=[])>\"");
        Files.writeString(folder.resolve("t.st"), "t(p, x) ::= \"<lib/u59(p, x)><lib/u0(x=[])>\"");
        int threads = 6;
        ExecutorService pool = Executors.newFixedThreadPool(threads);
        try {
            for (int round = 0; round < 40; round++) {
                STGroup group = round % 2 == 0 ? new STGroupFile(folder + "/g.stg") : new STGroupDir(folder.toString());
                group.setListener(new ErrorBuffer());
                CyclicBarrier start = new CyclicBarrier(threads);
                Callable<Object> task = () -> {
                    int id = start.await();
                    for (int i = 0; i < 20; i++) {
                        Object point = i % 2 == 0 ? new Point(id, "") : List.of(Map.of("x", id));
                        assertEquals(
                                id + "-" + i + "!",
                                group.getInstanceOf("t")
                                        .add("p", point)
                                        .add("x", "-" + i)
                                        .render());
                    }
                    return null;
                };
                for (Future<Object> done : pool.invokeAll(Collections.nCopies(threads, task), 30, TimeUnit.SECONDS)) {
                    done.get();
                }
                assertEquals(List.of(), Groups.errors(group));
            }
        } finally {
            pool.shutdownNow();
        }
    }

    @Test
    void aCopySharesNoListWithItsPrototype() {
        ST prototype = new ST("<a>").add("a", 1).add("a", 2);
        assertEquals("123", new ST(prototype).add("a", 3).add("b", 4).render());
        assertEquals("12", prototype.render());
        assertEquals(Set.of("a"), prototype.getAttributes().keySet());
    }

    @Test
    void nothingIsKeptOfADroppedInstance() throws InterruptedException {
        Set<String> before = STGroup.defaultGroup.getTemplateNames();
        List<WeakReference<Object>> parts = renderAndDrop();
        for (int i = 0; i < 50 && !parts.stream().allMatch(part -> part.refersTo(null)); i++) {
            System.gc();
            Thread.sleep(10);
        }
        assertEquals(
                List.of(),
                parts.stream().map(Reference::get).filter(Objects::nonNull).toList());
        assertEquals(before, STGroup.defaultGroup.getTemplateNames());
    }

    private static List<WeakReference<Object>> renderAndDrop() {
        List<Object> values = Samples.list(new Point(1, "a"), new Point(2, "b"));
        ST instance = new ST("<xs:{p|<p.x>};separator=\",\"><(xs:{p|<p.label>})>").add("xs", values);
        assertEquals("1,2ab", instance.render());
        return Stream.of(instance, instance.impl, values, values.get(1))
                .map(WeakReference::new)
                .toList();
    }

    @Test
    void recordsAndHiddenClassesOfTheJdkHaveProperties() {
        assertEquals("3 p", render("<x.x> <x.label>", new Point(3, "p")));
        assertEquals("k=v", render("<x:{e|<e.key>=<e.value>}>", new HashMap<>(Map.of("k", "v")).entrySet()));
        assertEquals("false", render("<x.empty>", List.of(1)));
        assertEquals("b.txt true", render("<x.fileName> <x.fileSystem.open>", Path.of("a", "b.txt")));
    }

    @Test
    void namesMayBeOfAnyScript() {
        STGroup group = Groups.withBody(
                "<größe(値=x)><словарь.ключ>", "größe(値) ::= \"<値:{𝒙|<𝒙>}>\"", "словарь ::= [\"ключ\":\"!\"]");
        assertEquals("1!", Groups.render(group, 1));
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void aByteOrderMarkAndCrLfChangeNothing(String charset, @TempDir Path folder) throws IOException {
        String definition = "\uFEFFt(x) ::= <<\r\né\r\n<x>\r\n>>\r\n";
        Files.writeString(folder.resolve("g.stg"), definition, Charset.forName(charset));
        Files.writeString(folder.resolve("t.st"), definition, Charset.forName(charset));
        Files.writeString(
                Files.createDirectory(folder.resolve("raw")).resolve("t.st"),
                "\uFEFFé\r\n<x>",
                Charset.forName(charset));
        for (STGroup group : List.of(
                new STGroupFile(folder + "/g.stg"),
                new STGroupDir(folder.toString()),
                new STRawGroupDir(folder + "/raw"))) {
            group.setStrict(true);
            assertEquals("é" + Misc.newline + "1", Groups.render(group, 1));
        }
    }

    @Test
    void bytesOfAnotherCharsetAreReported(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("g.stg"), "t(x) ::= \"é\"", StandardCharsets.ISO_8859_1);
        STGroup group = new STGroupFile(folder + "/g.stg");
        group.setListener(new ErrorBuffer());
        assertEquals("\uFFFD", Groups.render(group, 1));
        assertEquals(List.of(ErrorType.CANT_LOAD_GROUP_FILE), Groups.errors(group));
    }

    @Test
    void theDateRendererTakesJavaTime() {
        LocalDateTime time = LocalDateTime.of(2021, 3, 4, 15, 6, 7);
        ZonedDateTime zoned = time.atZone(ZoneId.systemDefault());
        Date date = Date.from(zoned.toInstant());
        DateRenderer renderer = new DateRenderer();
        for (String format : Arrays.asList(null, "medium", "long", "date:full", "time:short", "yyyy-MM-dd HH:mm")) {
            for (Object value : List.of(time, zoned, zoned.toInstant())) {
                assertEquals(
                        renderer.toString(date, format, Locale.GERMANY),
                        renderer.toString(value, format, Locale.GERMANY));
            }
        }
        assertEquals("04.03.21", renderer.toString(time.toLocalDate(), null, Locale.GERMANY));
        assertEquals("15:06", renderer.toString(time.toLocalTime(), null, Locale.GERMANY));
        assertEquals("15:06", renderer.toString(time.atOffset(ZoneOffset.ofHours(5)), "time:short", Locale.GERMANY));
        assertEquals("15:06", renderer.toString(time.toLocalTime(), "date:short", Locale.GERMANY));
        assertEquals("2021-03", renderer.toString(YearMonth.of(2021, 3), null, Locale.GERMANY));
    }

    @Test
    void aPathIsOneValue() {
        Path path = Path.of("a", "b");
        assertEquals(path + " 1 [" + path + "]", render("<x;separator=\",\"> <length(x)> <x:{p|[<p>]}>", path));
    }

    @ParameterizedTest
    @ValueSource(strings = {"<t(rest(x))>", "<(t(rest(x)))>", "<[first(x)]:{y|<t(rest(x))>}>", "<(\"t\")(rest(x))>"})
    void recursionGoesThousandsDeep(String call) {
        assertEquals(
                "(".repeat(3000) + ")".repeat(3000),
                render("<if(x)>(" + call + ")<endif>", Collections.nCopies(3000, 1)));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "class.classLoader",
                "class.module",
                "class.protectionDomain",
                "class.(\"classLoader\")",
                "class.class.classLoader",
                "class.module.classLoader"
            })
    void noTemplateReachesAClassLoader(String path) {
        assertEquals("Point -", render("<x.class.simpleName> <x." + path + ";null=\"-\">", new Point(1, "")));
    }

    @Test
    void norThroughAGetterThatHidesItsType() {
        ClassLoader loader = getClass().getClassLoader();
        assertEquals("-", render("<x.contextClassLoader;null=\"-\">", Thread.currentThread()));
        assertEquals("-", render("<x.value.parent;null=\"-\">", Map.entry("k", loader)));
    }

    @Test
    void aNameFromDataCannotLeaveTheFolder(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("outside.st"), "outside");
        Files.writeString(Files.createDirectory(folder.resolve("in")).resolve("t.st"), "[<(x)()>]");
        Files.writeString(folder.resolve("in/a b.st"), "inside");
        STGroup group = new STRawGroupDir(folder + "/in");
        group.setListener(new ErrorBuffer());
        assertEquals("[]", Groups.render(group, "../outside"));
        assertEquals("[inside]", Groups.render(group, "a b"));
        assertEquals(List.of(ErrorType.NO_SUCH_TEMPLATE), Groups.errors(group));
    }

    @Test
    void aTemplateMayBeDefinedAfterItWasMissed() {
        STGroup group = Groups.withBody("<u(x, x)>");
        assertEquals("", Groups.render(group, 1));
        group.defineTemplate("u", "a, b", "<a><b>");
        assertEquals("11", Groups.render(group, 1));
        assertEquals(List.of(ErrorType.NO_SUCH_TEMPLATE, ErrorType.ARGUMENT_COUNT_MISMATCH), Groups.errors(group));
    }

    @Test
    void anUnnamedTemplateMayHaveRegions() {
        assertEquals("a1b", new ST("a<@r><x><@end><@q()>b").add("x", 1).render());
    }

    @Test
    void theWordKeyInDataIsJustAWord() {
        assertEquals("key", render("<x.a>", Map.of("a", "key")));
        assertEquals("a", render("<x.a>", Map.of("a", STGroup.DICT_KEY)));
    }

    @Test
    void aTieBetweenRenderersIsNamed() {
        STGroup group = Groups.withBody("<x>");
        group.registerRenderer(Appendable.class, (value, format, locale) -> "a");
        group.registerRenderer(Readable.class, (value, format, locale) -> "r");
        assertEquals("", Groups.render(group, CharBuffer.allocate(1)));
        assertTrue(group.getListener().toString().contains("AmbiguousMatchException: java.nio.HeapCharBuffer"));
    }

    @Test
    void aFailedWriteLeavesTheOldFile(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("out.txt"), "old");
        ST endless = Groups.withBody("a<t(x)>").getInstanceOf("t");
        assertThrows(LimitException.class, () -> endless.write(file.toFile(), new ErrorBuffer()));
        assertEquals("old", Files.readString(file));
    }
}
