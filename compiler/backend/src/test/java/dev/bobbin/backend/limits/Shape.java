package dev.bobbin.backend.limits;

import dev.bobbin.backend.Source;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Ways for a program to be large. Each gives assembly text of a chosen size, whose result is that size. */
enum Shape {
    CONSTANTS(n -> "push_int 0\n" + each(n, i -> "push " + i + ".5\npop") + "push_int " + n + "\nadd"),
    STRINGS(n -> each(n, i -> "push_const \"s" + i + "\"\npop") + "push_int " + n),
    COLLIDING_CONSTANTS(n -> each(n, i -> "push_const " + ((long) i << 32 | i) + "\npop") + "push_int " + n),
    LOCALS(n -> each(n, i -> ".locals v" + i) + each(n, i -> "push_int 1\nstore v" + i) + "push_int 0\n"
            + each(n, i -> "load v" + i + "\nadd")),
    LOCALS_AND_BRANCHES(n -> each(n, i -> ".locals v" + i) + "push_int 0\n"
            + each(
                    n,
                    i -> "push_false\njump_if l" + i + "\npush_int 1\nstore v" + i + "\nl" + i + ": load v" + i
                            + "\nadd")),
    FUNCTIONS(n -> ".function main\npush_int 0\n" + each(n, i -> "call f" + i)
            + each(n, i -> ".function f" + i + " x\nload x\npush_int 1\nadd")),
    LABELS_BACKWARDS(n -> "push_int 0\njump l" + n + "\nl0: return\n"
            + each(n, i -> "l" + (i + 1) + ": push_int 1\nadd\njump l" + i)),
    RANGES_IN_A_ROW(n -> ".locals s\npush_int 0\nstore s\n"
            + each(
                    n,
                    i -> "t" + i + ": push_int 1\nthrow\nh" + i + ": load s\nadd\nstore s\n.catch t" + i + " h" + i
                            + " h" + i)
            + "load s"),
    NESTED_RANGES(n -> each(n, i -> "t" + i + ": nop") + "push_int 0\nthrow\n"
            + each(n, i -> "h" + i + ": push_int 1\nadd\n" + (i < n - 1 ? "throw" : "return"))
            + each(n, i -> ".catch t" + (n - 1 - i) + " h" + i + " h" + i)),
    TABLES(n ->
            "push_int 0\n" + each(n, i -> "dup\nswitch {" + i + ": l" + i + "}\nreturn\nl" + i + ": push_int 1\nadd")),
    ONE_LARGE_TABLE(n -> "push_int " + n + "\nswitch " + table(n) + "\npush_null\nreturn\n"
            + each(n, i -> "l" + i + ": push_int " + (i + 1) + "\nreturn")),
    SHARED_TABLE(
            n -> ".table @t " + table(n) + "\n" + each(n, i -> "l" + i + ": push_int 0\nswitch @t") + "push_int " + n),
    DEEP_STACK(n -> "push_int 1\n".repeat(n) + "add\n".repeat(n - 1)),
    DEEP_STACK_AND_BRANCHES(
            n -> each(n, i -> "push_int 1\npush_true\njump_if l" + i + "\nl" + i + ":") + "add\n".repeat(n - 1)),
    DEEP_STACK_AND_STORES(n -> ".locals x y\npush_int 1\nstore x\n" + "load x\n".repeat(n)
            + "push_int 2\nstore y\n".repeat(n) + "add\n".repeat(n - 1)),
    SHARED_LIST(n -> ".const @c [" + "1, ".repeat(n) + "1]\n" + "push_const @c\npop\n".repeat(n) + "push_int " + n);

    @SuppressWarnings("ImmutableEnumChecker") // The lambdas hold no state.
    private final IntFunction<String> text;

    Shape(IntFunction<String> text) {
        this.text = text;
    }

    Source source(int size) {
        return Source.of("large.basm", text.apply(size));
    }

    /** A line, or several, for each number below {@code count}. */
    static String each(int count, IntFunction<String> line) {
        return IntStream.range(0, count).mapToObj(line).collect(Collectors.joining("\n", "", "\n"));
    }

    private static String table(int keys) {
        return IntStream.range(0, keys).mapToObj(i -> (i + 1) + ": l" + i).collect(Collectors.joining(", ", "{", "}"));
    }
}
