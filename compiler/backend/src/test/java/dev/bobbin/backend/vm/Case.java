package dev.bobbin.backend.vm;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.bobbin.backend.generated.Outcome;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A program from a {@code .cases} file, and what follows its {@code =>}: the result, then {@code after} and the output
 * if there is any. An error is its code and the script's stack, with the text of each line in brackets.
 */
record Case(String place, String text, String expected) {
    private static final Pattern STACK_ENTRY = Pattern.compile(" (\\w+):(\\d+)");

    static List<Case> read(String file) throws IOException {
        List<String> lines;
        try (InputStream in = Case.class.getResourceAsStream(file)) {
            lines = new String(in.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .toList();
        }
        List<Case> cases = new ArrayList<>();
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < lines.size(); i++) {
            String[] parts = lines.get(i).split("=>");
            if (!parts[0].startsWith("#") && !parts[0].isBlank()) {
                text.append(Runs.lines(parts[0].strip())).append('\n');
            }
            if (parts.length > 1) {
                cases.add(new Case(file + ":" + (i + 1), text.toString(), parts[1].strip()));
                text.setLength(0);
            }
        }
        return cases;
    }

    /** @param textOf gives the source that holds a function, by the function's name */
    void check(Outcome outcome, UnaryOperator<String> textOf) {
        String result = STACK_ENTRY.matcher(outcome.result()).replaceAll(entry -> {
            String line = textOf.apply(entry.group(1)).split("\n")[Integer.parseInt(entry.group(2)) - 1];
            return Matcher.quoteReplacement(" " + entry.group(1) + "(" + line.strip() + ")");
        });
        String output = outcome.output().strip().replace('\n', ' ');
        assertEquals(expected, output.isEmpty() ? result : result + " after " + output, place);
    }

    @Override
    public String toString() {
        return place;
    }
}
