package dev.bobbin.tcl.commands;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;

import dev.bobbin.tcl.cases.Bobbin;
import dev.bobbin.tcl.runtime.Interp;
import dev.bobbin.tcl.value.Completion;
import dev.bobbin.tcl.value.Value;
import dev.bobbin.vm.LimitException;
import dev.bobbin.vm.Limits;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Generated class hierarchies, which change between the calls that are made on them, behave as they do on tclsh. */
class GeneratedObjectsTest {
    private static final int HIERARCHIES = Integer.getInteger("generated", 60);
    private static final int CLASSES = 6;
    private static final int OBJECTS = 3;
    private static final int FIRST_CHANGES = 25;
    private static final int STEPS = 60;

    /** One call site for each name, which every hierarchy passes through. */
    private static final String PRELUDE = "foreach m {aa bb Cc Ff x} {proc call$m {o} \"\\$o $m\"};"
            + " proc ::oo::Helpers::rest {} {uplevel 1 {if {[self next] ne {}} {next {*}$args}}};"
            + " proc ::oo::Helpers::where {} {uplevel 1 {list [lindex [self call] 0 [lindex [self call] 1]] [incr v]}}";

    private final SplittableRandom random = new SplittableRandom(Long.getLong("seed", 1));
    private int forwards;

    private String pick(String choices) {
        String[] words = choices.split(" ", -1);
        return words[random.nextInt(words.length)];
    }

    private String several(int most, Supplier<String> part) {
        return Stream.generate(part).limit(random.nextInt(most + 1)).distinct().collect(Collectors.joining(" "));
    }

    private String type() {
        return "C" + random.nextInt(CLASSES);
    }

    /** tclsh crashes on an object that mixes in its own class, so objects take the two from different halves. */
    private String typeIn(int half) {
        return "C" + (2 * random.nextInt(CLASSES / 2) + half);
    }

    private String object() {
        return "o" + random.nextInt(OBJECTS);
    }

    private String method() {
        return pick("aa aa bb Cc Ff");
    }

    private String definition(Supplier<String> mixin) {
        return switch (random.nextInt(12)) {
            case 0, 1, 2, 3, 4 -> "method " + method() + " args {list [where] [rest]}";
            case 5 -> "method Ff args {list [where] [catch {self filter} f] $f [rest]}";
            case 6 -> pick("export unexport") + " " + method();
            case 7 -> "mixin " + several(2, mixin);
            case 8 -> "filter -set " + several(2, () -> pick("Ff Ff bb"));
            case 9 -> "variable " + pick("v v -clear");
            case 10 -> "deletemethod " + method();
            default ->
                random.nextBoolean() ? "method unknown args {list [where] $args}" : "forward bb list " + forwards++;
        };
    }

    private String change() {
        return switch (random.nextInt(12)) {
            case 0, 1, 2 -> "oo::define " + type() + " superclass " + several(3, this::type);
            case 3, 4 -> "oo::objdefine " + object() + " {" + definition(() -> typeIn(1)) + "}";
            case 5 ->
                random.nextBoolean()
                        ? "oo::objdefine " + object() + " class " + typeIn(0)
                        : "oo::define " + type() + " {constructor args {puts [where]; rest};"
                                + " destructor {set args {}; puts [self class]; rest}}";
            default -> "oo::define " + type() + " {" + definition(this::type) + "}";
        };
    }

    private String question() {
        return switch (random.nextInt(12)) {
            case 0 -> "info object call " + object() + " " + method();
            case 1 -> "info class call " + type() + " " + method();
            case 2 -> "info object methods " + object() + " -all" + (random.nextBoolean() ? " -private" : "");
            case 3 -> "info class methods " + type() + " -all";
            case 4 -> "[info object namespace " + object() + "]::my " + method();
            case 5 -> "[" + type() + " create fresh] destroy";
            case 6 -> "info object " + (random.nextBoolean() ? "class " : "isa typeof ") + object() + " " + type();
            default -> "call" + pick("aa aa bb Cc Ff x") + " " + object();
        };
    }

