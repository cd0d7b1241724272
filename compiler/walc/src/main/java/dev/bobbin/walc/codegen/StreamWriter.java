package dev.bobbin.walc.codegen;

import dev.bobbin.vm.code.Encoding;
import dev.bobbin.walc.syntax.Formula;
import dev.bobbin.walc.syntax.Node;
import dev.bobbin.walc.syntax.ResolvedFormula;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** Writes a raw Walc stream: wide code of the first six opcodes, with no header. */
public final class StreamWriter {
    private StreamWriter() {}

    /** The stream of a formula. The values of earlier statements stay on the stack, below the result. */
    public static byte[] write(ResolvedFormula formula) {
        Formula plain = PlainForm.of(formula, "stream").statements();
        int size = 0;
        for (int i = 0; i < plain.size(); i++) {
            size += Encoding.WIDE.sizeOf(plain.node(i).opcode());
        }
        ByteBuffer stream = ByteBuffer.allocate(size).order(ByteOrder.LITTLE_ENDIAN);
        for (int i = 0; i < plain.size(); i++) {
            stream.put((byte) plain.node(i).opcode().code());
            if (plain.node(i) == Node.NUMBER) {
                stream.putDouble(plain.number(i));
            }
        }
        return stream.array();
    }
}
