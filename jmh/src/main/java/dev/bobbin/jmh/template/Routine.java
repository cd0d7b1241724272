package dev.bobbin.jmh.template;

import java.util.ArrayList;
import java.util.List;

/** A method for the code generator to write. ST4 cannot read records, so the tree has public fields. */
public final class Routine {
    private static final List<String> TYPES = List.of("text", "int", "flag", "long");
    private static final List<String> WORDS =
            List.of("source", "target", "offset", "length", "listener", "options", "depth", "isStrict", "fallback");

    public final String name;
    public final List<Parameter> parameters = new ArrayList<>();
    public final List<Statement> body;

    Routine(int number) {
        name = "pass" + number;
        for (int i = 0; i < 2 + 2 * number; i++) {
            parameters.add(new Parameter(TYPES.get(i % TYPES.size()), WORDS.get(i)));
        }
        body = block(number, 3);
    }

    private static List<Statement> block(int seed, int depth) {
        List<Statement> block = new ArrayList<>();
        String word = WORDS.get(seed % WORDS.size());
        block.add(new Statement(
                "call", "visit" + depth, WORDS.subList(0, 1 + seed * 5 % WORDS.size()), List.of(), List.of()));
        if (depth > 0 && seed % 2 == 0) {
            block.add(new Statement("loop", word + " < limit", List.of(), block(seed + 1, depth - 1), List.of()));
        } else if (depth > 0) {
            List<Statement> otherwise = seed % 3 == 0 ? List.of() : block(seed + 2, depth - 1);
            block.add(new Statement("branch", word + " != null", List.of(), block(seed + 3, depth - 1), otherwise));
        }
        return block;
    }

    /** A parameter, whose type the templates translate. */
    public static final class Parameter {
        public final String type;
        public final String name;

        Parameter(String type, String name) {
            this.type = type;
            this.name = name;
        }
    }

    /** A statement, whose kind is the name of its template. */
    public static final class Statement {
        public final String kind;
        public final String text;
        public final List<String> arguments;
        public final List<Statement> body;
        public final List<Statement> otherwise;

        Statement(String kind, String text, List<String> arguments, List<Statement> body, List<Statement> otherwise) {
            this.kind = kind;
            this.text = text;
            this.arguments = arguments;
            this.body = body;
            this.otherwise = otherwise;
        }
    }
}
