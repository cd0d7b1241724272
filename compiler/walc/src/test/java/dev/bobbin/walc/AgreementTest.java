package dev.bobbin.walc;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import dev.bobbin.vm.Hosts;
import dev.bobbin.vm.ValueText;
import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class AgreementTest {
    @Property(tries = 3000, seed = "1")
    void everyEvaluatorAgreesWithAnIndependentOne(@ForAll("seeds") long seed) {
        RandomFormula formula = new RandomFormula(seed, false);
        SplittableRandom random = new SplittableRandom(seed + 1);
        Map<String, Double> inputs = new HashMap<>();
        RandomFormula.INPUTS.forEach(name -> inputs.put(name, RandomFormula.value(random, 3)));
        assertOutcome(formula, inputs, Outcomes.agreed(formula.text(), inputs, Hosts.none()));
    }

    @Property(tries = 2000, seed = "2")
    void streamsAndJsonKeepTheOutcome(@ForAll("seeds") long seed) {
        RandomFormula formula = new RandomFormula(seed, true);
        Tree tree = Walc.parse(formula.text());
        assertOutcome(formula, Map.of(), Outcomes.of(() -> Walc.interpret(Walc.generate(tree))));
        Tree read = Tree.fromJson(tree.toJson());
        assertOutcome(formula, Map.of(), Outcomes.of(() -> read.evaluate(Map.of())));
        assertEquals(tree.toJson(), read.toJson());
    }

    @Property(tries = 5000, seed = "3")
    void numbersAreReadAsJavaReadsThem(@ForAll("seeds") long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        String digits = Long.toString(random.nextLong(Long.MAX_VALUE) >> random.nextInt(63));
        int point = random.nextInt(digits.length() + 1);
        String text = point == digits.length() ? digits : digits.substring(0, point) + "." + digits.substring(point);
        assertEquals(Double.parseDouble(text), Walc.parse(text).evaluate(Map.of()), text);
    }

    @Property(tries = 3000, seed = "4")
    void damagedTextGivesAValueOrAPlacedError(@ForAll("seeds") long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        String text = new RandomFormula(seed, true).text();
        String damaged = damage(text, random, "()-*=,;\n#.e1x \0\uD835");
        assertFalse(Outcomes.agreed(damaged).isEmpty());
        String json = damage(Walc.parse(text).toJson(), random, "{}[]\":,\\-.e1x \0");
        assertFalse(Outcomes.of(() -> Tree.fromJson(json).evaluate(Map.of())).matches("(?s).*(Feature|Source:).*"));
    }

    @Provide
    Arbitrary<Long> seeds() {
        return Arbitraries.randomValue(Random::nextLong);
    }

    private static String damage(String text, SplittableRandom random, String alphabet) {
        int from = random.nextInt(text.length());
        int to = Math.min(text.length(), from + random.nextInt(4));
        return text.substring(0, from) + alphabet.charAt(random.nextInt(alphabet.length())) + text.substring(to);
    }

    private static void assertOutcome(RandomFormula formula, Map<String, Double> inputs, String actual) {
        String expected;
        try {
            expected = ValueText.of(formula.evaluate(inputs));
        } catch (ArithmeticException e) {
            expected = "DIVISION_BY_ZERO";
        }
        assertEquals(expected, actual.split(" ", 2)[0], () -> formula.text() + " with " + inputs);
    }
}
