package dev.bobbin.tcl.commands;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.bobbin.tcl.runtime.Interp;
import dev.bobbin.tcl.value.Value;
import dev.bobbin.vm.ErrorCode;
import dev.bobbin.vm.LimitException;
import dev.bobbin.vm.Limits;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Objects pay for their memory and their work, and no shape of classes costs more than its size. */
class ObjectLimitsTest {
    private static final String PRELUDE = """
            oo::class create A {method m {} {return bottom}}
            proc line {count {body {}}} {
                set top A
                for {set i 0} {$i < $count} {incr i} {set top [oo::class create L$i "superclass $top; $body"]}
                return $top
            }
            proc nest {count} {
                set owner [A create A.0]
                time {set owner [A create [info object namespace $owner]::part]} $count
            }
            proc diamonds {count link} {
                set top A
                for {set i 0} {$i < $count} {incr i} {
                    set sides [lmap side {l r} {oo::class create $side$i [list $link $top]}]
                    set top [oo::class create D$i [list $link {*}$sides]]
                }
                return $top
            }
            """;

    private static Interp interp(Limits limits) {
        Interp in = Builtins.newInterp(limits, false);
        in.eval(Value.of(PRELUDE));
        return in;
    }

    private static ErrorCode limitReached(Interp in, String script) {
        return assertThrows(LimitException.class, () -> in.eval(Value.of(script)))
                .code();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "while 1 {A new}",
                "while 1 {oo::class create [incr i]}",
                "A create a; while 1 {oo::copy a}",
                "while 1 {oo::define A export [incr i]}",
                "while 1 {oo::define A forward [incr i] [string repeat x 10000]}",
                "while 1 {oo::objdefine [A new] method m {} [string repeat x 10000]}",
                "while 1 {oo::define A filter [string repeat x 10000]}",
                "while 1 {oo::define A variable [string repeat x 10000][incr i]}",
                "oo::define A {variable v; constructor {} {set v [string repeat x 100000]}}; while 1 {A new}",
                "oo::define A constructor {} {link [list x [string repeat x 100000]]}; while 1 {A new}",
            })
    void memory(String script) {
        try (Interp in = interp(Limits.defaults().withMemory(4 << 20))) {
            assertEquals(ErrorCode.MEMORY, limitReached(in, script));
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "while 1 {[A new] destroy}",
                "oo::define A destructor {A new}; A new; A destroy; while 1 {}",
                "oo::define A method unknown args {}; A create a; while 1 {a [incr i]}",
                "oo::define A method spin {} {tailcall my spin}; [A new] spin",
                "set o [[line 300] new]; while 1 {oo::define A export m; $o m}",
            })
    void fuelWithinLittleMemory(String script) {
        try (Interp in = interp(Limits.defaults().withFuel(5_000_000).withMemory(4 << 20))) {
            assertEquals(ErrorCode.FUEL, limitReached(in, script));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            set o [[line 5000] new]; list [$o m] [A destroy] [info commands L*]              | bottom {} {}
            set o [[diamonds 100 superclass] new]; list [$o m] [info object methods $o -all] | bottom {destroy m}
            set o [[diamonds 100 mixin] new]; oo::define A filter m; list [$o m] [A destroy] | bottom {}
            catch {oo::define A superclass [diamonds 100 superclass]}; set errorCode         | TCL OO CIRCULARITY
            catch {[[line 1200 {method m {} next}] new] m}; set errorCode                    | TCL LIMIT STACK
            oo::define A constructor {} {A new}; list [catch {A new}] [info class instances A] | 1 {}
            oo::define A {method unknown args {my x}}; catch {[A new] x}; set errorCode      | TCL LIMIT STACK
            oo::define A {constructor {} {link m}; forward m m}; catch {[A new] m}; set errorCode | TCL LIMIT STACK
            nest 5000; A.0 destroy; llength [info class instances A]                         | 0
            oo::define A destructor {incr ::gone}; nest 5000; A.0 destroy; set gone          | 5001
            """)
    void survives(String script, String expected) {
        try (Interp in = interp(Limits.defaults().withFuel(200_000_000))) {
            assertEquals(expected, in.eval(Value.of(script)).text());
        }
    }

    @Test
    void filtersWorkAfterALimitHasEndedOne() {
        try (Interp in = interp(Limits.defaults().withFuel(1_000_000))) {
            in.eval(Value.of("oo::define A {filter F; method F {{spin 0}} {while {$spin} {}; return F}}; A create a"));
            assertEquals(ErrorCode.FUEL, limitReached(in, "a m 1"));
            assertEquals("F", in.eval(Value.of("a m")).text());
        }
    }

    @Test
    void noLimitLeavesTheSystemHalfBuilt() {
        for (int spent = 0; spent < 20_000; spent += 250) {
            try (Interp in = Builtins.newInterp(Limits.defaults().withFuel(20_000), false)) {
                limitReached(in, "string repeat x " + spent + "; namespace exists ::oo; while 1 {}");
                assertEquals("::a", in.eval(Value.of("oo::abstract create a")).text());
            }
        }
    }

    @Test
    void allInstancesShareOneCompiledBody() {
        try (Interp in = interp(Limits.defaults())) {
            in.eval(Value.of("oo::define A {variable v; method up {} {incr v; my m}}; proc go {} {[A new] up}; go"));
            long compilations = in.scripts.compilations;
            int epoch = in.namespaces.epoch();
            for (int i = 0; i < 20; i++) {
                assertEquals("bottom", in.call(Value.of("go")).text());
            }
            assertEquals(compilations, in.scripts.compilations);
            assertEquals(epoch, in.namespaces.epoch());
        }
    }

    @Test
    void aScriptWithNoObjectsBuildsNone() {
        try (Interp in = Builtins.newInterp(Limits.defaults(), false)) {
            in.eval(Value.of("proc p {} {info exists x}; p; namespace children; info commands"));
            assertTrue(Objects.requireNonNull(in.namespaces.global.children.get("oo"))
                    .commands
                    .isEmpty());
        }
    }
}
