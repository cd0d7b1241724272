package dev.bobbin.tcl.commands;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.bobbin.tcl.runtime.Interp;
import dev.bobbin.tcl.value.Value;
import dev.bobbin.vm.ErrorCode;
import dev.bobbin.vm.LimitException;
import dev.bobbin.vm.Limits;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The string, list and dictionary commands pay for their memory and their work. */
class DataLimitsTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "string repeat abc 700000000",
                "string map [list a $big] $big",
                "string cat {*}[lrepeat 1000 $big]",
                "string map -nocase [lrepeat 1000 $big] a",
                "lrepeat 2000000000 a b c",
                "lseq 9000000000000000000",
                "lseq 0 1 by 1e-300",
                "lseq 1000000",
                "join [lrepeat 1000 a] $big",
                "concat {*}[lrepeat 1000 $big]",
                "string length [lrepeat 1000 $big]",
                "split [string repeat € 1000000] {}",
                "split [string repeat ab, 500000] ,",
                "lsort -nocase [lrepeat 1000 $big]",
                "tcl::prefix match [lrepeat 1000 $big] b",
            })
    void memory(String script) {
        assertEquals(ErrorCode.MEMORY, limitReached(Limits.defaults().withMemory(8 << 20), script));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "string first [string range $big 50000 end]b $big",
                "string last [string range $big 50000 end]b $big",
                "string match *[string range $big 50000 end]b $big",
                "string map [lrepeat 10000 ab c] $big",
                "string trim $big [string repeat b 100000]a",
                "split $big [string repeat b 100000]",
                "lsort [lrepeat 10000 $big]",
                "lsort -dictionary [lrepeat 10000 $big]",
                "lsearch -exact [lrepeat 10000 ${big}a] ${big}b",
                "dict filter [lseq 20000] key {*}[lrepeat 10000 x]",
                "dict create {*}[lrepeat 10000 $big [string range ${big}a 1 end] [string range ${big}a 1 end] 1]",
            })
    void fuel(String script) {
        assertEquals(ErrorCode.FUEL, limitReached(Limits.defaults().withFuel(2_000_000), script));
    }

    private static ErrorCode limitReached(Limits limits, String script) {
        try (Interp in = Builtins.newInterp(limits, false)) {
            in.eval(Value.of("set big [string repeat a 100000]"));
            return assertThrows(LimitException.class, () -> in.eval(Value.of(script)))
                    .code();
        }
    }
}
