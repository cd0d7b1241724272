package dev.bobbin.tcl.commands;

import dev.bobbin.tcl.cases.Bobbin;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Seeded random uses of lists, indices and strings give what they give on tclsh. */
class GeneratedDataTest {
    private static final String SYNTAX = "{{}}\"\\\\[]$;#  \n\tax07u";
    private static final String LETTERS = "aabbAB éÉ€_1";
    private static final int COUNT = Integer.getInteger("generated", 1500);

    private final Random random = new Random(7);

    @Test
    void quoting() throws Exception {
        check(() -> "list " + word(SYNTAX, 6) + " " + word(SYNTAX, 4));
    }

    @Test
    void parsing() throws Exception {
        check(() -> any(
                        "join %s |",
                        "lrange %s 0 end",
                        "dict get %s",
                        "concat %s %1$s",
                        "set i ok; string is list -failindex i %s; set i")
                .formatted(word(SYNTAX, 9)));
    }

    @Test
    void indices() throws Exception {
        check(() -> {
            String index =
                    "{" + any("", "", " ", "-", "+") + any("end", "end", "en", "1", "0x3", "010", "08", "2.0", "")
                            + any("", "+", "-", "-", "--", "+-", " +", "- ")
                            + any("", "1", "2", "0b11", "09", "end", "1 ") + "}";
            return any("string index abcdefghij %s", "lrange {a b c d e} %s end", "lindex {a b c d e} %s")
                    .formatted(index);
        });
    }

    @Test
    void strings() throws Exception {
        // The name is computed, since what tclsh compiles for "string replace" repeats text if first is past the end.
        check(() -> fill("[list string] "
                + any(
                        "range S I I",
                        "index S I",
                        "replace S I I N",
                        "replace S I I",
                        "first N S",
                        "first N S I",
                        "last N S",
                        "last N S I",
                        "toupper S I I",
                        "tolower S I",
                        "totitle S I I",
                        "trim S N",
                        "trimleft S",
                        "trimright S N",
                        "wordstart S I",
                        "wordend S I",
                        "compare N N",
                        "compare -nocase N N",
                        "equal -nocase -length 1 N N",
                        "map [list N N N N] S",
                        "map -nocase [list N N] S",
                        "match G N",
                        "match -nocase G S",
                        "reverse S")));
    }

    @Test
    void numberClasses() throws Exception {
        check(() -> "set i ok; string is " + any("integer", "wideinteger", "entier", "double", "boolean")
                + " -failindex i " + word("0001189xbo.e+- f", 6) + "; set i");
    }

    @Test
    void characterClassesAndCases() throws Exception {
        // Blocks that have not changed between the versions of Unicode that Java and Tcl know.
        String all = "lmap c [split [subst {%s}] {}] {%s}";
        List<String> scripts = new ArrayList<>();
        for (int block : new int[] {0x00, 0x01, 0x02, 0x03, 0x04, 0x1e, 0x1f, 0x24, 0x30, 0xfe, 0xff}) {
            String characters = IntStream.range(block << 8, (block + 1) << 8)
                    .mapToObj("\\u%04x"::formatted)
                    .collect(Collectors.joining());
            for (String kind : "alnum alpha ascii control digit graph lower print punct space upper wordchar xdigit"
                    .split(" ", -1)) {
                scripts.add(all.formatted(characters, "string is " + kind + " $c"));
            }
            scripts.add(all.formatted(characters, "list [string toupper $c] [string tolower $c] [string totitle $c]"));
        }
        Bobbin.assertAgreesWithTclsh(scripts);
    }

    @Test
    void edits() throws Exception {
        check(() -> fill(any(
                "lrange L I I",
                "linsert L I N",
                "linsert L I N N",
                "lreplace L I I",
                "lreplace L I I N",
                "lreplace L I I N N",
                "split S N",
                "join L N")));
    }

    @Test
    void sortsAndSearches() throws Exception {
        check(() -> {
            String type = any("-ascii", "-nocase", "-dictionary", "-integer", "-real");
            String order = type + any("", " -decreasing");
            boolean isPrefixed = random.nextInt(3) == 0;
            Supplier<String> key = () -> switch (type) {
                case "-integer" -> Long.toString(random.nextLong() >> (random.nextBoolean() ? 60 : random.nextInt(64)));
                case "-real" -> (random.nextInt(41) - 20) + any("", ".5", "e-3", "e200");
                default -> (isPrefixed ? "x10" : any("", "", "abcdefgh")) + word("aAb_0019ÿ€", 4);
            };
            String list = "[list "
                    + Stream.generate(key)
                            .limit(2L * random.nextInt(random.nextInt(8) == 0 ? 100 : 6))
                            .collect(Collectors.joining(" "))
                    + "]";
            return random.nextBoolean()
                    ? "lsort " + order + any("", " -unique") + any("", " -indices")
                            + any("", " -stride 2", " -stride 2 -index 1") + " " + list
                    : "lsearch %s %s [lsort %1$s %s] %s"
                            .formatted(
                                    order,
                                    any("-sorted", "-bisect", "-exact -all", "-sorted -start 2", "-bisect -inline"),
                                    list,
                                    key.get());
        });
    }

    private static void check(Supplier<String> script) throws IOException, InterruptedException {
        Bobbin.assertAgreesWithTclsh(Stream.generate(script).limit(COUNT).toList());
    }

    /** Puts a string for each S, a short one for N, a pattern for G, a list for L and an index for I. */
    private String fill(String form) {
        return form.chars()
                .mapToObj(c -> switch (c) {
                    case 'S' -> word(LETTERS, 8);
                    case 'N' -> word(LETTERS, 2);
                    case 'G' -> word("***??[]-\\abBé", 5);
                    case 'L' -> "[split " + word(LETTERS, 12) + " {}]";
                    case 'I' ->
                        random.nextBoolean()
                                ? Integer.toString(random.nextInt(12) - 2)
                                : any("end", "end-1", "end-3", "end+1", "end-20");
                    default -> Character.toString(c);
                })
                .collect(Collectors.joining());
    }

    private String any(String... choices) {
        return choices[random.nextInt(choices.length)];
    }

    /** A word of a script that stands for up to so many characters of an alphabet. */
    private String word(String alphabet, int most) {
        String escaped = random.ints(random.nextInt(most + 1), 0, alphabet.length())
                .mapToObj(i -> "\\u%04x".formatted((int) alphabet.charAt(i)))
                .collect(Collectors.joining());
        return escaped.isEmpty() ? "[list]" : escaped;
    }
}
