package dev.bobbin.template.oracle;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;

/** Makes a group with an import, and data for it, from a seed. A template calls only later ones, so all end. */
public final class RandomGroup {
    private static final int TEMPLATES = 5;
    private static final List<String> NAMES = List.of("a", "b", "c", "xs", "ys", "m", "u");
    private static final String[] TEXTS = {"x", "foo", "long text", " ", "  ", ",", "\\<", "\\}", "é", "a\\b", "=", ";"
    };
    private static final String[] STRINGS = {"", "s", ", ", "\\n", "p\\nq", " t ", "name", "k", "\\n  ", "wide value"};

    private final long seed;
    private final Random random;
    private final List<List<String>> parameters = new ArrayList<>();
    private final List<String> regions = new ArrayList<>();
    private final Deque<String> locals = new ArrayDeque<>();
    private int current;
    private boolean inLibrary;
    private boolean regionsAllowed;

    public RandomGroup(long seed) {
        this.seed = seed;
        random = new Random(seed);
    }

    /** The group and how to render it. */
    public Case make() {
        parameters.add(NAMES);
        for (int index = 1; index < TEMPLATES; index++) {
            List<String> names = new ArrayList<>(List.of("p" + index, "q" + index, pick(NAMES)));
            parameters.add(names.subList(0, 1 + random.nextInt(3)));
        }
        StringBuilder library = new StringBuilder();
        inLibrary = true;
        current = TEMPLATES;
        library.append("d ::= [\"k\":\"K\", \"s\":{<a>!}, \"name\":key, \"t\":")
                .append(pick("true", "false", "[]", "<<<b>\n>>"))
                .append(pick("", ", default:key", ", default:\"?\""))
                .append("]\n");
        for (current = 0; current < TEMPLATES; current++) {
            library.append(definition());
        }
        inLibrary = false;
        StringBuilder main = new StringBuilder("import \"lib.stg\"\n");
        Set<Integer> overridden = new HashSet<>();
        for (current = 0; current < TEMPLATES; current++) {
            if (oneIn(3) && overridden.add(current)) {
                main.append(definition());
            }
        }
        for (String region : regions) {
            current = region.charAt(1) - '0';
            if (!overridden.contains(current) && oneIn(2)) {
                String body = body(1).replace("<super.", "<");
                main.append("@%s.%s() ::= <<%s%s >>\n"
                        .formatted(name(current), region, pick("", "<@super." + region + "()>"), body));
            }
        }
        Map<String, String> files = Map.of(Case.MAIN, main.toString(), "lib.stg", library.toString());
        Map<String, String> options = options();
        return new Case("seed " + seed + " " + options + "\n" + library + "\n" + main, 'g', options, files);
    }

    /** The attributes of {@code main}, the same at each call. */
    public Map<String, Object> data() {
        Random values = new Random(~seed);
        Map<String, Object> data = new LinkedHashMap<>();
        for (String name : List.of("a", "b", "c")) {
            if (values.nextInt(8) > 0) {
                data.put(name, value(values, 1));
            }
        }
        data.put("xs", elements(values, 1));
        data.put("ys", values.nextBoolean() ? elements(values, 0).toArray() : new LinkedHashSet<>(elements(values, 0)));
        data.put("m", Samples.map("k", value(values, 1), "s", value(values, 0), 7, "seven"));
        data.put("u", new Samples.User("Ann", 3, new Samples.User("Bo", 4, null)));
        return data;
    }

    private static Object value(Random values, int depth) {
        Object[] singles = {null, "", "v", "word", "two\nlines", "end\n", "k", 7, 2.5, true, false, " pad ", "r\r\nn"};
        return depth > 0 && values.nextInt(4) == 0
                ? elements(values, depth - 1)
                : singles[values.nextInt(singles.length)];
    }

    private static List<Object> elements(Random values, int depth) {
        List<Object> list = new ArrayList<>();
        for (int count = values.nextInt(5); count > 0; count--) {
            list.add(value(values, depth));
        }
        return list;
    }

    private Map<String, String> options() {
        Map<String, String> options = new TreeMap<>();
        if (oneIn(2)) {
            options.put("width", String.valueOf(1 + random.nextInt(30)));
        }
        if (oneIn(3)) {
            options.put(pick("renderers", "renderers", "marking", "values"), "");
        }
        if (oneIn(8)) {
            options.put("writer", pick("crlf", "noindent"));
        }
        return options;
    }

