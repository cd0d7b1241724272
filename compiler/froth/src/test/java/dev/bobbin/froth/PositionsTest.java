package dev.bobbin.froth;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.bobbin.backend.Source;
import dev.bobbin.froth.runtime.Engine;
import dev.bobbin.vm.Limits;
import dev.bobbin.vm.Position;
import dev.bobbin.vm.RunException;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** In each case, a caret stands before the term at which the error is to be placed. */
class PositionsTest {
    @ParameterizedTest(name = "{0}")
    @ValueSource(
            strings = {
                "1 . ^+",
                "{ 1\n  . ^< { 2 } { 3 } ?! } !",
                "{ . { 2 } { 3 } ^?! } !",
                "{ 0 1 2 ?^! } !",
                "{ 1 /a ^/b } !",
                "{ [ 1 ^missing ] } !",
                "{ \"𝄞\" ^fst } !",
                "{ /me /n n 0 = { . 1 ^+ } { n 1 - me me! 1 + } ?! } /f 9 f f!",
                "{ [ 1 2 3 4 5 . ] { 1 ^+ } map! } !",
                "{ env 1 ^+ } /f { f! 1 } !",
                "{ . fact^! 1 } !",
                "{ 1 2 drop! drop! drop^! 1 } !",
                "{ { 1 2 = drop! . } { } while^! 1 } !",
                "{ 0 . { missing } compile^! 1 } !",
                "{ [ . ] 0 @ /v { v 1 tree-get! v fact^! 1 } ! 2 } !",
                "1 drop! 4 { } map^!"
            })
    void anErrorIsPlacedAlikeInEveryTier(String marked) {
        Position caret = Source.of("", marked).position(marked.indexOf('^'));
        for (Tier tier : Tier.values()) {
            assertEquals(
                    caret.line() + ":" + caret.column(),
                    tier.run(marked.replace("^", ""), Limits.defaults()).place(),
                    tier::name);
        }
    }

    @Test
    void theEvaluatorPlacesAnErrorAtATailCallIntoTheLibrary() {
        assertEquals(
                "1:9",
                Tier.EVALUATED.run("{ . fact! } /f f! 1", Limits.defaults()).place());
    }

    @Test
    void anErrorInAWordThatHasTakenInItsCallbackIsPlacedAtTheOneOrTheOther() {
        for (Tier tier : Tier.values()) {
            String place = tier.run("1 drop!\n[ 1 1 1 1 1 . ] { } filter!\n2 drop!", Limits.defaults())
                    .place();
            assertTrue(Set.of("2:17", "2:27").contains(place), tier + ": " + place);
        }
    }

    @Test
    void theStackListsEvaluatedAndCompiledCallsInOrder() {
        Engine engine = new Engine(Limits.defaults(), true);
        engine.setThresholds(0, Integer.MAX_VALUE);
        RunException error = assertThrows(RunException.class, () -> new Froth(engine).eval("""
                { env fst } /evaluated
                { evaluated! 1 } /compiled
                { env compiled! 1 } /evaluated
                { [ 1 ] evaluated map! 1 } /compiled
                compiled!"""));
        assertEquals(
                List.of(1, 2, 3, 4, 5),
                error.scriptStack().stream()
                        .map(entry -> entry.position().line())
                        .toList());
    }
}
