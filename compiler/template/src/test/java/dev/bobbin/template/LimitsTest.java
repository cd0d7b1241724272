package dev.bobbin.template;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.bobbin.vm.ErrorCode;
import dev.bobbin.vm.LimitException;
import dev.bobbin.vm.Limits;
import java.io.Writer;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** No template can hang, exhaust or overflow its host. */
@org.junit.jupiter.api.Timeout(60)
class LimitsTest {
    private static final Limits SMALL =
            Limits.defaults().withFuel(2_000_000).withMemory(4 << 20).withCallDepth(500);

    /** Renders to a limit, and then shows that the group still works. */
    private static LimitException stopped(Limits limits, Object x, String body, String... others) {
        STGroup group = Groups.withBody(body, others);
        group.defineTemplate("fine", "x", "  <x:{y|[<y>]};separator=\",\">");
        group.setLimits(limits);
        LimitException limit = assertThrows(LimitException.class, () -> Groups.render(group, x));
        assertEquals(
                "  [1],[2]", group.getInstanceOf("fine").add("x", List.of(1, 2)).render());
        return limit;
    }

    private static String doubling(String body) {
        return IntStream.range(0, 60)
                        .mapToObj(i -> "u" + i + "(x) ::= <<" + body.replace("NEXT", "u" + (i + 1)) + "\n>>\n")
                        .collect(Collectors.joining())
                + "u60(x) ::= \"<x>\"";
    }

    @Test
    void fuelEndsWorkThatWritesNothing() {
        assertEquals(
                ErrorCode.FUEL,
                stopped(SMALL, null, "<u0(x)>", doubling("<NEXT(x)><NEXT(x)>")).code());
    }

    @Test
    void aDeadlineDoesToo() {
        Limits limits = Limits.defaults().withTimeout(Duration.ofMillis(200));
        assertEquals(
                ErrorCode.DEADLINE,
                stopped(limits, null, "<u0(x)>", doubling("<NEXT(x)><NEXT(x)>")).code());
    }

    @ParameterizedTest
    @ValueSource(strings = {"<NEXT([x,x])>", "<NEXT(({<x><x>}))>", "<NEXT(x)><NEXT(x)>", "<NEXT([x,x]:{y|})>"})
    void memoryEndsWhatDoubles(String body) {
        Limits limits = SMALL.withFuel(Long.MAX_VALUE);
        assertEquals(
                ErrorCode.MEMORY,
                stopped(limits, "some text", "<u0(x)>", doubling(body)).code());
    }

    @Test
    void outputIsCountedToTheCharacter() {
        STGroup group = Groups.withBody("  <x;separator=\",\">");
        group.setLimits(SMALL.withOutput(7));
        assertEquals("  1,2,3", Groups.render(group, List.of(1, 2, 3)));
        assertEquals(
                ErrorCode.OUTPUT,
                assertThrows(LimitException.class, () -> Groups.render(group, List.of(1, 2, 34)))
                        .code());
        ST instance = group.getInstanceOf("t").add("x", "12345678");
        assertEquals(
                ErrorCode.OUTPUT,
                assertThrows(LimitException.class, () -> instance.write(new AutoIndentWriter(Writer.nullWriter())))
                        .code());
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiterString = "=>", textBlock = """
            <t(x)>              => /t -> /t
            <u()>               => /v -> /u
            <w({<y>})>          => /_sub2 -> /_sub2
            <d.k>               => anonymous -> anonymous
            <(t(x))>            => /t -> /t
            <x;separator=t(x)>  => /t -> /t
            <d.(t(x))>          => /t -> /t
            <early()>           => a_default_value -> /early
            """)
    void theDepthLimitNamesTheCycle(String body, String cycle) {
        LimitException limit = stopped(
                new STGroup().getLimits(),
                1,
                body,
                "u() ::= \"<v()>\"",
                "v() ::= \"<u()>\"",
                "w(y) ::= \"<y>\"",
                "d ::= [\"k\":{<d.k>}]",
                "early(a={<(early())>}) ::= \"\"");
        assertEquals(ErrorCode.CALL_DEPTH, limit.code());
        assertTrue(limit.reason().contains(cycle), limit.reason());
    }

    @Test
    void depthIsCountedToTheLevel() {
        STGroup group = Groups.withBody("<if(x)>.<t(rest(x))><endif>");
        group.setLimits(SMALL.withCallDepth(5));
        assertEquals("....", Groups.render(group, List.of(1, 2, 3, 4)));
        assertThrows(LimitException.class, () -> Groups.render(group, List.of(1, 2, 3, 4, 5)));
    }

