package dev.bobbin.tcl.codegen;

import dev.bobbin.tcl.cases.Bobbin;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Seeded random expressions and control flow give what they give on tclsh, with variables in slots and by name. */
class GeneratedCodeTest {
    private static final int COUNT = Integer.getInteger("generated", 1500);

    private final Random random = new Random(Long.getLong("seed", 11));

    @Test
    void expressions() throws Exception {
        // The digits that tclsh prints for some large powers of two read back as another double.
        check(() -> "set a %s; set b %s; set c %s; set r [expr {%s}]; expr {[string match *e+* $r] ? entier($r) : $r}"
                .formatted(number(), number(), number(), expression(4)));
    }

    @Test
    void controlFlow() throws Exception {
        check(() -> "set t {}; set n 0; list [catch {%s} m] $m $t".formatted(block(3)));
    }

    private void check(Supplier<String> script) throws Exception {
        Bobbin.assertAgreesWithTclsh(IntStream.range(0, COUNT)
                .mapToObj(i -> i % 2 == 0 ? script.get() : "apply {{} {" + script.get() + "}}")
                .toList());
    }

    private String expression(int depth) {
        if (depth == 0) {
            return random.nextBoolean() ? any("$a", "$b", "$c") : number();
        }
        String left = expression(random.nextInt(depth));
        String right = expression(random.nextInt(depth));
        return switch (random.nextInt(10)) {
            case 0 -> any("-", "~", "+") + "(" + left + ")";
            case 1 ->
                any("abs", "int", "wide", "entier", "round", "double", "floor", "ceil", "bool") + "(" + left + ")";
            case 2 -> "(" + left + " ? " + right + " : " + expression(depth - 1) + ")";
            case 3 -> "(" + left + any(" << ", " >> ") + random.nextInt(70) + ")";
            case 4 -> "(" + left + any(" < ", " <= ", " == ", " != ", " > ", " >= ", " && ", " || ") + right + ")";
            default -> left + any(" + ", " - ", " * ", " / ", " % ", " + ", " - ", " * ", " & ", " | ") + right;
        };
    }

    private String number() {
        return switch (random.nextInt(8)) {
            case 0 -> any("9223372036854775807", "-9223372036854775808", "4294967296", "36893488147419103232");
            case 1 -> Long.toString(random.nextLong() >> random.nextInt(64));
            case 2 -> (random.nextInt(400) - 200) + any(".0", ".25", ".1", "e10", "e-3");
            default -> Integer.toString(random.nextInt(21) - 6);
        };
    }

    private String block(int depth) {
        return Stream.generate(() -> statement(depth))
                .limit(1L + random.nextInt(3))
                .collect(Collectors.joining("; "));
    }

    private String statement(int depth) {
        if (depth == 0 || random.nextInt(4) == 0) {
            String jump =
                    any("break", "continue", "return r$n", "error e$n", "eval break", "return -level 0 -code 5 x");
            return random.nextInt(3) == 0 ? "if {[incr n] % 3 == 0} {" + jump + "}" : "lappend t [incr n]";
        }
        String first = block(depth - 1);
        String second = block(depth - 1);
        return any(
                        "if {$n %% 2} {%s} else {%s}",
                        "foreach x {1 2} {%s}",
                        "for {set i%3$d 0} {$i%3$d < 2} {incr i%3$d} {%s}",
                        "lappend t [lmap x {1 2} {%s}]",
                        "lappend t [catch {%s}]",
                        "try {%s} on error {} {%s}",
                        "try {%s} finally {%s}",
                        "try {%s} on break {} - on 5 {} {%s}",
                        "switch [expr {$n %% 3}] {0 {%s} 1 - x {%s}}",
                        "eval {%s}",
                        "set s {%s}; if 1 $s",
                        "list a [%s] b")
                .formatted(first, second, depth);
    }

    private String any(String... choices) {
        return choices[random.nextInt(choices.length)];
    }
}
