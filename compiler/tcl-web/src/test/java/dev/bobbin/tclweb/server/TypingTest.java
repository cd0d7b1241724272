package dev.bobbin.tclweb.server;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TypingTest {
    @ParameterizedTest(name = "{0} to {1}, made in {2}")
    @CsvSource(delimiter = '|', textBlock = """
            milk  | milks | milk    | milks
            milk  | milke | ''      | e
            milke | milkeg | e      | eg
            milke | milk  | e       | ''
            milk  | mil   | ''      | ''
            tt    | t     | t       | ''
            ab    | abc   | AB      | ABc
            abd   | abcd  | ABD     | ABcD
            12    | 123   | 12-     | 12-3
            cat   | scat  | cat!    | scat!
            cat   | x     | kitten  | x
            😀    | 😁    | 😀!     | 😁!
            a😀   | a😀b  | 😁      | 😁b
            """)
    void aKeystrokeIsMadeInTheScriptsText(String before, String after, String present, String merged) {
        assertEquals(merged, Typing.merge(before, after, present));
    }

    @Property(seed = "1", tries = 500)
    void whatIsTypedAtTheEndIsAddedAtTheEnd(
            @ForAll("texts") String before, @ForAll("texts") String typed, @ForAll("texts") String present) {
        assertEquals(present + typed, Typing.merge(before, before + typed, present));
    }

    @Property(seed = "1", tries = 500)
    void noCharacterIsCutInHalf(
            @ForAll("texts") String before, @ForAll("texts") String after, @ForAll("texts") String present) {
        assertTrue(Typing.merge(before, after, present).matches("[ab😀😁🐀]*"));
    }

    @Provide
    Arbitrary<String> texts() {
        return Arbitraries.of("a", "b", "😀", "😁", "🐀").list().ofMaxSize(5).map(parts -> String.join("", parts));
    }
}
