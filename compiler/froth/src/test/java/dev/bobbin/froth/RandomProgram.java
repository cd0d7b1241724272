package dev.bobbin.froth;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Writes programs that mostly run to their end. Between two statements the stack holds only ints, but any number of
 * them, so branches, loops and generators are free to take and leave what they like.
 */
final class RandomProgram {
    private static final List<String> NAMES = List.of("a", "b", "c", "d", "k", "x");
    private static final List<String> HARMLESS_OPERATORS = List.of("*", ">=", "<=", "#", ".", "isInt", "stack", "$");
    private static final List<String> VITAL_OPERATORS = List.of("?", "<", "=", "+", "env", "write");
    private static final String WATCHED = "[ 'a 'b 'c 'd 'k 'x 'n '* ]";
    private static final int DEPTH = 5;

    private final SplittableRandom random;
    /** Whether it keeps from looking at closures, and from all else that an explicit compile would change. */
    private final boolean isOpaque;

    private Map<String, Type> scope = new TreeMap<>();
    private int depth = DEPTH;
    private int budget;

    /** A function takes an int and gives one. A procedure does as it likes with the ints on the stack. */
    private enum Type {
        INT,
        ARRAY,
        FUNCTION,
        PROCEDURE,
        ANY
    }

    RandomProgram(long seed, boolean isOpaque) {
        this.random = new SplittableRandom(seed);
        this.isOpaque = isOpaque;
        this.budget = random.nextInt(10, 120);
    }

    /** A program that leaves a closure on top of some ints. */
    String closure() {
        String ints = "11 12 13 14 15 16 17 18 19 ".repeat(oneIn(8) ? 0 : 5);
        return ints + repeat(0, 3, this::binding) + " " + inFunction(() -> repeat(1, 5, this::statement));
    }

    /** A program that calls that closure a few times, so that it passes from tier to tier. */
    String program() {
        return closure() + " /main" + " main!".repeat(random.nextInt(1, 6));
    }

    private String statements() {
        return repeat(0, 3, this::statement);
    }

    private String statement() {
        return nested(() -> pick("1", "/unused", "dup!", "+", "swap!"), () -> switch (random.nextInt(24)) {
            case 0, 1, 2, 3 -> binding();
            case 4, 5 -> bind(Type.INT);
            case 6, 7 -> integer();
            case 8 -> pick("+", "-", "dup!", "drop!", "swap!", "over!", "nip!", "<", "?", "print");
            case 9, 10 -> any() + pick(" write", " print", " writeln!");
            case 11, 12 -> flag() + " " + procedure() + " " + procedure() + " ?!";
            case 13, 14 -> procedure() + " !";
            case 15, 16, 17 -> recursion(this::statements, this::statements);
            case 18 -> random.nextInt(5) + " " + procedure() + " times!";
            case 19 -> array() + " " + procedure() + pick(" foldl!", " foldr!");
            case 20 -> "0 { dup! 3 < } { 1 + " + inFunction(() -> "/turn " + statements() + " turn") + " ! } while!";
            case 21 -> mutualRecursion();
            case 22 -> oneIn(4) ? wild() : array() + " { } foldl!";
            default -> isOpaque ? integer() : reflection();
        });
    }

    private String binding() {
        Type type = pick(Type.values());
        return expression(type) + " " + bind(type);
    }

    private String bind(Type type) {
        String name = pick(NAMES);
        if (type == Type.INT && oneIn(12)) {
            name = pick(oneIn(8) ? VITAL_OPERATORS : HARMLESS_OPERATORS);
            name = isOpaque && name.equals("env") ? "*" : name;
        }
        scope.put(name, type);
        return "/" + name;
    }

    private String expression(Type type) {
        return switch (type) {
            case INT -> integer();
            case ARRAY -> array();
            case FUNCTION -> function();
            case PROCEDURE -> procedure();
            case ANY -> any();
        };
    }

