package dev.bobbin.backend.vm;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.bobbin.backend.Emitter;
import dev.bobbin.backend.FunctionEmitter;
import dev.bobbin.backend.Source;
import dev.bobbin.vm.ErrorCode;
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

    @Test
    void aLanguageOnTheEmitter() {
        Source source = Source.of("ratio.calc", "100 / x");
        Emitter emitter = new Emitter(source, "calc");
        FunctionEmitter main = emitter.function("main", List.of("x"));
        main.at(0).pushDouble(100);
        main.at(6).emit(Opcode.LOAD, 0);
        main.at(4).emit(Opcode.DIV);
        Program program = Program.link(emitter.finish(null), Hosts.none());
        Vm vm = new Vm().load(program);
        double ratio = vm.set("x", 8).runDouble(); // 12.5

        assertEquals(12.5, ratio);
        assertEquals(
                "ratio.calc:1:5: Cannot divide by zero.",
                assertThrows(RunException.class, vm.set("x", 0)::run).getMessage());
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
        String[] examples = Files.readString(root.resolve("docs/dialects.md")).split("```java\n");
        assertEquals(4, examples.length);
        for (int i = 1; i < examples.length; i++) {
            String example = examples[i].substring(0, examples[i].indexOf("```"));
            assertTrue(code.contains(example.replaceAll("\\s", "")), example);
        }
    }
}
