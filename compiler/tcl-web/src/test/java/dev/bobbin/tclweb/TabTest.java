package dev.bobbin.tclweb;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.bobbin.tclweb.page.Change;
import dev.bobbin.tclweb.page.Event;
import dev.bobbin.tclweb.page.Shape;
import dev.bobbin.vm.CompileException;
import dev.bobbin.vm.Limits;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a tab sends, and how tabs stand to each other and to their limits. */
class TabTest {
    private static final TabOptions UNHURRIED =
            TabOptions.defaults().withLimits(TabOptions.defaults().limits().withTimeout(null));
    private static final String LONG_LIST = """
            listbox shown
            b add
            b grow
            b edit
            watch items
              conf shown -items $items
            set items []
            bind add .click
              lappend items new
            bind grow .click
              foreach n [lrepeat 100 x]
                lappend items "item [llength $items]"
            bind edit .click
              set items [lreplace $items 5000 5001 other]
            """;

    private static Tab open(String source, TabOptions options) {
        return Forms.compile(source).open(options, () -> {});
    }

    private static Tab withTenThousandItems(TabOptions options) {
        Tab tab = open(LONG_LIST, options);
        for (int i = 0; i < 100; i++) {
            tab.send(Event.click("grow"));
        }
        assertEquals(List.of(), new Screen().apply(tab.changes()).messages);
        return tab;
    }

    private static List<Change> after(Tab tab, Event event) {
        assertTrue(tab.send(event));
        return tab.changes();
    }

    @Test
    void oneMoreItemIsOneItemFoundWithoutComparing() {
        // A hundred additions fit in the fuel of one event, where comparing would take 10,000 units for each.
        Tab tab = withTenThousandItems(UNHURRIED.withLimits(UNHURRIED.limits().withFuel(50_000)));
        assertEquals(List.of(new Change.Items("shown", 10_000, 0, List.of("new"))), after(tab, Event.click("add")));
    }

    @Test
    void anEditInTheMiddleSendsOnlyWhatDiffers() {
        assertEquals(
                List.of(new Change.Items("shown", 5000, 2, List.of("other"))),
                after(withTenThousandItems(UNHURRIED), Event.click("edit")));
    }

    @Test
    void typedTextComesBackOnlyIfTheScriptChangesIt() {
        Tab tab = open("i a -bind v\nwatch v\n set v [string trim $v]", UNHURRIED);
        tab.changes();
        assertEquals(List.of(), after(tab, Event.type("a", "x")));
        assertEquals(List.of(new Change.Configure("a", "value", "y")), after(tab, Event.type("a", " y")));
        assertEquals("y", tab.valueOf("a"));
        assertNull(tab.valueOf("b"));
    }

    @Test
    void anInputThatSaysNothingIsAlwaysTold() {
        Tab tab = open("i a\nb go\nbind go .click\n conf a -value {}", UNHURRIED);
        tab.changes();
        assertEquals(List.of(new Change.Configure("a", "value", "")), after(tab, Event.click("go")));
    }

    @Test
    void whatNobodyAsksForMergesOrIsBounded() {
        Tab tab = open("""
                canvas pad 9 9
                l count
                bind pad .click
                  for {set i 0} {$i < 100} {incr i}
                    conf count -text [incr n]
                    draw pad circle $n 0 0
                    alert $n
                    l passing
                    destroy passing
                  error $n
                """, UNHURRIED);
        tab.changes();
        for (int i = 0; i < 250; i++) {
            tab.send(Event.click("pad"));
        }
        List<Change> changes = tab.changes();
        assertEquals(2 + 32 + 8, changes.size());
        assertEquals(new Change.Configure("count", "text", "25000"), changes.get(0));
        List<Shape> shapes = ((Change.Draw) changes.get(1)).shapes();
        assertEquals(
                List.of(20_000, 5001.0), List.of(shapes.size(), shapes.get(0).x1()));
        assertEquals(new Change.Alert("25000"), changes.get(changes.size() - 1));
    }

    @Test
    void aPageHasTenThousandWidgetsAtMost() {
        Tab tab = open("while 1\n l w[incr n]", UNHURRIED);
        Screen screen = new Screen().apply(tab.changes());
        assertEquals(List.of("line 2: widget limit reached: a page may have 10000"), screen.messages);
        assertEquals(10_000, screen.lines().size());
    }

