package dev.bobbin.template.runtime;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.bobbin.template.AutoIndentWriter;
import dev.bobbin.template.STWriter;
import java.io.IOException;
import java.io.StringWriter;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;

/** The writer of {@code render} takes short cuts, and must give what the public one does. */
class TextWriterTest {
    private static final List<String> TEXTS = List.of(
            "",
            "a",
            "word",
            "\n",
            "\r\n",
            "a\nb",
            "ab\r",
            "\nb",
            "a\tb",
            "\t",
            "é€",
            "long ".repeat(9),
            "long ".repeat(9) + "\nend");

    @Property(tries = 500, seed = "7")
    void agreesWithAutoIndentWriter(
            @ForAll @Size(max = 60) List<@IntRange(max = 9999) Integer> steps,
            @ForAll @IntRange(min = -1, max = 30) int width)
            throws IOException {
        StringWriter text = new StringWriter();
        AutoIndentWriter expected = new AutoIndentWriter(text);
        expected.setLineWidth(width);
        TextWriter found = new TextWriter();
        found.restart(width);
        for (int step : steps) {
            int number = step / 10;
            String value = TEXTS.get(number % TEXTS.size());
            List<STWriter> both = List.of(expected, found);
            switch (step % 10) {
                case 0 -> both.forEach(out -> out.pushIndentation(" \t".repeat(number % 3)));
                case 1 ->
                    both.stream().limit(expected.indents.size() > 1 ? 2 : 0).forEach(STWriter::popIndentation);
                case 2 -> both.forEach(STWriter::pushAnchorPoint);
                case 3 -> both.stream().limit(expected.anchors_sp >= 0 ? 2 : 0).forEach(STWriter::popAnchorPoint);
                case 4 -> assertEquals(expected.write(value, "\n> "), found.write(value, "\n> "));
                case 5 -> assertEquals(expected.write(Integer.toString(number * number)), found.write(number * number));
                case 6 -> assertEquals(expected.write("\n"), found.writeNewline());
                default -> assertEquals(expected.write(value), found.write(value));
            }
            assertEquals(expected.charPosition, found.charPosition);
            assertEquals(expected.index(), found.index());
        }
        assertEquals(text.toString(), found.toString());
    }
}
