package dev.bobbin.jmh.template;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The engines of the template benchmark all do the same work. */
class PagesTest {
    @ParameterizedTest
    @EnumSource(names = {"BOBBIN", "ST4"})
    void rendersWhatPlainJavaDoes(Renderer engine) {
        for (Page page : engine.pages()) {
            assertEquals(page.expected(), engine.prepare(page).answer());
        }
    }

    @Test
    void theGroupHasAThousandLines() {
        assertEquals(1000, LargeGroup.text().lines().count());
    }
}
