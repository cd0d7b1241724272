package dev.bobbin.tcl.commands.channel;

import dev.bobbin.tcl.io.ByteQueue;
import dev.bobbin.tcl.io.Channel;
import dev.bobbin.tcl.io.ChannelReader;
import dev.bobbin.tcl.io.Device;
import dev.bobbin.tcl.io.Posix;
import dev.bobbin.tcl.runtime.Interp;
import dev.bobbin.tcl.value.Choices;
import dev.bobbin.tcl.value.TclError;
import dev.bobbin.tcl.value.TclList;
import dev.bobbin.tcl.value.Text;
import dev.bobbin.tcl.value.Value;
import java.io.IOException;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Passes the bytes of a channel through a handler: {@code chan push} and {@code chan pop}. */
final class Transformation extends Device {
    private static final Choices METHODS =
            new Choices("method", "clear drain finalize flush initialize limit? read write");

    /** Each is a few Java frames, under every nested call of a handler. */
    private static final int MOST_LAYERS = 16;

    private final Interp in;
    private final Channel channel;
    private final ChannelHandler handler;
    private final Device below;
    private final int layers;

    /** What the channel had fetched before this was pushed. */
    private final ByteQueue fetched = new ByteQueue();

    private final ByteQueue transformed = new ByteQueue();
    private boolean isDrained;

    private Transformation(Interp in, Channel channel, ChannelHandler handler) {
        this.in = in;
        this.channel = channel;
        this.handler = handler;
        this.below = channel.device;
        this.layers = below instanceof Transformation other ? other.layers + 1 : 1;
    }

    static Value push(Interp in, Value[] words) {
        TclError.checkCount(words, 2, 2, "channel cmdprefix");
        Channel channel = ChannelCommands.channel(in, words[1]);
        channel.flush();
        if (channel.device instanceof Transformation top && top.layers == MOST_LAYERS) {
            throw new TclError("too many transformations on a channel: the limit is " + MOST_LAYERS);
        }
        ChannelReader reader = channel.reader();
        boolean writes = channel.writer() != null;
        ChannelHandler handler =
                new ChannelHandler(in, words[2], ChannelCommands.channels(in).newHandle("rt"));
        handler.channel = channel;
        handler.initialize(reader != null, writes, METHODS, "initialize", "finalize");
        handler.require(
                (reader != null && handler.has("read")) || (writes && handler.has("write")),
                "makes the channel inaccessible");
        handler.require(!handler.has("drain") || handler.has("read"), "supports \"drain\" but not \"read\"");
        handler.require(!handler.has("flush") || handler.has("write"), "supports \"flush\" but not \"write\"");
        Transformation pushed = new Transformation(in, channel, handler);
        if (reader != null) {
            reader.handOver(pushed.fetched);
        }
        channel.device = pushed;
        return words[1];
    }

    /** As in tclsh, and against its manual, a channel with no transformation stays open. */
    static Value pop(Interp in, Value[] words) {
        TclError.checkCount(words, 1, 1, "channel");
        Channel channel = ChannelCommands.channel(in, words[1]);
        channel.flush();
        if (!(channel.device instanceof Transformation top)) {
            return Text.EMPTY;
        }
        try {
            top.finish();
            top.flush();
        } catch (IOException failure) {
            throw Posix.of(failure).error("error flushing", channel.name());
        } finally {
            channel.device = top.below;
            ChannelReader reader = channel.reader();
            if (reader != null) {
                reader.discard();
            }
        }
        return Text.EMPTY;
    }

    @Override
    public int read(byte[] bytes, int at, int most) throws IOException {
        if (!handler.has("read")) {
            throw new TclError("channel \"" + channel.name() + "\" wasn't opened for reading");
        }
        while (transformed.isEmpty()) {
            int limit = handler.has("limit?") ? handler.call("limit?").asInt() : -1;
            int wanted = Math.min(Math.min(most, channel.bufferSize), limit < 0 ? most : limit);
            int count = wanted == 0
                    ? 0
                    : fetched.isEmpty() ? below.read(bytes, at, wanted) : fetched.take(bytes, at, wanted);
            if (count == BLOCKED || (count == 0 && (isDrained || wanted == 0 || !handler.has("drain")))) {
                return count;
            }
            isDrained = count == 0;
            byte[] made = ChannelHandler.bytesOf(
                    isDrained
                            ? handler.call("drain")
                            : handler.call("read", ChannelHandler.valueOf(bytes, at, at + count)));
            transformed.add(made, 0, made.length);
        }
        return transformed.take(bytes, at, most);
    }

    @Override
    public void write(byte[] bytes, int count) throws IOException {
        if (!handler.has("write")) {
            throw new TclError("channel \"" + channel.name() + "\" wasn't opened for writing");
        }
        clear();
        passOn(handler.call("write", ChannelHandler.valueOf(bytes, 0, count)));
    }

    private void passOn(Value data) throws IOException {
        byte[] bytes = ChannelHandler.bytesOf(data);
        in.meter().charge(Channel.SYSTEM_CALL, 0);
        if (layers == 1 && channel.isStandard()) {
            in.meter().write(data.text());
        }
        if (bytes.length > 0) {
            below.write(bytes, bytes.length);
        }
    }

    private void clear() {
        if (handler.has("clear")) {
            handler.call("clear");
            transformed.clear();
            isDrained = false;
        }
    }

    private void flushHandler() throws IOException {
        if (handler.has("flush") && channel.writer() != null) {
            passOn(handler.call("flush"));
        }
    }

    @Override
    public long seek(long offset, Origin origin) throws IOException {
        if (offset != 0 || origin != Origin.CURRENT) {
            clear();
            flushHandler();
            fetched.clear();
            transformed.clear();
        }
        return below.seek(offset, origin);
    }

    private void finish() throws IOException {
        if (handler.has("drain") && channel.reader() != null && !isDrained) {
            handler.call("drain");
        }
        flushHandler();
        handler.call("finalize");
    }

    @Override
    public void close() throws IOException {
        finish();
        flush();
        below.close();
    }

    @Override
    public void flush() throws IOException {
        below.flush();
    }

    @Override
    public void release() throws IOException {
        below.release();
    }

    @Override
    public boolean runsScript() {
        return true;
    }

    @Override
    public boolean takeEvent(boolean isReading) {
        return (isReading && !(transformed.isEmpty() && fetched.isEmpty())) || below.takeEvent(isReading);
    }

    @Override
    public void watch(boolean isReading, boolean isWanted) {
        below.watch(isReading, isWanted);
    }

    @Override
    public void setBlocking(boolean isBlocking) {
        below.setBlocking(isBlocking);
    }

    @Override
    public TclList options() {
        return below.options();
    }

    @Override
    public @Nullable Value option(Value name) {
        return below.option(name);
    }

    @Override
    public boolean configure(Value name, Value value) {
        return below.configure(name, value);
    }

    @Override
    public Device base() {
        return below.base();
    }

    @Override
    public void forEachPart(Consumer<@Nullable Object> visitor) {
        visitor.accept(handler);
        visitor.accept(below);
        visitor.accept(fetched);
        visitor.accept(transformed);
    }
}
