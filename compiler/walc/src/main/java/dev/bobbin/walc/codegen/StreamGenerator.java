package dev.bobbin.walc.codegen;

import dev.bobbin.vm.code.StreamWriter;
import dev.bobbin.walc.syntax.Formula;
import dev.bobbin.walc.syntax.Node;
import dev.bobbin.walc.syntax.ResolvedFormula;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;

/** Writes a formula as a raw Walc stream. */
public final class StreamGenerator {
    private StreamGenerator() {}

    /** The stream of a formula. The values of earlier statements stay on the stack, below the result. */
    public static byte[] write(ResolvedFormula formula) {
        Formula plain = PlainForm.of(formula, "stream").statements();
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (StreamWriter stream = new StreamWriter(bytes)) {
            for (int i = 0; i < plain.size(); i++) {
                if (plain.node(i) == Node.NUMBER) {
                    stream.push(plain.number(i));
                } else {
                    stream.operator(plain.node(i).opcode());
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }
}