    @Test
    void whatATabHoldsAddsUpOverItsEvents() {
        Tab tab = open(
                "i a -bind v\nwatch v\n lappend all $v",
                UNHURRIED.withLimits(UNHURRIED.limits().withMemory(1 << 20)));
        Screen screen = new Screen().apply(tab.changes());
        for (int i = 0; i < 100 && screen.messages.isEmpty(); i++) {
            screen.send(tab, Event.type("a", i + "x".repeat(10_000)));
        }
        assertTrue(screen.messages.get(0).contains("memory limit reached"), screen.messages::toString);
    }

    @Test
    void aFailureShowsItsLine() {
        Change.Failure failure = (Change.Failure)
                open("set a 1\nif 1\n  incr a x", UNHURRIED).changes().get(0);
        assertTrue(
                failure.report().matches("app.tclweb:3:3: expected integer but got \"x\"\n *incr a x\n *\\^\n"),
                failure.report());
    }

    @Test
    void theHostMaySetVariablesFirst() {
        Tab tab = open("incr n", UNHURRIED.withVariables(Map.of("n", "41")));
        assertEquals("42", tab.get("n"));
        assertNull(tab.get("m"));
    }

    @Test
    void tabsOfOneAppShareNothing() {
        App app = Forms.compile("""
                set items [list 0 1 2 3 4 5 6 7 8 9]
                i a -bind v
                watch v
                  lset items 0 $v
                  append text [lindex "{v} the same constant" 0]
                """);
        IntStream.range(0, 64).parallel().forEach(n -> {
            Tab tab = app.open(UNHURRIED, () -> {});
            for (int i = 0; i < 50; i++) {
                tab.send(Event.type("a", "t" + n));
            }
            assertEquals("t" + n + " 1 2 3 4 5 6 7 8 9", tab.get("items"));
            assertEquals(("t" + n).repeat(50), tab.get("text"));
        });
    }

    @Test
    void closingEndsAnEndlessHandler() throws InterruptedException {
        Tab tab = open(
                "b go\nbind go .click\n while 1\n  incr n",
                UNHURRIED.withLimits(UNHURRIED.limits().withFuel(Limits.UNLIMITED)));
        Thread user = new Thread(() -> tab.send(Event.click("go")));
        user.start();
        user.join(50);
        tab.close();
        user.join();
        assertFalse(tab.send(Event.click("go")));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            'alert '      | '[list '   | x | ]
            'alert '      | '"[list '  | x | ]"
            'if '         | (          | 1 | )
            'if '         | -          | 1 | ''
            'expr '       | '1?1:'     | 1 | ''
            'expr '       | '{(((((((((((-[expr ' | 1 | '])))))))))))}'
            """)
    void deepNestingIsAnErrorAndNoOverflow(String start, String open, String middle, String close) {
        String source = start + open.repeat(20_000) + middle + close.repeat(20_000) + "\n alert x";
        CompileException error = assertThrows(CompileException.class, () -> Forms.compile(source));
        assertTrue(error.reason().contains("nest"), error.reason());
    }

    @Test
    void aLongSumAndALongChainOfBranchesNeedNoStack() {
        String source = "set sum [expr {0" + " + 1".repeat(20_000) + "}]\nif 0\n return\n"
                + "elseif 0\n return\n".repeat(5000) + "else\n set again [expr \"1[string repeat +1 19999]\"]";
        Tab tab = open(source, UNHURRIED);
        assertEquals(List.of("20000", "20000"), Arrays.asList(tab.get("sum"), tab.get("again")));
    }

    @Test
    void theDeepestWatcherHasStackForTheDeepestExpression() throws InterruptedException {
        String source = "watch n\n if {$n < 99}\n  incr n\n else\n  set deep [expr $sum]\nset sum {" + "(".repeat(390)
                + "7" + ")".repeat(390) + "}\nset n 0";
        List<String> seen = new ArrayList<>();
        // The usual size of a stack. Up to three quarters are needed, while frames are those of the first compiler.
        Thread small = new Thread(null, () -> seen.add(open(source, UNHURRIED).get("deep")), "small", 1 << 20);
        small.start();
        small.join();
        assertEquals(List.of("7"), seen);
    }
}
