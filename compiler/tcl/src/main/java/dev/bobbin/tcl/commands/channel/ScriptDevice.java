package dev.bobbin.tcl.commands.channel;

import dev.bobbin.tcl.io.Channel;
import dev.bobbin.tcl.io.Channels;
import dev.bobbin.tcl.io.Device;
import dev.bobbin.tcl.io.Posix;
import dev.bobbin.tcl.runtime.Interp;
import dev.bobbin.tcl.value.Choices;
import dev.bobbin.tcl.value.Completion;
import dev.bobbin.tcl.value.TclError;
import dev.bobbin.tcl.value.TclList;
import dev.bobbin.tcl.value.Text;
import dev.bobbin.tcl.value.Value;
import java.io.IOException;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A channel that is written in Tcl: {@code chan create} and {@code chan postevent}. */
final class ScriptDevice extends Device {
    private static final Choices METHODS =
            new Choices("method", "blocking cget cgetall configure finalize initialize read seek watch write");

    private final ChannelHandler handler;
    private final Set<String> watched = new HashSet<>();
    private final Set<String> posted = new HashSet<>();

    private ScriptDevice(ChannelHandler handler) {
        this.handler = handler;
    }

    static Value create(Interp in, Value[] words) {
        TclError.checkCount(words, 2, 2, "mode cmdprefix");
        Set<String> mode = sidesIn(words[1], "mode");
        boolean reads = mode.contains("read");
        boolean writes = mode.contains("write");
        Channels channels = ChannelCommands.channels(in);
        String name = channels.newHandle("rc");
        ChannelHandler handler = new ChannelHandler(in, words[2], name);
        handler.initialize(reads, writes, METHODS, "initialize", "finalize", "watch");
        handler.require(!reads || handler.has("read"), "lacks a \"read\" method");
        handler.require(!writes || handler.has("write"), "lacks a \"write\" method");
        handler.require(!handler.has("cget") || handler.has("cgetall"), "supports \"cget\" but not \"cgetall\"");
        handler.require(!handler.has("cgetall") || handler.has("cget"), "supports \"cgetall\" but not \"cget\"");
        handler.channel = channels.add(name, new ScriptDevice(handler), reads, writes);
        return Value.of(name);
    }

    static Value postEvent(Interp in, Value[] words) {
        TclError.checkCount(words, 2, 2, "channel eventspec");
        Channel channel = ChannelCommands.channels(in).find(words[1].text());
        if (channel == null || !(channel.device.base() instanceof ScriptDevice device)) {
            throw new TclError(
                    "can not find reflected channel named \"" + words[1] + '"',
                    "TCL",
                    "LOOKUP",
                    "CHANNEL",
                    words[1].text());
        }
        Set<String> events = sidesIn(words[2], "event");
        if (!device.watched.containsAll(events)) {
            throw new TclError("tried to post events channel \"" + words[1] + "\" is not interested in");
        }
        device.posted.addAll(events);
        return Text.EMPTY;
    }

    private static Set<String> sidesIn(Value list, String what) {
        if (list.asList().isEmpty()) {
            throw new TclError("bad " + what + " list: is empty");
        }
        Choices choices = new Choices(what, "read write");
        Set<String> sides = new HashSet<>();
        list.asList().forEach(word -> sides.add(choices.match(word)));
        return sides;
    }

    @Override
    public int read(byte[] bytes, int at, int most) {
        int wanted = handler.channel == null ? most : Math.min(most, handler.channel.bufferSize);
        byte[] given;
        try {
            given = ChannelHandler.bytesOf(handler.call("read", Value.of(wanted)));
        } catch (Completion failure) {
            if (failure.result.is("EAGAIN")) {
                return BLOCKED;
            }
            throw failure;
        }
        if (given.length > wanted) {
            throw new TclError("read delivered more than requested");
        }
        System.arraycopy(given, 0, bytes, at, given.length);
        return given.length;
    }

    @Override
    public void write(byte[] bytes, int count) {
        for (int at = 0; at < count; ) {
            int taken = handler.call("write", ChannelHandler.valueOf(bytes, at, count))
                    .asInt();
            if (taken <= 0 || taken > count - at) {
                throw new TclError(taken <= 0 ? "write wrote nothing" : "write wrote more than requested");
            }
            at += taken;
        }
    }

    @Override
    public long seek(long offset, Origin origin) throws IOException {
        if (!handler.has("seek")) {
            throw Posix.EINVAL.exception();
        }
        long reached = handler.call(
                        "seek", Value.of(offset), Value.of(origin.name().toLowerCase(Locale.ROOT)))
                .asLong();
        if (reached < 0) {
            throw new TclError("Tried to seek before origin");
        }
        return reached;
    }

    @Override
    public void close() {
        handler.call("finalize");
    }

    @Override
    public boolean runsScript() {
        return true;
    }

    @Override
    public boolean takeEvent(boolean isReading) {
        return posted.remove(isReading ? "read" : "write");
    }

    @Override
    public void watch(boolean isReading, boolean isWanted) {
        String side = isReading ? "read" : "write";
        if (isWanted ? watched.add(side) : watched.remove(side)) {
            posted.remove(side);
            try {
                handler.call("watch", ChannelHandler.sides(watched.contains("read"), watched.contains("write")));
            } catch (Completion ignored) {
                // As in Tcl, this method cannot fail.
            }
        }
    }

    @Override
    public void setBlocking(boolean isBlocking) {
        if (handler.has("blocking")) {
            handler.call("blocking", Value.of(isBlocking));
        }
    }

    @Override
    public TclList options() {
        TclList all = handler.has("cgetall") ? handler.call("cgetall").asList() : TclList.EMPTY;
        if (all.size() % 2 == 1) {
            throw new TclError("Expected list with even number of elements, got " + all.size()
                    + (all.size() == 1 ? " element" : " elements") + " instead");
        }
        return all;
    }

    @Override
    public @Nullable Value option(Value name) {
        return handler.has("cget") ? handler.call("cget", name) : null;
    }

    @Override
    public boolean configure(Value name, Value value) {
        if (handler.has("configure")) {
            handler.call("configure", name, value);
        }
        return handler.has("configure");
    }

    @Override
    public void forEachPart(Consumer<@Nullable Object> visitor) {
        visitor.accept(handler);
    }
}
