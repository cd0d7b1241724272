package dev.bobbin.stress.containers;

import com.sun.management.ThreadMXBean;
import dev.bobbin.stress.harness.Failure;
import dev.bobbin.stress.programs.Sandbox;
import dev.bobbin.vm.ErrorCode;
import dev.bobbin.vm.Position;
import dev.bobbin.vm.TbcxFile;
import dev.bobbin.vm.VerifyException;
import dev.bobbin.vm.code.BytecodeModule;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.lang.management.ManagementFactory;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Holds any bytes to the promises for a compiled file. They are refused, or read the same from an array and a stream
 * and written back unchanged; and a program in them is as safe as any other. Not thread-safe.
 */
public final class FileCheck {
    /** How far a file got. */
    public enum Fate {
        UNREADABLE,
        TCLS,
        REFUSED,
        RAN
    }

    private static final String NAME = "mutant.tbcx";
    private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();

    /** Room for buffers and an exception, and for the objects that a byte of a file can stand for. */
    private static final long FIXED_BYTES = 1 << 18;

    private static final long BYTES_PER_BYTE = 100;

    private final Sandbox sandbox = new Sandbox();

    /** Tries one file, and throws if a promise is broken. */
    public Fate check(byte[] bytes) {
        try {
            requireLittleMemory(bytes);
            TbcxFile file = read(bytes);
            return file == null ? Fate.UNREADABLE : file.isTcls() ? checkTcls(file) : checkBobbins(file);
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
    }

    /** Measured twice before it fails, since the first use of a class allocates too. */
    private static void requireLittleMemory(byte[] bytes) throws IOException {
        long most = FIXED_BYTES + BYTES_PER_BYTE * bytes.length;
        if (allocatedToRead(bytes) > most) {
            long allocated = allocatedToRead(bytes);
            Failure.require(allocated <= most, "reading " + bytes.length + " bytes allocated " + allocated);
        }
    }

    private static long allocatedToRead(byte[] bytes) throws IOException {
        long before = THREADS.getCurrentThreadAllocatedBytes();
        fromArray(bytes);
        fromStream(new ByteArrayInputStream(bytes), bytes.length);
        return THREADS.getCurrentThreadAllocatedBytes() - before;
    }

    private static @Nullable TbcxFile read(byte[] bytes) throws IOException {
        InputStream stream = new ByteArrayInputStream(bytes);
        TbcxFile streamed = fromStream(stream, bytes.length);
        TbcxFile file = fromArray(bytes);
        if (streamed == null) {
            Failure.require(file == null, "it is read from an array, and refused from a stream");
            return null;
        }
        byte[] taken = Arrays.copyOf(bytes, bytes.length - stream.available());
        Failure.require(Arrays.equals(taken, streamed.toBytes()), "it is not written back as the stream gave it");
        boolean fitsAnArray = streamed.isTcls() || taken.length == bytes.length;
        Failure.requireEqual(fitsAnArray, file != null, "whether an array is read as the stream was");
        Failure.require(file == null || Arrays.equals(taken, file.toBytes()), "it is not written back as it was");
        return file;
    }

    private static @Nullable TbcxFile fromArray(byte[] bytes) {
        try {
            return TbcxFile.read(NAME, bytes);
        } catch (VerifyException refusal) {
            requireWithin(bytes.length, refusal);
            return null;
        }
    }

    private static @Nullable TbcxFile fromStream(InputStream in, int length) throws IOException {
        try {
            return TbcxFile.read(NAME, in);
        } catch (VerifyException refusal) {
            requireWithin(length, refusal);
            return null;
        }
    }

    private static void requireWithin(int length, VerifyException refusal) {
        Position position = refusal.position();
        Failure.require(
                position != null && position.offset() >= 0 && position.offset() <= length,
                "an error has no offset in the file: " + refusal.report());
    }

    private static Fate checkTcls(TbcxFile file) throws IOException {
        try {
            file.dump(Writer.nullWriter());
        } catch (VerifyException unlistable) {
            requireWithin(file.toBytes().length, unlistable);
        }
        try {
            file.module();
        } catch (VerifyException refusal) {
            Failure.requireEqual(ErrorCode.UNSUPPORTED_FORMAT, refusal.code(), "why Tcl's code is refused");
            return Fate.TCLS;
        }
        throw new Failure("a file of Tcl's gave a module");
    }

    private Fate checkBobbins(TbcxFile file) throws IOException {
        BytecodeModule module;
        try {
            module = file.module();
        } catch (VerifyException refusal) {
            // Parts that disagree have no one offset.
            Failure.require(refusal.report().contains(NAME), "an error does not name the file: " + refusal.report());
            return Fate.REFUSED;
        }
        boolean ran = sandbox.check(module) != Sandbox.Fate.REFUSED;
        try {
            file.dump(Writer.nullWriter());
        } catch (VerifyException unlistable) {
            Failure.require(!ran, "sound code has no listing: " + unlistable.report());
        }
        if (!ran) {
            return Fate.REFUSED;
        }
        byte[] saved = BobbinFiles.save(module);
        Failure.require(
                Arrays.equals(saved, BobbinFiles.save(TbcxFile.read(NAME, saved).module())),
                "saved, loaded and saved again, it changes");
        return Fate.RAN;
    }
}
