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
}
