package dev.bobbin.vm;

import dev.bobbin.vm.code.BytecodeModule;
import dev.bobbin.vm.internal.link.LinkedProgram;
import dev.bobbin.vm.internal.link.Linker;
import dev.bobbin.vm.internal.run.Linkage;
import java.io.IOException;
import java.io.InputStream;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.OutputStream;
import java.io.Serializable;
import java.nio.channels.Channels;
import java.nio.channels.ReadableByteChannel;
import java.nio.channels.WritableByteChannel;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A verified and linked module, ready to run on any {@link Vm}. Immutable, so any number of threads may share it.
 * Its code lies off the heap and is freed once the program is unreachable; there is nothing to close.
 *
 * <p>It is serialized as the bytes of its {@link TbcxFile}, with any host functions of your own that it imports.
 */
public final class Program implements Serializable {
    private static final long serialVersionUID = 1L;

    private final transient LinkedProgram linked;
    private final transient Hosts hosts;
    private final transient @Nullable Linkage sharedLinkage;

    private Program(LinkedProgram linked, Hosts hosts) {
        this.linked = linked;
        this.hosts = hosts;
        this.sharedLinkage = linked.hasSiteCaches() ? null : new Linkage(linked);
    }

    /**
     * Verifies and links a module, in time linear in its size.
     *
     * @throws VerifyException if the code is malformed or calls a function that {@code hosts} lacks
     * @throws LimitException if the JVM has no direct memory left
     */
    public static Program link(BytecodeModule module, Hosts hosts, LinkOption... options) {
        return new Program(Linker.link(module, hosts, List.of(options)), hosts);
    }

    /** As {@link #load(Path, Hosts)}, for a program that calls no function of your own. */
    public static Program load(Path file) throws IOException {
        return load(file, Hosts.none());
    }

    /**
     * Reads a compiled file, verifies all of it, and links it with {@link Hosts#standard()} and {@code hosts}.
     *
     * @throws VerifyException if the file is damaged, is not Bobbin's, or needs something that is not present
     */
    public static Program load(Path file, Hosts hosts) throws IOException {
        return TbcxFile.read(file.toString(), file).link(hosts);
    }

    /** As {@link #load(Path, Hosts)}, reading up to the file's last byte and no further. The stream stays open. */
    public static Program load(InputStream in, Hosts hosts) throws IOException {
        return TbcxFile.read("<stream>", in).link(hosts);
    }

    /** As {@link #load(InputStream, Hosts)}, from a blocking channel. */
    public static Program load(ReadableByteChannel in, Hosts hosts) throws IOException {
        return load(Channels.newInputStream(in), hosts);
    }

    /** Writes a compiled file. If that fails, any old file is left as it was. */
    public void save(Path file) throws IOException {
        TbcxFile.of(this).write(file);
    }

    /** Writes a compiled file, and flushes the stream without closing it. */
    public void save(OutputStream out) throws IOException {
        TbcxFile.of(this).write(out);
        out.flush();
    }

    /** Writes a compiled file to a blocking channel, without closing it. */
    public void save(WritableByteChannel out) throws IOException {
        save(Channels.newOutputStream(out));
    }

    /** The bytecode that this was linked from. */
    public BytecodeModule module() {
        return linked.module();
    }

    /** The host functions that this was linked with. */
    public Hosts hosts() {
        return hosts;
    }

    /** The names of the inputs, which are the parameters of the first function, in the order of their slots. */
    public List<String> inputs() {
        return module().main().parameterNames();
    }

    /**
     * The slot of an input, for {@link Vm#set(int, double)}.
     *
     * @throws IllegalArgumentException if there is no such input
     */
    public int slot(String input) {
        return linked.function(0).parameterSlot(input);
    }

    /**
     * The module's functions as values, by index; null stands for those that capture. Each call gives a set with its
     * own empty site caches, so an engine asks once and keeps the list.
     */
    public List<@Nullable Closure> instantiate() {
        return linkage().closures();
    }

    LinkedProgram linked() {
        return linked;
    }

    Linkage linkage() {
        return sharedLinkage != null ? sharedLinkage : new Linkage(linked);
    }

    private Object writeReplace() {
        return SerializedProgram.of(this);
    }

    @SuppressWarnings("UnusedVariable") // Serialization fixes the signature.
    private void readObject(ObjectInputStream in) throws InvalidObjectException {
        throw new InvalidObjectException("a program is serialized only as its compiled file");
    }
}
