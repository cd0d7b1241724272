package dev.bobbin.tcl.runtime;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.bobbin.tcl.commands.Builtins;
import dev.bobbin.tcl.value.Completion;
import dev.bobbin.tcl.value.Value;
import dev.bobbin.vm.ErrorCode;
import dev.bobbin.vm.LimitException;
import dev.bobbin.vm.Limits;
import dev.bobbin.vm.StackEntry;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** No script hangs or exhausts its host, and the interpreter works afterwards. */
class LimitsTest {
    private static final Limits SMALL = Limits.defaults().withFuel(30_000_000).withMemory(8 << 20);

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            while 1 {catch {while 1 {}}}                                  | FUEL
            proc p {} {tailcall p}; p                                     | FUEL
            while 1 {try {error x} finally continue}                      | FUEL
            time {} 2000000000                                            | FUEL
            set s x; while 1 {append s $s}                                | MEMORY
            set s x; while 1 {set s $s$s}                                 | MEMORY
            set l x; while 1 {set l [list {*}$l {*}$l]}                   | MEMORY
            set l x; time {set l [list $l $l]} 60; string length $l       | MEMORY
            while 1 {lappend l [incr i]}                                  | MEMORY
            while 1 {set a([incr i]) $i}                                  | MEMORY
            while 1 {dict set d [incr i] $i}                              | MEMORY
            while 1 {proc [incr i] {} {}}                                 | MEMORY
            while 1 {namespace eval [incr i] {}}                          | MEMORY
            apply {{} {while 1 {set [incr i] $i}}}                        | MEMORY
            expr {1 << 2000000000}                                        | MEMORY
            set n 3; while 1 {set n [expr {$n * $n}]}                     | FUEL
            """)
    void endsInALimit(String script, ErrorCode code) {
        Interp in = Builtins.newInterp(SMALL, false);
        assertEquals(
                code,
                assertThrows(LimitException.class, () -> in.eval(Value.of(script)))
                        .code());
        assertEquals("::", in.call(Value.of("namespace"), Value.of("current")).text());
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            for {set i 0} {$i < 200000} {incr i} {set s [string cat abc $i]}; set i                          | 200000
            proc n l {llength $l}; for {set i 0} {$i < 50000} {incr i} {lappend l $i; n $l; lset l 0 $i}; n $l | 50000
            proc n d {dict size $d}; for {set i 0} {$i < 20000} {incr i} {dict set d $i x; n $d}; n $d       | 20000
            set l [lrepeat 50 0]; set old $l; for {set i 0} {$i < 300000} {incr i} {lset l 0 $i}; lindex $old 0 | 0
            for {set i 0} {$i < 200000} {incr i} {append s x; string length $s}; string length $s            | 200000
            for {set i 0} {$i < 5000} {incr i} {eval "set x $i"}; set x                                      | 4999
            """)
    void fitsSinceUpdatesAreCheapAndGarbageIsFree(String script, String result) {
        assertEquals(
                result, Builtins.newInterp(SMALL, false).eval(Value.of(script)).text());
    }

    @ParameterizedTest(name = "{1}")
    @CsvSource(delimiter = '|', textBlock = """
            ''       | '[list '  | ']'  | ''
            'expr {' | '('       | ')'  | '}'
            'expr {' | '-'       | ''   | '}'
            'expr {' | '1 ** '   | ''   | '}'
            'list '  | '$a('     | ')'  | ''
            """)
    void deepNestingIsAClearError(String before, String open, String close, String after) {
        String script = before + open.repeat(100_000) + "1" + close.repeat(100_000) + after;
        Completion error = assertThrows(
                Completion.class,
                () -> Builtins.newInterp(Limits.defaults(), false).eval(Value.of(script)));
        assertTrue(error.result.text().startsWith("too many nested"), error.result.text());
    }

    @Test
    void aLimitReportsOnlyTheCallsOfTheScript() {
        Interp in = Builtins.newInterp(SMALL.withFuel(100_000), false);
        Value script = Value.of("proc spin {a b} {while 1 {}}; coroutine c lsort -command spin {1 2}");
        LimitException limit = assertThrows(LimitException.class, () -> in.eval(script));
        assertEquals(
                List.of("::spin", "script"),
                limit.scriptStack().stream().map(StackEntry::function).toList());
        assertFalse(limit.report().contains("more calls"), limit.report());
    }

    @Test
    void longAndDeepDataNeedNoJavaStack() {
        Interp in = Builtins.newInterp(Limits.defaults(), false);
        assertEquals(
                "100001",
                in.eval(Value.of("expr {" + "1 + ".repeat(100_000) + "1}")).text());
        assertEquals(
                "1",
                in.eval(Value.of("if {" + "1 && ".repeat(100_000) + "1} {list 1}"))
                        .text());
        assertEquals(
                "7",
                in.eval(Value.of("if 1 {".repeat(900) + "list 7" + "}".repeat(900)))
                        .text());
        assertEquals(
                "10003",
                in.eval(Value.of("set l {a b}; time {set l [list $l]} 5000; string length $l"))
                        .text());
    }
}
