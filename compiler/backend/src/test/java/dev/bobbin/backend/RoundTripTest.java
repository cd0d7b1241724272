package dev.bobbin.backend;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.bobbin.vm.CompileException;
import dev.bobbin.vm.Hosts;
import dev.bobbin.vm.Program;
import dev.bobbin.vm.TbcxFile;
import dev.bobbin.vm.code.BytecodeModule;
import dev.bobbin.vm.code.Disassembler;
import dev.bobbin.vm.code.Encoding;
import dev.bobbin.vm.code.FunctionCode;
import dev.bobbin.vm.code.SourceMap;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class RoundTripTest {
    @Property(tries = 600, seed = "7")
    void aListingAssemblesToTheSameModule(@ForAll long seed, @ForAll Encoding encoding) {
        assertRoundTrips(RandomModules.generate(seed, encoding));
    }

    @Property(tries = 400, seed = "9")
    void aCompiledFileHoldsTheSameModule(@ForAll long seed, @ForAll Encoding encoding) {
        BytecodeModule module = RandomModules.valid(seed, encoding);
        byte[] file = TbcxFile.of(Program.link(module, Hosts.none())).toBytes();
        BytecodeModule loaded = TbcxFile.read("t.tbcx", file).module(SampleDialects.DERIVED);
        assertEquals(withoutPositions(module), withoutPositions(loaded));
        assertArrayEquals(file, TbcxFile.of(Program.link(loaded, Hosts.none())).toBytes());
        assertRoundTrips(loaded);
    }

    @Property(tries = 1500, seed = "11")
    void aDamagedListingIsAssembledOrRefusedWithAPosition(@ForAll long seed) {
        Random random = new Random(seed);
        StringBuilder text = new StringBuilder(Disassembler.text(RandomModules.generate(seed, null)));
        String noise = " \n\"\\:,[]{}@.-n9;(\ud800";
        for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
            int at = random.nextInt(text.length());
            text.replace(at, at + random.nextInt(4), String.valueOf(noise.charAt(random.nextInt(noise.length()))));
        }
        try {
            assertFalse(assemble(text.toString()).functions().isEmpty());
        } catch (CompileException refused) {
            assertTrue(refused.report().contains("^"), refused::report);
        }
    }

    @Test
    void whatIsLongIsWrittenOnce() {
        String name = "n".repeat(1000);
        String uses = "load 0\npush_const @s\nswitch @t\ncall 0\ncall_host 0\n".repeat(100);
        BytecodeModule module = assemble(
                ".import %1$s 0\n.function %1$s %1$s\n.const @s \"%1$s\"\n.table @t {\"%1$s\": 0}\n".formatted(name)
                        + uses);
        assertEquals(5, Disassembler.text(module).split(name, -1).length - 1);
        assertRoundTrips(module);
    }

    @Test
    void aLargeFunctionGoesWideAndComesBack() {
        int locals = 100_000;
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < locals; i++) {
            text.append(".locals v" + i + "\njump l" + i + "\nl" + i + ": push_int " + i + "\nstore v" + i + "\n");
        }
        BytecodeModule module = assemble(text.toString());
        assertEquals(Encoding.WIDE, module.main().encoding());
        assertEquals(27 * locals, module.main().code().length());
        assertRoundTrips(module);
    }

    private static void assertRoundTrips(BytecodeModule module) {
        String text = Disassembler.text(module);
        assertEquals(text, new String(text.getBytes(StandardCharsets.UTF_8), StandardCharsets.UTF_8));
        assertEquals(withoutPositions(module), withoutPositions(assemble(text)), text);
    }

    private static BytecodeModule assemble(String text) {
        return Assembler.assemble(Source.of("t.basm", text), CompileOptions.defaults(), SampleDialects.DERIVED);
    }

    private static List<Object> withoutPositions(BytecodeModule module) {
        List<FunctionCode> functions = module.functions().stream()
                .map(f -> new FunctionCode(
                        f.name(),
                        f.encoding(),
                        f.code(),
                        f.parameterCount(),
                        f.localCount(),
                        f.captureCount(),
                        f.localNames(),
                        f.constants(),
                        f.auxData(),
                        f.ranges(),
                        SourceMap.EMPTY))
                .toList();
        return List.of(
                module.language(),
                module.languageVersion(),
                module.definitions(),
                module.dialect(),
                module.doubleInputs(),
                module.imports(),
                functions);
    }
}
