package dev.bobbin.tcl.io;

import dev.bobbin.tcl.value.TclError;
import dev.bobbin.vm.Meter;
import dev.bobbin.vm.Sized;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import org.jspecify.annotations.Nullable;

/** An open file or a standard stream. */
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

    /** Only reported: every read waits for its input. */
    public boolean isBlocking = true;

    private final String name;
    private final @Nullable FileChannel file;
    private @Nullable ChannelReader reader;
    private @Nullable ChannelWriter writer;
    private boolean appends;

    private Channel(String name, Encoding encoding, @Nullable FileChannel file) {
        this.name = name;
        this.encoding = encoding;
        this.file = file;
    }

    static Channel ofFile(String name, Encoding encoding, FileChannel file, OpenMode mode) {
        Channel channel = new Channel(name, encoding, file);
        channel.appends = mode.appends();
        if (mode.reads()) {
            channel.reader = new ChannelReader(channel, java.nio.channels.Channels.newInputStream(file));
        }
        if (mode.writes()) {
            channel.writer = new ChannelWriter(channel, java.nio.channels.Channels.newOutputStream(file), null);
        }
        if (mode.isBinary()) {
            channel.makeBinary();
        }
        return channel;
    }

    static Channel ofInput(String name, InputStream in) {
        Channel channel = new Channel(name, Encoding.UTF_8, null);
        channel.reader = new ChannelReader(channel, in);
        channel.buffering = Buffering.LINE;
        return channel;
    }

    static Channel ofOutput(String name, @Nullable OutputStream bytes, @Nullable Appendable characters) {
        Channel channel = new Channel(name, Encoding.UTF_8, null);
        channel.writer = new ChannelWriter(channel, bytes, characters);
        return channel;
    }

    /** What scripts call it. */
    public String name() {
        return name;
    }

    /** Whether it is not a standard stream. */
    public boolean isFile() {
        return file != null;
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

    /** Its reading side, ready to go on from what was last written. */
    public ChannelReader forReading() {
        if (reader == null) {
            throw new TclError("channel \"" + name + "\" wasn't opened for reading");
        } else if (writer != null && writer.pending() > 0) {
            writer.flush("error reading");
        }
        return reader;
    }

    /** Its writing side, ready to go on from what was last read. */
    public ChannelWriter forWriting() {
        if (writer == null) {
            throw new TclError("channel \"" + name + "\" wasn't opened for writing");
        } else if (reader != null && writer.pending() == 0 && (appends || reader.pending() > 0) && tell() >= 0) {
            seek(appends ? size() : tell());
        }
        return writer;
    }

    /** Writes a text. What goes to a standard stream counts against the output limit. */
    public void write(Meter meter, String text, boolean endsLine) {
        ChannelWriter side = forWriting();
        if (file == null) {
            meter.write(text);
            meter.write(endsLine ? "\n" : "");
        }
        side.write(text, endsLine);
    }

    /** The offset of the next byte, or -1 if it has no offsets. */
    public long tell() {
        try {
            return file == null
                    ? -1
                    : file.position()
                            - (reader == null ? 0 : reader.pending())
                            + (writer == null ? 0 : writer.pending());
        } catch (IOException isPipe) {
            return -1;
        }
    }

    /** How many bytes the file has. */
    public long size() {
        try {
            return flushedFile().size();
        } catch (IOException failure) {
            throw Posix.of(failure).error("error during seek on", name);
        }
    }

    /** Moves to an offset. */
    public void seek(long offset) {
        try {
            if (offset < 0) {
                throw Posix.EINVAL.exception();
            }
            flushedFile().position(offset);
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
            if (writer == null || file == null) {
                throw Posix.EINVAL.exception();
            }
            long offset = tell();
            if (length > flushedFile().size()) {
                file.write(ByteBuffer.allocate(1), length - 1);
            }
            file.truncate(length);
            seek(offset);
        } catch (IOException failure) {
            throw Posix.of(failure).error("error during truncate on", name);
        }
    }

    private FileChannel flushedFile() throws IOException {
        if (file == null) {
            throw Posix.ESPIPE.exception();
        }
        flush();
        return file;
    }

    /** Hands on any output that waits. */
    public void flush() {
        if (writer != null) {
            writer.flush("error flushing");
        }
    }

    /** The host's streams stay open. */
    void close() {
        try (file) {
            if (writer != null && writer.eofChar >= 0) {
                writer.write(Character.toString(writer.eofChar), false);
            }
            flush();
        } catch (IOException failure) {
            throw Posix.of(failure).error("error closing", name);
        }
    }

    @Override
    public long ownBytes() {
        return 512L + (reader == null ? 0 : reader.capacity()) + (writer == null ? 0 : writer.capacity());
    }
}
