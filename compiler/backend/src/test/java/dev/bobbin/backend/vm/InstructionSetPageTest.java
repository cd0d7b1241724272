package dev.bobbin.backend.vm;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.bobbin.vm.code.Opcode;
import dev.bobbin.vm.code.Operand;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class InstructionSetPageTest {
    @Test
    void theTableMatchesTheOpcodes() throws IOException {
        List<String> listed =
                Files.readAllLines(Path.of(System.getProperty("bobbin.root"), "docs/instruction-set.md")).stream()
                        .filter(line -> line.startsWith("| 0x"))
                        .map(line -> line.substring(0, line.lastIndexOf('|', line.length() - 2) + 1))
                        .toList();
        assertEquals(
                String.join(
                        "\n",
                        Stream.of(Opcode.values())
                                .map(InstructionSetPageTest::row)
                                .toList()),
                String.join("\n", listed));
    }

    private static String row(Opcode opcode) {
        Operand operand = opcode.operands().isEmpty() ? null : opcode.operands().get(0);
        boolean popsMore = EnumSet.of(Operand.COUNT, Operand.CALLEE, Operand.FUNCTION, Operand.HOST)
                .contains(operand);
        String pops = !popsMore ? "" + opcode.pops() : opcode.pops() == 0 ? "n" : "n + " + opcode.pops();
        return "| 0x%02x | `%s` | %s | %s | %d | %s |"
                .formatted(
                        opcode.code(),
                        opcode.mnemonic(),
                        operand == null ? "" : operand,
                        pops,
                        opcode.pushes(),
                        opcode.flow())
                .toLowerCase(Locale.ROOT)
                .replace("  ", " ");
    }
}
