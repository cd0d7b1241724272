package dev.bobbin.template;

import dev.bobbin.template.oracle.Outcome;
import dev.bobbin.template.oracle.RandomGroup;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.stream.Stream;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.lifecycle.AfterProperty;
import net.jqwik.api.lifecycle.BeforeProperty;

/** Renders generated groups and data with both libraries. */
class RandomGroupTest {
    private Path scratch;

    @BeforeProperty
    void makeFolder() throws IOException {
        scratch = Files.createTempDirectory("groups");
    }

    @AfterProperty
    void deleteFolder() throws IOException {
        try (Stream<Path> files = Files.walk(scratch)) {
            files.sorted(Comparator.reverseOrder()).map(Path::toFile).forEach(File::delete);
        }
    }

    @Property(tries = 80, seed = "20260101", shrinking = ShrinkingMode.OFF, maxDiscardRatio = 1)
    void bothAgree(@ForAll long seed) throws IOException {
        RandomGroup group = new RandomGroup(seed);
        Comparison comparison = new Comparison(group.make(), scratch, group::data);
        Outcome expected = comparison.render(Comparison.ST4);
        Assume.that(!expected.aborted() && !expected.hasSyntaxError());
        comparison.check(expected);
    }
}
