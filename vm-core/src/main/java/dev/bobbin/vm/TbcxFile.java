package dev.bobbin.vm;

import dev.bobbin.vm.code.BytecodeModule;
import dev.bobbin.vm.code.Disassembler;
import dev.bobbin.vm.dialect.Dialect;
import dev.bobbin.vm.internal.container.Container;
import dev.bobbin.vm.internal.container.ContainerReader;
import dev.bobbin.vm.internal.container.ContainerWriter;
import dev.bobbin.vm.internal.container.Packer;
import dev.bobbin.vm.internal.container.TclDump;
import dev.bobbin.vm.internal.container.Unpacker;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/**
 * A compiled file: one of Bobbin's, or one written by Tcl's {@code tbcx} extension. Immutable. To just save and load a
 * program, see {@link Program#save(Path)} and {@link Program#load(Path, Hosts)}.
 *
 * <p>Reading throws {@link VerifyException} if the file is cut, damaged, past a limit or of another format. Writing
 * throws {@link CompileException} if the program is past a limit of the format.
 */
public final class TbcxFile {
    private final Container container;
    private final String name;

    private TbcxFile(Container container, String name) {
        this.container = container;
        this.name = name;
    }

    /** The file for a program. The same program always gives the same bytes. */
    public static TbcxFile of(Program program) {
        return new TbcxFile(
                Packer.pack(program.linked(), false), program.module().sourceName());
    }

    /** The file for a program, without the name of its source or any position in it. */
    public static TbcxFile stripped(Program program) {
        return new TbcxFile(
                Packer.pack(program.linked(), true), program.module().sourceName());
    }

    /** Reads a file. {@code name} is what errors call it. */
    public static TbcxFile read(String name, Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            return new TbcxFile(
                    ContainerReader.read(in, name, Files.isRegularFile(file) ? Files.size(file) : -1), name);
        }
    }

    /** Reads up to the file's last byte and no further. The stream is not closed. */
    public static TbcxFile read(String name, InputStream in) throws IOException {
        return new TbcxFile(ContainerReader.read(in, name, -1), name);
    }

    /** Reads a file that fills {@code bytes}. As in Tcl, whatever follows a file of Tcl's is ignored. */
    public static TbcxFile read(String name, byte[] bytes) {
        try {
            return new TbcxFile(ContainerReader.read(new ByteArrayInputStream(bytes), name, bytes.length), name);
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
    }

    /** The format word: 1001 for Bobbin's files, 9 for Tcl's. */
    public int format() {
        return container.header().format();
    }

    /** Whether Tcl wrote it. Such a file can be written back and dumped, but has no {@link #module}. */
    public boolean isTcls() {
        return format() == Container.TCL_FORMAT;
    }

    /**
     * Its bytecode, not yet verified.
     *
     * @param dialects any dialects that are not provided as services
     * @throws VerifyException if the file is Tcl's, is malformed, or needs a dialect that is missing or older
     */
    public BytecodeModule module(Dialect... dialects) {
        return Unpacker.unpack(container, name, List.of(dialects));
    }

    /** Its program, verified and linked with {@link Hosts#standard()} and {@code hosts}. */
    public Program link(Hosts hosts) {
        return Program.link(module(), Hosts.standard().withAll(hosts));
    }

    /** Writes it, without flushing or closing {@code out}. A file that was read is written byte for byte. */
    public void write(OutputStream out) throws IOException {
        ContainerWriter.write(container, out);
    }

    /** Writes it beside {@code file} and moves it into place, so that a failure leaves the old file as it was. */
    public void write(Path file) throws IOException {
        AtomicFile.write(file, this::write);
    }

    /** Its bytes. */
    public byte[] toBytes() {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try {
            write(bytes);
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return bytes.toByteArray();
    }

    /**
     * Lists it: a file of Bobbin's as assembly text, and one of Tcl's in the form of {@code tbcx::dumpfile}.
     *
     * @throws VerifyException if its code cannot be listed, which may be after some lines have been written
     */
    public void dump(Appendable out) throws IOException {
        if (isTcls()) {
            dumpSections(out);
        } else {
            BytecodeModule module = module();
            out.append("; TBCX format " + format() + ", for " + container.neededDialects() + "\n");
            Disassembler.write(module, out);
        }
    }

    /** As {@link #dump}, but in the form of {@code tbcx::dumpfile} whoever wrote it. */
    public void dumpSections(Appendable out) throws IOException {
        TclDump.write(container, name, isTcls() ? null : module(), out);
    }
}
