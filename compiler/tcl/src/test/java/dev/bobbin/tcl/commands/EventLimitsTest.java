package dev.bobbin.tcl.commands;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.bobbin.tcl.Tcl;
import dev.bobbin.tcl.TclException;
import dev.bobbin.tcl.runtime.Interp;
import dev.bobbin.tcl.value.Value;
import dev.bobbin.vm.ErrorCode;
import dev.bobbin.vm.LimitException;
import dev.bobbin.vm.Limits;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Aliases, traces, coroutines and events keep to the limits, and their state outlasts a call however that ends. */
class EventLimitsTest {
    private static final Limits SMALL = Limits.defaults().withFuel(20_000_000).withMemory(2 << 20);
    private static final Limits BRIEF = Limits.defaults().withFuel(50_000);
    private static final Limits UNFUELLED = Limits.defaults().withFuel(Limits.UNLIMITED);

    private static ErrorCode limitOf(Tcl tcl, String script) {
        return assertThrows(LimitException.class, () -> tcl.eval(script)).code();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "after 999999999",
                "after 9223372036854775807",
                "after 999999999 {set v 1}; vwait v",
                "after 9223372036854775807 {set v 1}; vwait v",
                "while 1 {catch {after 1}}",
                "proc tick {} {after 1 tick}; tick; vwait v",
                "proc tick {} {after 0 tick}; tick; update",
                "proc tick {} {after idle tick}; tick; update idletasks",
                "fileevent stdout writable list; vwait v",
                "proc bgerror m {after 0 {error again}}; bgerror x; update",
                "coroutine c apply {{} {while 1 {yieldto c}}}",
                "trace add variable v write {while 1 {} ;#}; catch {set v 1}",
                "proc p {} {}; trace add command p delete {while 1 {} ;#}; rename p {}"
            })
    void fuelAloneEnds(String script) {
        Tcl tcl = new Tcl(BRIEF);
        assertEquals(ErrorCode.FUEL, limitOf(tcl, script));
        assertEquals("0 {}", tcl.eval("list [info level] [info coroutine]"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "while 1 {coroutine c[incr i] yield}",
                "while 1 {coroutine c[incr i] apply {{} {set v [string repeat x 100000]; yield}}}",
                "coroutine c yield; while 1 {coroinject c list [string repeat x 1000]}",
                "while 1 {after 100000 list}",
                "while 1 {after idle [string repeat x 10000]}",
                "proc tick {} {after 0 tick; error [string repeat x 10000]}; after 0 tick; update",
                "while 1 {interp alias {} a[incr i] {} list [string repeat x 10000]}",
                "while 1 {proc p {} [string repeat x 10000]; interp hide {} p p[incr i]}",
                "while 1 {trace add variable v[incr i] write list}",
                "while 1 {trace add variable v write [string repeat x 10000]}",
                "while 1 {trace add command set delete [string repeat x 10000]}",
                "while 1 {trace add execution lsort enter [string repeat x 10000]}"
            })
    void whatIsHeldCounts(String script) {
        assertEquals(ErrorCode.MEMORY, limitOf(new Tcl(SMALL), script));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "coroutine c yield",
                "coroutine c list",
                "after cancel [after 100000 list]",
                "after 0 list; update",
                "interp alias {} a {} list $i",
                "trace add variable v$i write list; trace remove variable v$i write list",
                "proc p {} {}; trace add execution p enter list"
            })
    void whatIsDoneWithIsLetGo(String step) {
        assertEquals("10000", new Tcl(SMALL).eval("for {set i 0} {$i < 10000} {incr i} {" + step + "}; set i"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"after 999999999", "after 999999999 list; vwait v"})
    void aDeadlineOrCancellationOrInterruptEndsAWait(String wait) {
        assertEquals(ErrorCode.DEADLINE, limitOf(new Tcl(Limits.defaults().withTimeout(Duration.ofMillis(50))), wait));

        Tcl tcl = new Tcl(UNFUELLED);
        tcl.define("cancelSoon", words -> {
            CompletableFuture.delayedExecutor(20, TimeUnit.MILLISECONDS).execute(tcl::cancel);
            return "";
        });
        assertEquals(ErrorCode.CANCELLED, limitOf(tcl, "cancelSoon; " + wait));

        tcl.define("interrupt", words -> {
            Thread.currentThread().interrupt();
            return "";
        });
        try {
            assertEquals(ErrorCode.CANCELLED, limitOf(tcl, "interrupt; " + wait));
        } finally {
            assertTrue(Thread.interrupted());
        }
    }

    @Test
    void aSleepCostsAUnitOfFuelForEachMicrosecond() {
        Interp in = Builtins.newInterp(Limits.defaults(), false);
        in.call(Value.of("after"), Value.of(0));
        long base = in.vm().fuelUsed();
        in.call(Value.of("after"), Value.of(9));
        assertEquals(base + 9000, in.vm().fuelUsed());
    }

    @ParameterizedTest
    @ValueSource(strings = {"after 0 p; update", "after idle p; vwait ::m", "trace add variable x unset p"})
    void recursionThroughHandlersIsTclsOwnError(String again) {
        String body = "if {[catch {lsort -command tcl::mathop::- {1 2}} m]} {set ::m $m} else {" + again + "}";
        assertEquals(
                "too many nested evaluations (infinite loop?)", new Tcl().eval("proc p args {" + body + "}; p; set m"));
    }

    @Test
    void aHundredThousandCoroutinesAreAliveAtOnce() {
        assertEquals("5000050000", new Tcl(Limits.defaults().withMemory(256 << 20)).eval("""
                proc count {n} {while 1 {yield $n; incr n}}
                for {set i 0} {$i < 100000} {incr i} {coroutine c$i count $i}
                for {set i 0} {$i < 100000} {incr i} {incr sum [c$i]}
                set sum"""));
    }

    @Test
    void coroutinesAndTimersGoOnInALaterCall() {
        Tcl tcl = new Tcl();
        tcl.eval("proc sum {} {set n 0; while 1 {incr n [yield $n]}}; coroutine add sum; after 0 {add 100}");
        assertEquals("1", tcl.call("add", 1));
        assertThrows(TclException.class, () -> tcl.eval("add 2; error between"));
        assertEquals("106", tcl.eval("update; add 3"));
    }

    @Test
    void aLimitEndsOnlyTheCoroutinesThatWereRunning() {
        Tcl tcl = new Tcl(BRIEF);
        tcl.eval("coroutine waiting yield; coroutine inner apply {{} {yield; while 1 {}}}");
        tcl.eval("trace add command inner delete {while 1 {} ;#}");
        assertEquals(ErrorCode.FUEL, limitOf(tcl, "coroutine outer inner"));
        assertEquals(ErrorCode.FUEL, limitOf(tcl, "list"));
        assertEquals("{} {} a", tcl.eval("list [info commands inner] [info commands outer] [waiting a]"));
    }

    @Test
    void aLimitEndsStepping() {
        Tcl tcl = new Tcl(BRIEF);
        tcl.eval("proc p {} {while 1 {}}; trace add execution p enterstep {lappend ::steps}");
        assertEquals(ErrorCode.FUEL, limitOf(tcl, "p"));
        assertEquals("{while 1 {}} enterstep", tcl.eval("list a; set steps"));
    }

    @Test
    void codeIsCompiledInLineAgainWhenItsTraceHasGone() {
        Interp in = Builtins.newInterp(Limits.defaults(), false);
        in.eval(Value.of("proc p {} {for {set i 0} {$i < 100} {incr i} {}}; p"));
        in.call(Value.of("p"));
        long untraced = in.vm().fuelUsed();
        in.eval(Value.of("""
                trace add execution incr enter list; p; trace remove execution incr enter list; p
                trace add execution p enterstep list; p; trace remove execution p enterstep list; p"""));
        in.call(Value.of("p"));
        assertEquals(untraced, in.vm().fuelUsed());
    }

    @Test
    void aCoroutineCannotYieldAcrossAJavaCommand() {
        Tcl tcl = new Tcl();
        tcl.define("java", words -> tcl.eval(words.get(0)));
        assertEquals("1 {cannot yield: C stack busy}", tcl.eval("list [catch {coroutine c java yield} m] $m"));
        assertEquals("a b", tcl.eval("list [java {coroutine c yield a}] [c b]"));
    }

    @Test
    void anUnhandledBackgroundErrorGoesToStderr() {
        assertEquals("no\n    while executing\n\"error no\"\n    (\"after\" script)\n", reportAfter("list"));
        assertEquals(
                "bgerror failed to handle background error.\n    Original error: no\n    Error in bgerror: worse\n",
                reportAfter("proc bgerror m {error worse}"));
        assertEquals(
                "error in background error handler:\ninvalid command name \"nope\"\n",
                reportAfter("interp bgerror {} nope"));
    }

    private static String reportAfter(String setUp) {
        StringBuilder errors = new StringBuilder();
        new Tcl().setErrorOutput(errors).eval(setUp + "; after 0 {error no}; update");
        return errors.toString();
    }
}