    @Test
    void whatContainsItselfIsStopped() {
        List<Object> list = new ArrayList<>();
        list.add(list);
        assertEquals(ErrorCode.CALL_DEPTH, stopped(SMALL, list, "<x>").code());
        assertEquals(ErrorCode.CALL_DEPTH, stopped(SMALL, list, "<x:t()>").code());
        ST instance = new ST("<a>");
        assertEquals(
                ErrorCode.CALL_DEPTH,
                stopped(SMALL, instance.add("a", instance), "<x>").code());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "x",
                "(x)",
                "x:{y|}",
                "x:{y|},{y|}",
                "x,x:{y,z|}",
                "[x]",
                "last(x)",
                "rest(x)",
                "trunc(x)",
                "strip(x)",
                "reverse(x)",
                "length(x)",
                "true;separator=x",
                "true.(x)"
            })
    void anEndlessIteratorIsStopped(String expression) {
        for (Object element : Arrays.asList("", null)) {
            ErrorCode code = stopped(SMALL, Stream.generate(() -> element).iterator(), "<" + expression + ">")
                    .code();
            assertTrue(code == ErrorCode.FUEL || code == ErrorCode.MEMORY, code.name());
        }
    }

    @Test
    void aFormatCannotAskForMoreThanTheMemoryLimit() {
        STGroup group = Groups.withBody("<x;format=\"%2000000000s\">");
        group.registerRenderer(String.class, new StringRenderer());
        group.registerRenderer(Number.class, new NumberRenderer());
        group.setLimits(SMALL);
        assertEquals(
                ErrorCode.MEMORY,
                assertThrows(LimitException.class, () -> Groups.render(group, "x"))
                        .code());
        assertEquals(
                ErrorCode.MEMORY,
                assertThrows(LimitException.class, () -> Groups.render(group, 1))
                        .code());
    }

    @Test
    void groupsMayImportEachOtherAndChainFar() {
        STGroup first = Groups.withBody("<far()><nope()><d.k>");
        STGroup previous = first;
        for (int i = 0; i < 10_000; i++) {
            STGroup next = new STGroup();
            previous.importTemplates(next);
            previous = next;
        }
        previous.importTemplates(first);
        previous.defineDictionary("d", Map.of("k", "!"));
        previous.defineTemplate("far", "<x>");
        first.registerRenderer(Integer.class, (value, format, locale) -> "one");
        assertEquals("one!", Groups.render(first, 1));
        first.unload();
        assertEquals("", Groups.render(first, 1));
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            <if(x)> |        | <x> |    | <endif>
            <{      |        | <x> |    | }>
                    | (      | x   | )  |
                    | [      | x   | ]  |
                    | first( | x   | )  |
                    | same(  | x   | )  |
                    | x:one( | x   | )  |
            """)
    void deepSyntaxIsRenderedOrRefused(String open, String innerOpen, String core, String innerClose, String close) {
        IntFunction<String> nested = depth -> open != null
                ? open.repeat(depth) + core + close.repeat(depth)
                : "<" + innerOpen.repeat(depth) + core + innerClose.repeat(depth) + ">";
        STGroup fits = Groups.withBody(nested.apply(100), "same(y) ::= \"<y>\"", "one(y, z) ::= \"<z>\"");
        assertEquals("1", Groups.render(fits, 1));
        STGroup tooDeep = Groups.withBody(nested.apply(100_000));
        assertNull(tooDeep.getInstanceOf("t"));
        assertTrue(tooDeep.getListener().toString().contains("may nest at most"));
    }

    @Test
    void longChainsNeedNoJavaStack() {
        int length = 30_000;
        Map<String, Object> loop = new HashMap<>();
        loop.put("a", loop);
        assertEquals("a", Groups.render(Groups.withBody("<x" + ".a".repeat(length) + ">"), loop));
        assertEquals("y", Groups.render(Groups.withBody("<if(x" + "&&x||x".repeat(length) + ")>y<endif>"), 1));
        assertEquals(
                "y", Groups.render(Groups.withBody("<if(!x)>" + "<elseif(!x)>".repeat(length) + "<else>y<endif>"), 1));
        assertEquals("1", Groups.render(Groups.withBody("<x" + ":u()".repeat(5000) + ">", "u(y) ::= \"<y>\""), 1));
    }
}