    private String integer() {
        Supplier<String> leaf = () -> variable(
                Type.INT,
                oneIn(20) ? pick("9223372036854775807", "-9223372036854775808", "70000") : "" + random.nextInt(-2, 9));
        return nested(leaf, () -> switch (random.nextInt(18)) {
            case 0, 1, 2 -> integer() + " " + integer() + pick(" +", " -", " *");
            case 3 -> flag();
            case 4 -> flag() + " " + integer() + " " + integer() + " ?";
            case 5 -> flag() + " " + inFunction(this::integer) + " " + inFunction(this::integer) + " ?!";
            case 6, 7 -> integer() + " " + function() + " !";
            case 8 -> recursion(this::integer, () -> "");
            case 9 -> treeRecursion();
            case 10 -> array() + pick(" #", " 0 { + } reduce!");
            case 11 -> "[ " + integer() + " " + integer() + " ] " + random.nextInt(2) + " @";
            case 12 -> ". " + integer() + " , fst";
            default -> leaf.get();
        });
    }

    private String flag() {
        return nested(() -> variable(Type.INT, pick("0", "1")), () -> switch (random.nextInt(10)) {
            case 0 -> any() + " " + any() + " =";
            case 1 -> any() + pick(" isInt", " isNil", " isArray", " isClosure", " isFunc", " isQuote", " not!");
            case 2 -> flag() + " " + flag() + pick(" and!", " or!");
            case 3 -> array() + " " + function() + pick(" scanl!", " scanr!");
            case 4 -> pick("", "dup!", "0", "1");
            default -> integer() + " " + integer() + pick(" <", " >", " <=", " >=", " =");
        });
    }

    private String array() {
        return nested(() -> variable(Type.ARRAY, pick("[ ]", "[ 1 2 3 ]")), () -> switch (random.nextInt(9)) {
            case 0, 1 -> "[ " + statements() + " ]";
            case 2, 3 -> "[ " + repeat(0, 4, this::integer) + " ]";
            case 4 -> array() + " " + (oneIn(2) ? function() : procedure()) + " map!";
            case 5 -> array() + " " + function() + pick(" filter!", " transform!");
            case 6 -> array() + " " + array() + " concat! reverse!";
            default -> variable(Type.ARRAY, "[ 4 0 5 6 ]");
        });
    }

    private String function() {
        return nested(() -> variable(Type.FUNCTION, "{ 1 + }"), () -> switch (random.nextInt(9)) {
            case 0, 1, 2 -> inFunction(() -> bind(Type.INT) + " " + repeat(0, 2, this::binding) + " " + integer());
            case 3 -> inFunction(() -> integer() + " +");
            case 4 -> integer() + " " + inFunction(() -> bind(Type.INT) + " " + function()) + " !";
            case 5 -> flag() + " " + function() + " " + function() + " ?";
            case 6 -> escaped(function());
            default -> variable(Type.FUNCTION, "{ dup! * }");
        });
    }

    private String procedure() {
        return nested(() -> variable(Type.PROCEDURE, "{ }"), () -> switch (random.nextInt(9)) {
            case 0 -> variable(Type.PROCEDURE, pick("dup", "drop", "swap"));
            case 1 -> escaped(procedure());
            case 2 -> flag() + " " + inFunction(this::procedure) + " " + inFunction(this::procedure) + " ?!";
            default -> inFunction(this::statements);
        });
    }

    /** Takes a closure where the compiler cannot follow it. */
    private String escaped(String closure) {
        return switch (random.nextInt(isOpaque ? 2 : 5)) {
            case 0 -> "[ " + closure + " ] 0 @";
            case 1 -> closure + " /held . held , fst";
            case 2 -> closure + " open close";
            case 3 -> closure + " /held " + random.nextInt(1000, 1020) + " . held compile! nip! nip!";
            default -> "{ env /unused " + closure + " } !";
        };
    }

    private String any() {
        return nested(() -> variable(Type.ANY, pick("\"s\"", ".", "'k")), () -> switch (random.nextInt(12)) {
            case 0 -> pick("'{ z }", "'[ 1 a ]", "''k", "'/k", "'!", "'7", "'\"s\"", "'{ '{ env } }");
            case 1 -> any() + " " + any() + " ,";
            case 2 -> "$ " + any() + " '" + pick(NAMES) + " :";
            case 3 -> "[ " + any() + " " + any() + " ]";
            case 4 -> flag() + " " + any() + " " + any() + " ?";
            case 5, 6 -> array();
            case 7, 8 -> isOpaque ? integer() : expression(pick(Type.FUNCTION, Type.PROCEDURE));
            case 9 -> variable(Type.ANY, ".");
            default -> integer();
        });
    }