    private static String name(int template) {
        return template == 0 ? "main" : "t" + template;
    }

    private String definition() {
        List<String> declared = new ArrayList<>();
        boolean optional = false;
        for (String name : parameters.get(current)) {
            optional |= current > 0 && oneIn(4);
            String first = "<" + parameters.get(current).get(0) + ">";
            String lazy = declared.isEmpty() || NAMES.contains(name) ? "{z}" : pick("{" + first + "}", "{<(a)>}");
            declared.add(optional ? name + "=" + pick("\"D\"", "true", "false", "[]", lazy, lazy) : name);
        }
        regionsAllowed = inLibrary;
        String body = body(2);
        regionsAllowed = false;
        String quoted =
                oneIn(8) ? "<%" + body + "%>" : "<<" + pick("\n", "\n", "") + body + pick("\n", "\n", " ") + ">>";
        return name(current) + "(" + String.join(", ", declared) + ") ::= " + quoted + "\n";
    }

    private String body(int depth) {
        StringBuilder body = new StringBuilder();
        for (int count = random.nextInt(3 + 2 * Math.max(depth, 0)) + Math.max(depth - 1, 0); count > 0; count--) {
            body.append(element(depth));
        }
        return body.toString();
    }

    private String element(int depth) {
        return switch (random.nextInt(depth > 0 ? 16 : 13)) {
            case 0, 1 -> pick(TEXTS);
            case 2, 3, 4 -> lineBreak();
            case 5 -> pick("<\\n>", "<\\t>", "<\\ >", "<! c !>", "<! c !>\n", "<\\\\>\n  ", ";\n");
            case 13, 14 -> conditional(depth - 1);
            case 15 -> region(depth - 1);
            default -> "<" + mapped(depth) + exprOptions(depth - 1) + ">";
        };
    }

    private String lineBreak() {
        return "\n" + pick("", "", "  ", "\t", "    ");
    }

    private String maybeBreak() {
        return oneIn(2) ? lineBreak() : "";
    }

    private String branch(String tag, int depth) {
        return tag + maybeBreak() + body(depth) + maybeBreak();
    }

    private String conditional(int depth) {
        return branch("<if(" + condition(2) + ")>", depth)
                + (oneIn(4) ? branch("<elseif(" + condition(1) + ")>", depth) : "")
                + (oneIn(2) ? branch("<else>", depth) : "")
                + "<endif>"
                + maybeBreak();
    }

    private String region(int depth) {
        if (!regionsAllowed) {
            return pick(TEXTS);
        }
        String name = "r" + current + "x" + regions.size();
        regions.add(name);
        return oneIn(2) ? "<@" + name + "()>" : branch("<@" + name + ">", depth) + "<@end>" + maybeBreak();
    }

    private String condition(int depth) {
        return switch (random.nextInt(depth > 0 ? 8 : 4)) {
            case 0 -> attribute() + "." + pick("k", "name", "admin");
            case 1 -> pick("first", "rest", "strip") + "(" + attribute() + ")";
            case 4 -> "!" + condition(depth - 1);
            case 5 -> condition(depth - 1) + "&&" + condition(depth - 1);
            case 6 -> condition(depth - 1) + " || " + condition(depth - 1);
            case 7 -> "(" + condition(depth - 1) + ")";
            default -> attribute();
        };
    }

    private String exprOptions(int depth) {
        List<String> options = new ArrayList<>();
        for (String option : List.of("separator", "null", "wrap", "anchor", "format")) {
            if (oneIn(option.equals("separator") ? 2 : 5)) {
                options.add(
                        switch (option) {
                            case "wrap" -> pick("wrap", "wrap", "wrap=\"\\n> \"", "wrap=\"+\\n\"");
                            case "anchor" -> "anchor";
                            case "format" -> "format=" + pick("\"%s!\"", "\"(%S)\"");
                            default -> option + "=" + (oneIn(5) ? value(depth) : string());
                        });
            }
        }
        Collections.shuffle(options, random);
        return options.isEmpty() || oneIn(3) ? "" : "; " + String.join(", ", options);
    }

