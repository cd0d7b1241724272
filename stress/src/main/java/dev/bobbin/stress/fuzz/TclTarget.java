package dev.bobbin.stress.fuzz;

import dev.bobbin.backend.CompileOptions;
import dev.bobbin.stress.harness.Failure;
import dev.bobbin.tcl.Tcl;
import dev.bobbin.tcl.TclException;
import dev.bobbin.vm.LimitException;
import dev.bobbin.vm.Limits;
import dev.bobbin.vm.code.Encoding;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;

/** A Tcl script: under small limits it ends the same way from compact and wide code, and never with a Java fault. */
public final class TclTarget implements FuzzTarget {
    private static final Limits LIMITS =
            Limits.defaults().withFuel(300_000).withMemory(4 << 20).withOutput(10_000);

    /** The commands whose results differ from one run to the next. */
    private static final String PRELUDE = "foreach c {clock time pid tcl::mathfunc::rand} {rename $c {}}; unset c";

    /** Blank lines lie between them. */
    private static final String SCRIPTS = """
            set a(k) "x\\t[list 1 {2 3}]"; set {b c} 2 ;# note
            puts "$a(k) ${b c} [concat {*}$a(k)]"

            proc p {n {m 2} args} {
                upvar 1 v w; incr w $m
                expr {$n < 1 ? 2 ** 70 : [p [expr {$n - 1}]] % 7 + sqrt($n)}
            }; p 1

            apply {{} {
                foreach {a b} {1 2 3} {if {$a > 2} break; lappend l $a}
                for {set i 0} {$i < 3} {incr i} {lset l 0 $i}; set l
            }}

            try {throw {A B} x} trap A {m o} {
                switch -glob -- $m {a - x* {subst {$m[break]}}}
            } finally {catch {return -level 2}}

            namespace eval n {variable v 1; namespace export *; proc q {} {variable v; set v}}
            namespace eval n {namespace ensemble create}; n q

            dict set d a b 1; dict with d a {incr b}; dict for {k v} $d {array set e $v}; lsort [array names e]

            string map {a b} [list [string range abc 1 end-1] [llength [lrange [split a,b ,] 0 end]]]
            """;

    @Override
    public String name() {
        return "tcl";
    }

    @Override
    public List<byte[]> seeds() {
        return Arrays.stream(SCRIPTS.split("\n\n", -1))
                .map(script -> script.getBytes(StandardCharsets.UTF_8))
                .toList();
    }

    @Override
    public boolean accepts(byte[] input) {
        String script = new String(input, StandardCharsets.UTF_8);
        try {
            String compact = outcome(script, CompileOptions.defaults());
            Failure.requireEqual(
                    compact, outcome(script, CompileOptions.defaults().withEncoding(Encoding.WIDE)), "wide code");
            return compact.startsWith("ok");
        } catch (LimitException e) {
            // Compiling costs fuel by the byte, so the two encodings need not reach a limit together.
            return false;
        }
    }

    private static String outcome(String script, CompileOptions options) {
        StringBuilder output = new StringBuilder();
        try (Tcl tcl = new Tcl(LIMITS).setOutput(output).setErrorOutput(output).setCompileOptions(options)) {
            tcl.eval(PRELUDE);
            return "ok " + tcl.eval(script) + output;
        } catch (TclException e) {
            return "error " + e.errorInfo() + output;
        }
    }
}
