package dev.bobbin.tcl.saved;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.bobbin.tcl.Tcl;
import dev.bobbin.tcl.TclException;
import dev.bobbin.tcl.runtime.TclDialect;
import dev.bobbin.vm.LimitException;
import dev.bobbin.vm.Limits;
import dev.bobbin.vm.TbcxFile;
import dev.bobbin.vm.VerifyException;
import dev.bobbin.vm.code.BytecodeModule;
import dev.bobbin.vm.code.Encoding;
import dev.bobbin.vm.code.FunctionCode;
import dev.bobbin.vm.code.InstructionCursor;
import dev.bobbin.vm.code.Operation;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.zip.CRC32C;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Files with a few bytes changed and the checksum repaired. {@code -Dtcl.mutants=20000} is a longer search. */
class ForgedFilesTest {
    private static final int MUTANTS = Integer.getInteger("tcl.mutants", 300);
    private static final Limits LIMITS = Limits.defaults().withFuel(1_000_000).withMemory(16 << 20);

    @ParameterizedTest
    @EnumSource(Encoding.class)
    void eachEndsInAResultOrAClearErrorAndTheInterpreterLivesOn(Encoding encoding) throws IOException {
        byte[] sound = Sampler.file(encoding);
        Set<String> endings = new HashSet<>();
        for (int seed = 0; seed < MUTANTS; seed++) {
            Tcl tcl = new Tcl(LIMITS).grantInput(new ByteArrayInputStream(forged(sound, new Random(seed))));
            try {
                tcl.call("tbcx::loadchan", "stdin");
                endings.add("result");
            } catch (TclException | VerifyException | LimitException clear) {
                assertFalse(clear.reason().contains("java."), clear::reason);
                endings.add(clear.reason().startsWith("tbcx: bad code") ? "bad code" : "error");
            } catch (RuntimeException crash) {
                throw new AssertionError("seed " + seed, crash);
            }
            assertEquals("3", tcl.call("::tcl::mathop::+", 1, 2), "seed " + seed);
        }
        assertTrue(endings.containsAll(Set.of("result", "bad code", "error")), endings::toString);
    }

    private static byte[] forged(byte[] sound, Random random) {
        byte[] bytes = random.nextBoolean() ? withOtherBytes(sound, random) : withOtherInstruction(sound, random);
        int end = bytes.length - Integer.BYTES;
        CRC32C checksum = new CRC32C();
        checksum.update(bytes, 0, end);
        ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).putInt(end, (int) checksum.getValue());
        return bytes;
    }

    /** Swaps an opcode for one of the same shape, or changes an operand, since the verifier lets many of those by. */
    private static byte[] withOtherInstruction(byte[] sound, Random random) {
        BytecodeModule module = TbcxFile.read("sound", sound).module(TclDialect.PLAIN);
        FunctionCode function = pick(module.functions(), random);
        InstructionCursor cursor = new InstructionCursor(module, function);
        List<Integer> offsets = new ArrayList<>();
        while (cursor.next()) {
            offsets.add(cursor.offset());
        }
        cursor.moveTo(pick(offsets, random));
        int operands = cursor.operation().operands().size();
        int at =
                new String(sound, ISO_8859_1).indexOf(new String(function.code().toArray(), ISO_8859_1))
                        + cursor.offset();
        byte[] bytes = sound.clone();
        if (operands > 0 && random.nextBoolean()) {
            bytes[at + 1 + random.nextInt(operands) * function.encoding().operandBytes()] = (byte) random.nextInt(12);
        } else {
            List<Operation> alike = TclDialect.PLAIN.operations().stream()
                    .filter(other -> other.operands().size() == operands)
                    .toList();
            bytes[at] = (byte) pick(alike, random).code();
        }
        return bytes;
    }

    private static <T> T pick(List<T> choices, Random random) {
        return choices.get(random.nextInt(choices.size()));
    }

    /** Most bytes are zeros in counts, where a change only makes the file unreadable, so it picks others. */
    private static byte[] withOtherBytes(byte[] sound, Random random) {
        byte[] bytes = sound.clone();
        int end = bytes.length - Integer.BYTES;
        for (int changes = 1 + random.nextInt(2); changes > 0; changes--) {
            int at = random.nextInt(end);
            for (int tries = 0; tries < 3 && bytes[at] == 0; tries++) {
                at = random.nextInt(end);
            }
            bytes[at] = (byte) (random.nextInt(4) == 0 ? random.nextInt() : bytes[at] + random.nextInt(7) - 3);
        }
        return bytes;
    }
}
