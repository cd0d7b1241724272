package dev.bobbin.jmh.container;

import dev.bobbin.backend.Assembler;
import dev.bobbin.backend.CompileOptions;
import dev.bobbin.backend.Source;
import dev.bobbin.jmh.gate.Count;
import dev.bobbin.jmh.gate.Task;
import dev.bobbin.vm.Program;
import dev.bobbin.vm.TbcxFile;
import dev.bobbin.vm.code.Encoding;
import dev.bobbin.walc.Walc;
import java.util.List;
import java.util.OptionalLong;
import java.util.stream.IntStream;

/** A large program of one input, which fits both encodings. */
public enum LargeProgram implements Task {
    /** One Walc formula of 100,000 terms. */
    FORMULA,
    /** Assembly text of 5,000 functions, each of which adds a term and calls the next. */
    LIBRARY;

    static final double INPUT = 1.5;

    private static final int DISTINCT_FACTORS = 1_000;

    private int terms() {
        return this == FORMULA ? 100_000 : 5_000;
    }

    private static double factor(int term) {
        return term % DISTINCT_FACTORS + 0.25;
    }

    /** Every term is a multiple of an eighth, so the sum is exact in any order. */
    @Override
    public Object expected() {
        return IntStream.range(0, terms())
                .mapToDouble(term -> factor(term) * INPUT)
                .sum();
    }

    @Override
    public OptionalLong allowedBytes() {
        return OptionalLong.empty();
    }

    @Override
    public List<Count> counts() {
        return List.of(new Count("compact bytes, beside wide", size(Encoding.COMPACT), size(Encoding.WIDE)));
    }

    private int size(Encoding encoding) {
        return TbcxFile.of(compile(text(), CompileOptions.defaults().withEncoding(encoding)))
                .toBytes()
                .length;
    }

    String text() {
        StringBuilder text = new StringBuilder();
        for (int term = 0; term < terms(); term++) {
            boolean isLast = term == terms() - 1;
            if (this == FORMULA) {
                text.append(factor(term)).append(isLast ? " * x\n" : " * x +\n");
            } else {
                text.append(".function term").append(term).append(" x\n.locals product\n");
                text.append("push ").append(factor(term)).append("\nload x\nmul\nstore product\nload product\n");
                text.append(isLast ? "" : "load x\ncall term" + (term + 1) + "\nadd\n")
                        .append("return\n");
            }
        }
        return text.toString();
    }

    Program compile(String text, CompileOptions options) {
        Source source = Source.of(id(), text);
        return this == FORMULA ? Walc.compile(source, options) : Assembler.compile(source, options);
    }
}