    /** A closure that is passed to itself, at any depth among its arguments, and that calls itself last or sooner. */
    private String recursion(Supplier<String> base, Supplier<String> beforeCall) {
        int state = random.nextInt(3);
        int place = random.nextInt(state + 2);
        String closure = inFunction(() -> {
            List<String> binders = new ArrayList<>(List.of("/n"));
            IntStream.range(0, state).forEach(i -> binders.add(bind(Type.INT)));
            binders.add(place, "/me");
            scope.put("n", Type.INT);
            String start = String.join(" ", binders) + " " + (oneIn(4) ? statement() : "");
            String step = inFunction(() -> beforeCall.get() + " " + arguments(state, place, "n 1 -") + " me! "
                    + (oneIn(2) ? "" : oneIn(2) ? integer() + " +" : statements()));
            return start
                    + (oneIn(2) ? " n 1 < " + inFunction(base) + " " + step : " n 0 > " + step + " " + inFunction(base))
                    + " ?!";
        });
        return "{ " + closure + " /me " + inFunction(() -> arguments(state, place, "" + random.nextInt(6)) + " me!")
                + " ! } !";
    }

    private String arguments(int state, int place, String counter) {
        List<String> arguments = new ArrayList<>();
        IntStream.range(0, state).forEach(i -> arguments.add(integer()));
        arguments.add(counter);
        arguments.add(arguments.size() - place, "me");
        return String.join(" ", arguments);
    }

    private String treeRecursion() {
        String closure = inFunction(() -> {
            scope.put("n", Type.INT);
            return "/me /n n 2 < " + inFunction(this::integer) + " "
                    + inFunction(() -> "n 1 - me me! " + (oneIn(3) ? statement() : "") + " n 2 - me me! "
                            + pick("+", "-", "+", ""))
                    + " ?!";
        });
        return random.nextInt(6) + " " + closure + " dup! !";
    }

    private String mutualRecursion() {
        Supplier<String> half = () -> inFunction(() -> "/me /other /left left 1 < { } "
                + inFunction(() -> statements() + " left 1 - me other other! " + (oneIn(3) ? statement() : ""))
                + " ?!");
        return random.nextInt(7) + " " + half.get() + " " + half.get() + " dup! !";
    }

    private String reflection() {
        String closure = expression(pick(Type.FUNCTION, Type.PROCEDURE));
        return switch (random.nextInt(8)) {
            case 0, 1, 2 ->
                closure + " open write /seen seen # print seen isMap { seen " + WATCHED
                        + " restrict! } { seen } ?! write";
            case 3 -> closure + " " + closure + " =";
            case 4 -> closure + " /seen seen open close seen =";
            case 5 -> "[ " + closure + " ] ref";
            case 6 -> closure + " /unused env " + integer() + " 'added : restore added";
            default -> closure + " /unused " + integer() + " dup! '+ applyOperator";
        };
    }

    /** What may well fail. */
    private String wild() {
        return switch (random.nextInt(4)) {
            case 0 -> any();
            case 1 -> "stack { } foldl!";
            case 2 -> isOpaque ? "!" : pick("!", "nowhere", pick(NAMES));
            default ->
                any() + " " + any() + pick(" +", " <", " @", " snd", " ?", " keys", " map!", " times!", " unwrap");
        };
    }

    private String variable(Type type, String otherwise) {
        List<String> names =
                scope.keySet().stream().filter(name -> scope.get(name) == type).toList();
        return names.isEmpty() || oneIn(4) ? otherwise : pick(names);
    }

    private String inFunction(Supplier<String> body) {
        Map<String, Type> outer = scope;
        scope = new TreeMap<>(outer);
        String text = "{ " + body.get() + " }";
        scope = outer;
        return text;
    }

    private String nested(Supplier<String> leaf, Supplier<String> branch) {
        if (depth == 0 || budget-- <= 0) {
            return leaf.get();
        }
        depth--;
        String text = branch.get();
        depth++;
        return text;
    }

    private String repeat(int least, int most, Supplier<String> part) {
        return Stream.generate(part).limit(random.nextInt(least, most + 1)).collect(Collectors.joining(" "));
    }

    private boolean oneIn(int count) {
        return random.nextInt(count) == 0;
    }

    @SafeVarargs
    private <T> T pick(T... choices) {
        return choices[random.nextInt(choices.length)];
    }

    private <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
