package dev.bobbin.froth;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.bobbin.backend.Source;
import dev.bobbin.vm.ErrorCode;
import dev.bobbin.vm.Limits;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Runs the tables of cases. A line is a program and then {@code ==>} the stack that it leaves, {@code >>>} what it
 * prints, or {@code !!!} its error.
 */
class CasesTest {
    private static final List<String> TABLES = List.of("syntax", "evaluation", "operators", "library", "compiler");
    private static final Pattern CASE = Pattern.compile("(.*) (==>|>>>|!!!) (.*)");
    private static final Pattern LAST_WORD = Pattern.compile(" ([a-zA-Z-]+!?|[-+*=,<>?@#:]+!?)$");
    /** Each name and its arity, in the order of their numbers. */
    private static final String OPERATORS = """
            print 1 env 0 + 2 - 2 * 2 > 2 < 2 >= 2 <= 2 @ 2 # 1 = 2 ? 3 . 0 , 2 fst 1 snd 1 write 1 fwrite 2 $ 0
            keys 1 : 3 in 2 delete 2 isInt 1 isString 1 isArray 1 isMap 1 isNil 1 isCons 1 isIdent 1 isBinder 1
            isFunc 1 isGen 1 isQuote 1 isApply 1 isValue 1 unwrap 1 intern 1 idToString 1 idToIdent 1 idToBinder 1
            isOperator 1 arity 1 stack 0 import 1 time 0 restore 1 close 2 open 1 isClosure 1 peek 1 poke 2 ref 1
            deref 1 applyOperator 1 wrap 1 mkFunc 1 mkGen 1""";

    static List<String> lines() throws IOException {
        List<String> lines = new ArrayList<>();
        for (String table : TABLES) {
            try (InputStream in = CasesTest.class.getResourceAsStream(table + ".cases")) {
                Source.read(table, in, StandardCharsets.UTF_8)
                        .text()
                        .lines()
                        .filter(line -> !line.startsWith(";"))
                        .forEach(lines::add);
            }
        }
        return lines;
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("lines")
    void holdsInEveryTier(String line) {
        Matcher parts = CASE.matcher(line);
        assertTrue(parts.matches());
        String program = expand(parts.group(1));
        Outcome plain = Tier.EVALUATED.run(program, Limits.defaults());
        if (plain.code() == ErrorCode.SYNTAX) {
            assertEquals(
                    parts.group(2) + parts.group(3), "!!!" + plain.place() + ": " + plain.reason() + plain.output());
            return;
        }
        check(parts, plain);
        // Only functions are compiled. In the second form, the last word finds its operands on the data stack.
        String lastApart = LAST_WORD.matcher(program).replaceFirst(" { $1 } !");
        for (String form : new LinkedHashSet<>(List.of("{ " + program + " } !", lastApart))) {
            Outcome evaluated = Tier.EVALUATED.run(form, Limits.defaults());
            check(parts, evaluated);
            Tier.FEW.stream().skip(1).forEach(tier -> tier.check(evaluated, form, Limits.defaults(), froth -> {}));
        }
    }

    private static String expand(String program) {
        return program.replace("\\n", "\n")
                .replace("\\t", "\t")
                .replace("\\r", "\r")
                .replace("\\f", "\f")
                .replace("\\v", "\u000B")
                .replace("NODE", "5000 swap! . swap! compile-func! nip! nip!")
                .replace("EACH", "/key 'body @ { key \"-\" get-or! } map!");
    }

    private static void check(Matcher parts, Outcome outcome) {
        String actual = outcome.code() != null
                ? "!!! " + outcome.reason()
                : parts.group(2).equals(">>>")
                        ? ">>> " + outcome.output().replace("\n", "\\n")
                        : "==> " + outcome.stack() + outcome.output();
        assertEquals(parts.group(2) + " " + parts.group(3), actual);
    }

    @Test
    void theEscapesAreReadAndWritten() {
        String literal = "\"\\n\\t\\r\\\\\\\"\"";
        assertEquals(
                "\n\t\r\\\"" + literal,
                Tier.agreed("{ " + literal + " dup! print write } !").output());
    }

    @Test
    void everyOperatorHasItsNumberAndArityAndUnderflowsBeforeItChecksTypes() {
        String[] table = OPERATORS.split("\\s+");
        assertEquals(2 * 59, table.length);
        for (int number = 0; number < table.length / 2; number++) {
            String name = table[2 * number];
            int arity = Integer.parseInt(table[2 * number + 1]);
            Outcome facts = Tier.EVALUATED.run("'" + name + " dup! intern swap! arity", Limits.defaults());
            assertEquals(number + " " + arity, facts.stack(), name);
            if (arity > 0) {
                assertEquals(
                        "stack underflow in '" + name + "'",
                        Tier.agreed("{ " + ". ".repeat(arity - 1) + name + " } !")
                                .reason());
            }
        }
    }

    @Test
    void everyOperatorAndWordHasACase() throws IOException {
        Set<String> used = new HashSet<>(List.of(String.join(" ", lines()).split("[ !]+")));
        Froth froth = new Froth().eval("env operator-table merge!");
        Set<Object> names = new HashSet<>(((Map<?, ?>) froth.pop()).keySet());
        assertTrue(names.size() > 150);
        names.removeAll(used);
        assertEquals(Set.of(), names);
    }
}