    private void addHierarchy(List<String> scripts) {
        for (int i = 0; i < CLASSES; i++) {
            scripts.add("oo::class create C" + i);
        }
        for (int i = 0; i < OBJECTS; i++) {
            scripts.add(typeIn(0) + " create o" + i);
        }
        for (int i = 0; i < FIRST_CHANGES + STEPS; i++) {
            scripts.add(i < FIRST_CHANGES || random.nextInt(4) == 0 ? change() : question());
        }
        scripts.add("foreach o {o0 o1 o2 fresh C0 C1 C2 C3 C4 C5} {catch {rename $o {}}}");
    }

    @Test
    void hierarchiesAgreeWithTclsh() throws IOException, InterruptedException {
        List<String> scripts = new ArrayList<>(List.of(PRELUDE));
        for (int i = 0; i < HIERARCHIES; i++) {
            addHierarchy(scripts);
        }
        Bobbin.assertAgreesWithTclsh(scripts);
    }

    /** Something that pulls away what a call stands on. tclsh crashes on many of these. */
    private String upheaval(int depth) {
        String target = pick("o0 o1 o2 C0 C1 C2 C3 [self] [self] oo::class oo::Slot oo::define::mixin");
        String victim = pick("o0 o1 o2 C0 C1 C2 [self] [self]");
        String inner = depth == 0 ? "" : "{" + upheaval(depth - 1) + "; " + upheaval(depth - 1) + "}";
        String script = switch (random.nextInt(depth == 0 ? 12 : 20)) {
            case 0 -> victim + " destroy";
            case 1 -> "rename " + pick("my o0 C1 [self]") + " " + pick("{} o1 moved");
            case 2 -> "namespace delete [info object namespace " + victim + "]";
            case 3 -> "oo::objdefine " + target + " " + pick("class mixin") + " " + pick("C0 C1 oo::class");
            case 4 -> "oo::copy " + target + " " + pick("o2 C3 {}") + " " + pick("{} o0 space");
            case 5 -> pick("C0 C1 oo::class oo::singleton") + " create " + pick("o0 o1 C0 C1 C2 part");
            case 6 -> pick("next my myclass link nextto self") + " " + pick("aa C0 call target caller next");
            case 7 -> random.nextBoolean() ? pick("yield c ::c") : pick("incr unset classvariable") + " v";
            case 8 -> "coroutine " + pick("c ::c") + " " + target + " aa";
            case 9 -> change();
            case 10 -> question();
            case 11 -> target + " aa";
            case 12, 13 -> "oo::define " + type() + " destructor " + inner;
            case 14 -> "oo::define " + type() + " constructor args " + inner;
            case 15 -> "oo::define " + type() + " " + pick("classmethod method") + " aa args " + inner;
            case 16 -> "oo::objdefine " + target + " " + inner;
            default -> "oo::define " + type() + " method " + pick("aa Ff <cloned> unknown") + " args " + inner;
        };
        return "catch {" + script + "}";
    }

    @Test
    void noUpheavalCrashesTheInterpreter() {
        for (int i = 0; i < HIERARCHIES; i++) {
            List<String> scripts = new ArrayList<>(List.of(PRELUDE, "interp recursionlimit {} 40"));
            addHierarchy(scripts);
            scripts.subList(2 + CLASSES + OBJECTS + FIRST_CHANGES, scripts.size())
                    .replaceAll(step -> upheaval(2) + "; " + upheaval(0));
            try (Interp in = Builtins.newInterp(Limits.defaults().withFuel(300_000), random.nextBoolean())) {
                for (String script : scripts) {
                    assertDoesNotThrow(() -> runToAnyEnd(in, script), script);
                }
            }
        }
    }

    private static void runToAnyEnd(Interp in, String script) {
        try {
            in.eval(Value.of(script));
        } catch (Completion | LimitException expected) {
            // Both are ends that an embedder is promised.
        }
    }
}
