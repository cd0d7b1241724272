package dev.bobbin.stress.fuzz;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.bobbin.stress.programs.Originals;
import dev.bobbin.vm.code.BytecodeModule;
import java.util.List;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class ModuleBytesTest {
    @Property(tries = 50, seed = "1")
    void aSeedReadsBackAsTheModuleThatItWasWrittenFrom(@ForAll long seed) {
        BytecodeModule module = Originals.generated(new SplittableRandom(seed));
        assertEquals(parts(module), parts(ModuleBytes.read(ModuleBytes.write(module))));
    }

    private static List<Object> parts(BytecodeModule module) {
        return List.of(
                module.imports(),
                module.functions().stream()
                        .map(f -> List.of(f.code(), f.localCount(), f.constants(), f.auxData(), f.ranges()))
                        .toList());
    }
}
