package dev.bobbin.backend.vm;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.bobbin.backend.CompileOptions;
import dev.bobbin.backend.Emitter;
import dev.bobbin.backend.FunctionEmitter;
import dev.bobbin.backend.Source;
import dev.bobbin.backend.Spelling;
import dev.bobbin.vm.BobbinException;
import dev.bobbin.vm.ErrorCode;
import dev.bobbin.vm.HostFunction;
import dev.bobbin.vm.Hosts;
import dev.bobbin.vm.Program;
import dev.bobbin.vm.RunException;
import dev.bobbin.vm.Vm;
import dev.bobbin.vm.code.Flow;
import dev.bobbin.vm.code.Opcode;
import dev.bobbin.vm.code.Operation;
import dev.bobbin.vm.dialect.Dialect;
import dev.bobbin.vm.dialect.Machine;
import dev.bobbin.vm.dialect.ValueStack;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** The examples of {@code docs/dialects.md}, which must stand here word for word. */
class DialectsPageTest {
    static final class Strings extends Dialect {
        static final Operation JOIN = Operation.of(0x60, "join", 2, 1, Flow.NEXT);

        Strings() {
            super("strings", 1, Dialect.CORE, List.of(JOIN));
        }

        @Override
        public void execute(int opcode, Machine machine) {
            ValueStack stack = machine.stack();
            if (!(stack.valueAt(1) instanceof String left && stack.valueAt(0) instanceof String right)) {
                throw new RunException(ErrorCode.TYPE_MISMATCH, "join needs two strings");
            }
            long length = (long) left.length() + right.length();
            machine.charge(length, 2 * length);
            stack.drop(2);
            stack.push(left + right);
        }
    }

    static final class Calc {
        private static final Pattern WORD = Pattern.compile("\\S+");
        private static final Map<String, Opcode> OPERATORS =
                Map.of("+", Opcode.ADD, "-", Opcode.SUB, "*", Opcode.MUL, "/", Opcode.DIV);

        static Program compile(Source source, CompileOptions options) {
            Hosts hosts = Hosts.math().withAll(options.hosts());
            Emitter emitter = new Emitter(source, "calc").doubleInputs();
            FunctionEmitter main = emitter.function("main", List.of("x"));
            for (Matcher words = WORD.matcher(source.text()); words.find(); ) {
                String word = words.group();
                HostFunction function = hosts.find(word);
                main.at(words.start());
                if (word.matches("[0-9]+(\\.[0-9]+)?")) {
                    main.pushDouble(Double.parseDouble(word));
                } else if (word.equals("x")) {
                    main.emit(Opcode.LOAD, 0);
                } else if (OPERATORS.containsKey(word)) {
                    main.emit(OPERATORS.get(word));
                } else if (function != null) {
                    main.callHost(word, function.arity());
                } else {
                    String reason = "unknown word " + Spelling.quote(word) + Spelling.hint(word, hosts.names());
                    throw source.error(ErrorCode.UNKNOWN_NAME, words.start(), reason);
                }
            }
            return Program.link(emitter.finish(options.encoding()), hosts);
        }
    }

    @Test
    void aLanguageOnTheEmitter() throws IOException {
        Program ratio = Calc.compile(Source.of("ratio.calc", "100\nx sqrt /"), CompileOptions.defaults());
        Vm vm = new Vm().load(ratio);
        double result = vm.set("x", 64).runDouble(); // 12.5

        assertEquals(12.5, result);
        String report = assertThrows(RunException.class, vm.set("x", 0)::run).report();
        assertTrue(page().contains("```text\n" + report + "```"), report);
    }

    @Test
    void eachPhasePointsAtItsFault() throws IOException {
        List<MatchResult> rows = Pattern.compile("\\| `(.*)` \\| .* a `(\\w+Exception)` \\| `(.*)` \\|")
                .matcher(page())
                .results()
                .toList();
        assertEquals(2, rows.size());
        for (MatchResult row : rows) {
            Source source = Source.of("ratio.calc", row.group(1));
            BobbinException error =
                    assertThrows(BobbinException.class, () -> Calc.compile(source, CompileOptions.defaults()));
            assertEquals(row.group(2), error.getClass().getSimpleName());
            assertEquals(row.group(3), error.getMessage());
        }
    }

    private static String page() throws IOException {
        return Source.read(Path.of(System.getProperty("bobbin.root"), "docs/dialects.md"))
                .text();
    }

    @Test
    void aDialect() {
        Emitter emitter = new Emitter(Source.of("greeting", ""), "greet", new Strings());
        emitter.function("main", List.of()).pushString("bob").pushString("bin").emit(Strings.JOIN);
        Program program = Program.link(emitter.finish(null), Hosts.none());
        Object word = new Vm().load(program).run(); // "bobbin"

        assertEquals("bobbin", word);
    }

    @Test
    void thePageShowsThisCode() throws IOException {
        Path root = Path.of(System.getProperty("bobbin.root"));
        String self = "compiler/backend/src/test/java/" + getClass().getName().replace('.', '/') + ".java";
        String code = Files.readString(root.resolve(self)).replaceAll("\\s", "");
        String[] examples = page().split("```java\n");
        assertEquals(5, examples.length);
        for (int i = 1; i < examples.length; i++) {
            String example = examples[i].substring(0, examples[i].indexOf("```"));
            assertTrue(code.contains(example.replaceAll("\\s", "")), example);
        }
    }
}
