package dev.bobbin.vm.code;

import dev.bobbin.vm.VerifyException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.List;

/**
 * Writes bytecode as assembly text, which assembles back to the same code. Time and output are linear in the size of
 * the code. Thread-safe, and it keeps none of its arguments.
 */
public final class Disassembler {
    private Disassembler() {}

    /** The text that {@link #write} writes. */
    public static String text(BytecodeModule module) {
        StringBuilder out = new StringBuilder();
        try {
            write(module, out);
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return out.toString();
    }

    /**
     * Lists a module, which need not be valid: an operand that names nothing is shown as its number.
     *
     * @throws VerifyException at the first fault that text cannot express, such as an unknown opcode, after writing
     *     all that comes before it
     */
    public static void write(BytecodeModule module, Appendable out) throws IOException {
        new ModuleListing(module, new ListingWriter(out)).write();
    }

    /** For each function of a valid module, the mnemonic and operands of each instruction, as a listing has them. */
    public static List<List<String>> instructions(BytecodeModule module) {
        try {
            return new ModuleListing(module, new ListingWriter(Writer.nullWriter())).instructions();
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
    }

    /**
     * Lists a raw Walc stream of any length in constant memory. The stream is read to its end and not closed.
     *
     * @param name what the listing and its errors call the stream
     * @throws VerifyException at the first fault of form, after writing all that comes before it
     */
    public static void writeStream(String name, InputStream in, Appendable out) throws IOException {
        new StreamListing(in, name, new ListingWriter(out)).write();
    }
}
