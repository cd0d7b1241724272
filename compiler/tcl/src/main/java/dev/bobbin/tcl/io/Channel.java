package dev.bobbin.tcl.io;

import dev.bobbin.tcl.io.Device.Origin;
import dev.bobbin.tcl.value.TclError;
import dev.bobbin.vm.Meter;
import dev.bobbin.vm.Sized;
import java.io.IOException;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** What a script reads and writes: a {@link Device}, with buffers and an encoding. */
public final class Channel implements Sized {
    /** The fuel that a call of the operating system costs. */
    public static final int SYSTEM_CALL = 256;

    /** When output is handed on. */
    public enum Buffering {
        FULL,
        LINE,
        NONE
    }

    public Encoding encoding;
    public Buffering buffering = Buffering.FULL;
    public int bufferSize = 4096;

    /** Whether a read that finds nothing yet is an error. Files always wait. */
    public boolean isBlocking = true;

    /** Whether its device is running script, in the middle of a read or a write. */
    public boolean isBusy;

    /** The topmost transformation, if it has any. */
    public Device device;

    boolean appends;

    private final String name;
    private final @Nullable ChannelReader reader;
    private final @Nullable ChannelWriter writer;

    /** One that has either side or both. */
    public Channel(String name, Encoding encoding, Device device, boolean reads, boolean writes) {
        this.name = name;
        this.encoding = encoding;
        this.device = device;
        this.reader = reads ? new ChannelReader(this) : null;
        this.writer = writes ? new ChannelWriter(this) : null;
    }

    /** What scripts call it. */
    public String name() {
        return name;
    }

    /** Whether it leads to a file. */
    public boolean isFile() {
        return device.base() instanceof FileDevice;
    }

    /** Whether it leads to one of the host's streams. */
    public boolean isStandard() {
        return device.base() instanceof StandardOutput || device.base() instanceof StandardInput;
    }

    /** Its reading side, or null. */
    public @Nullable ChannelReader reader() {
        return reader;
    }

    /** Its writing side, or null. */
    public @Nullable ChannelWriter writer() {
        return writer;
    }

    /** Has bytes pass unchanged. */
    public void makeBinary() {
        encoding = Encoding.BINARY;
        if (reader != null) {
            reader.lineEnd = LineEnd.LF;
        }
        if (writer != null) {
            writer.lineEnd = LineEnd.LF;
        }
    }

    /** Comes before anything that touches its buffers or its device. */
    public void requireIdle() {
        if (isBusy) {
            throw Posix.EBUSY.saying("channel \"" + name + "\" is busy");
        }
    }

    /** Its reading side, ready to go on from what was last written. */
    public ChannelReader forReading() {
        requireIdle();
        if (reader == null) {
            throw new TclError("channel \"" + name + "\" wasn't opened for reading");
        } else if (writer != null && writer.pending() > 0) {
            writer.flush("error reading");
        }
        return reader;
    }

    /** Its writing side, ready to go on from what was last read. */
    public ChannelWriter forWriting() {
        requireIdle();
        if (writer == null) {
            throw new TclError("channel \"" + name + "\" wasn't opened for writing");
        } else if (reader != null && writer.pending() == 0 && (appends || reader.pending() > 0) && tell() >= 0) {
            seek(0, appends ? Origin.END : Origin.CURRENT);
        }
        return writer;
    }

    /** Writes a text. What goes to a standard stream counts against the output limit. */
    public void write(Meter meter, String text, boolean endsLine) {
        ChannelWriter side = forWriting();
        if (device instanceof StandardOutput) {
            meter.write(text);
            meter.write(endsLine ? "\n" : "");
        }
        side.write(text, endsLine);
    }

    /** Whether the handler of {@code fileevent} for one side is due. */
    public boolean takeEvent(boolean isReading) {
        return !isBusy && ((isReading && reader != null && reader.hasNews()) || device.takeEvent(isReading));
    }

    /** The offset of the next byte, or -1 if it has no offsets. */
    public long tell() {
        requireIdle();
        try {
            return device.seek(0, Origin.CURRENT)
                    - (reader == null ? 0 : reader.pending())
                    + (writer == null ? 0 : writer.pending());
        } catch (IOException hasNone) {
            return -1;
        }
    }

    /** Moves to an offset. */
    public void seek(long offset, Origin origin) {
        flush();
        try {
            device.seek(offset - (origin == Origin.CURRENT && reader != null ? reader.pending() : 0), origin);
        } catch (IOException failure) {
            throw Posix.of(failure).error("error during seek on", name);
        }
        if (reader != null) {
            reader.discard();
        }
    }

    /** Cuts the file to a length, or fills it with zeros up to that. */
    public void truncate(long length) {
        try {
            if (writer == null || tell() < 0) {
                throw Posix.EINVAL.exception();
            }
            seek(0, Origin.CURRENT);
            device.truncate(length);
        } catch (IOException failure) {
            throw Posix.of(failure).error("error during truncate on", name);
        }
    }

    /** Hands on any output that waits. */
    public void flush() {
        requireIdle();
        if (writer != null) {
            writer.flush("error flushing");
        }
    }

    /** As {@link #flush}, for when no script can run. */
    void flushWithoutScript() {
        try {
            if (device.runsScript()) {
                device.flush();
            } else {
                flush();
            }
        } catch (IOException failure) {
            throw Posix.of(failure).error("error flushing", name);
        }
    }

    void close(boolean mayRunScript) {
        try {
            try {
                if (mayRunScript || !device.runsScript()) {
                    finish();
                }
            } finally {
                device.release();
            }
        } catch (IOException failure) {
            throw Posix.of(failure).error("error closing", name);
        }
    }

    private void finish() throws IOException {
        if (writer != null && writer.eofChar >= 0) {
            writer.write(Character.toString(writer.eofChar), false);
        }
        flush();
        device.close();
    }

    @Override
    public long ownBytes() {
        return 512L + (reader == null ? 0 : reader.capacity()) + (writer == null ? 0 : writer.capacity());
    }

    @Override
    public void forEachPart(Consumer<@Nullable Object> visitor) {
        visitor.accept(device);
    }
}
