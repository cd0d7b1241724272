package dev.bobbin.backend;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SpellingTest {
    @ParameterizedTest
    @CsvSource({
        "rtae, rate",
        "rat, rate",
        "rates, rate",
        "RATE, rate",
        "prinicpl, principal",
        "X, x",
        "y,",
        "total,",
        "'',"
    })
    void suggestsOnlyWhatIsNear(String name, @Nullable String meant) {
        String hint = Spelling.hint(name, List.of("x", "crate", "rate", "principal"));
        assertEquals(meant == null ? "" : "; did you mean '" + meant + "'?", hint);
    }

    @ParameterizedTest
    @CsvSource(
            quoteCharacter = '`',
            value = {
                "a b, 'a b'",
                "a\u001b[2Jb, 'a?[2Jb'",
                "a\u00a0b\ufeff, 'a<U+00A0>b<U+FEFF>'",
                "123456789012345678901234567890123456789😀, '123456789012345678901234567890123456789😀'",
                "123456789012345678901234567890123456789😀x, '123456789012345678901234567890123456789😀...'"
            })
    void quotesWhatAPersonCanRead(String text, String quoted) {
        assertEquals(quoted, Spelling.quote(text));
    }
}
