package dev.bobbin.stress.programs;

import dev.bobbin.backend.Assembler;
import dev.bobbin.backend.CompileOptions;
import dev.bobbin.backend.Source;
import dev.bobbin.backend.generated.Script;
import dev.bobbin.stress.harness.Checkout;
import dev.bobbin.vm.code.BytecodeModule;
import dev.bobbin.vm.code.Encoding;
import dev.bobbin.walc.Walc;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;

/** Sound modules, in both encodings, for damage to start from. */
public final class Originals {
    private static final int MOST_CHARACTERS = 8000;

    private Originals() {}

    /** The assembly and Walc programs under {@code examples}. */
    public static List<BytecodeModule> examples() throws IOException {
        List<BytecodeModule> modules = new ArrayList<>();
        for (Encoding encoding : Encoding.values()) {
            CompileOptions options = CompileOptions.defaults().withEncoding(encoding);
            for (String text : Checkout.examples(".basm")) {
                modules.add(Assembler.assemble(Source.of("example.basm", text), options));
            }
            for (String text : Checkout.examples(".walc")) {
                modules.add(Walc.compile(text, options).module());
            }
        }
        return modules;
    }

    /** The text of a generated program that is short, so that damage is likely to be where it runs. */
    public static String shortText(SplittableRandom random) {
        while (true) {
            String text = Script.generate(random.nextLong()).text();
            if (text.length() <= MOST_CHARACTERS) {
                return text;
            }
        }
    }

    /** A {@link #shortText}, assembled. */
    public static BytecodeModule generated(SplittableRandom random) {
        Encoding encoding = random.nextBoolean() ? Encoding.COMPACT : Encoding.WIDE;
        return Assembler.assemble(
                Source.of("generated.basm", shortText(random)),
                CompileOptions.defaults().withEncoding(encoding));
    }
}