    private String mapped(int depth) {
        return switch (random.nextInt(depth > 0 ? 10 : 5)) {
            case 5, 6 -> list(depth - 1) + ":" + mapper(depth - 1);
            case 7 -> list(depth - 1) + ":" + mapper(depth - 1) + ":" + mapper(depth - 1);
            case 8 -> "[" + list(depth - 1) + "]:" + mapper(depth - 1) + "," + mapper(depth - 1);
            case 9 -> attribute() + "," + list(depth - 1) + ":" + subtemplate(depth - 1, 2);
            default -> value(depth);
        };
    }

    private String list(int depth) {
        return oneIn(2) ? pick("xs", "xs", "ys", "m") : value(depth);
    }

    private String mapper(int depth) {
        return current + 1 >= TEMPLATES || oneIn(2) ? subtemplate(depth, 1) : call(depth, true);
    }

    private String subtemplate(int depth, int count) {
        List<String> names = new ArrayList<>();
        for (int index = 0; index < count; index++) {
            names.add("e" + current + locals.size());
            locals.push(names.get(index));
        }
        String body = body(depth);
        names.forEach(name -> locals.pop());
        return "{" + (count == 0 ? "" : String.join(",", names) + pick("|", " | ")) + body + "}";
    }

    private String value(int depth) {
        return switch (random.nextInt(depth > 0 ? 16 : 7)) {
            case 0 -> string();
            case 1 ->
                pick(
                        "u.name",
                        "u.boss.age",
                        "u.boss.boss.name",
                        "m.k",
                        "m.keys",
                        "m.values",
                        "d.k",
                        "d.s",
                        "d.t",
                        "d.x");
            case 7, 8, 9 -> current + 1 < TEMPLATES ? call(depth - 1, false) : attribute();
            case 10 -> pick("first", "rest", "trunc", "strip", "reverse", "length") + "(" + argument(depth - 1) + ")";
            case 11 -> "[" + argument(depth - 1) + pick(",", ", ", ",,") + value(depth - 1) + "]";
            case 12 -> "(" + mapped(depth - 1) + ")";
            case 13 -> subtemplate(depth - 1, 0);
            case 14 -> pick("m", "d", "u") + ".(" + pick("a", "b", "\"name\"", "{k}", "{name}") + ")";
            case 15 -> pick("last([xs,\"z\"])", "trim(({ <a> }))", "strlen(({<b>}))", "true", "false", "[]");
            default -> attribute();
        };
    }

    private String argument(int depth) {
        return depth > 0 && oneIn(5) ? attribute() + ":" + subtemplate(depth - 1, 1) : value(depth);
    }

    private String call(int depth, boolean mapping) {
        int callee = current + 1 + random.nextInt(TEMPLATES - current - 1);
        List<String> names = parameters.get(callee);
        String name = oneIn(40) ? "unknown" : name(callee);
        List<String> arguments = new ArrayList<>();
        if (!mapping && oneIn(3)) {
            names.stream().filter(n -> oneIn(2)).forEach(n -> arguments.add(n + "=" + passed(n, depth)));
            if (arguments.isEmpty() || oneIn(2)) {
                arguments.add("...");
            }
        } else {
            int count = oneIn(10) ? random.nextInt(names.size() + 1) : names.size();
            for (int index = mapping ? 1 : 0; index < count; index++) {
                arguments.add(passed(names.get(index), depth));
            }
            name = oneIn(8) ? "(\"" + name + "\")" : name;
        }
        boolean inherited = !inLibrary && !mapping && !name.startsWith("(") && oneIn(4);
        return (inherited ? "super." : "") + name + "(" + String.join(", ", arguments) + ")";
    }

    /** A lazy argument that mentions the parameter that it is passed to would never end. */
    private String passed(String parameter, int depth) {
        return NAMES.contains(parameter) ? pick(string(), pick(NAMES)) : value(depth);
    }

    private String attribute() {
        if (!locals.isEmpty() && !oneIn(3)) {
            return oneIn(4) ? pick("i", "i0") : pick(List.copyOf(locals));
        }
        return oneIn(40) ? "undeclared" : pick(oneIn(2) ? NAMES : parameters.get(current));
    }

    private String string() {
        return "\"" + pick(STRINGS) + "\"";
    }

    private boolean oneIn(int count) {
        return random.nextInt(count) == 0;
    }

    private String pick(String... choices) {
        return choices[random.nextInt(choices.length)];
    }

    private String pick(List<String> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
