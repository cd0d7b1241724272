package dev.bobbin.stress.fuzz;

import dev.bobbin.backend.Source;
import dev.bobbin.stress.programs.Sandbox;
import dev.bobbin.vm.CompileException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;

/** A parser. It may refuse a text only with a {@link CompileException} that says where the fault is. */
abstract class TextTarget<T> implements FuzzTarget {
    /** Sound texts, which between them use the whole grammar. */
    abstract List<String> texts() throws IOException;

    abstract T parse(Source source);

    /** Throws if what was parsed misbehaves. */
    abstract void check(T parsed);

    @Override
    public final List<byte[]> seeds() throws IOException {
        List<String> texts = texts();
        List<byte[]> seeds = new ArrayList<>();
        texts.forEach(text -> seeds.add(text.getBytes(StandardCharsets.UTF_8)));
        seeds.add(texts.get(0).replace("\n", "\r\n").getBytes(StandardCharsets.UTF_16));
        return seeds;
    }

    @Override
    public final boolean accepts(byte[] input) throws IOException {
        T parsed;
        try {
            parsed = parse(Source.read("input", new ByteArrayInputStream(input), StandardCharsets.UTF_8));
        } catch (CompileException refusal) {
            Sandbox.requirePlaced(refusal);
            return false;
        }
        check(parsed);
        return true;
    }
}
