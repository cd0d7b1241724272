package dev.bobbin.tcl.io;

import dev.bobbin.tcl.runtime.Host;
import dev.bobbin.tcl.value.TclError;
import dev.bobbin.vm.Sized;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The channels that an interpreter has open. */
public final class Channels implements Sized, AutoCloseable {
    /** How many may be open at once, so that a script cannot use up the descriptors of its host. */
    public static final int MOST = 512;

    /** The encoding that new channels start with. */
    public Encoding systemEncoding = Encoding.UTF_8;

    private final Map<String, Channel> open = new LinkedHashMap<>();
    private final Map<String, Long> handles = new HashMap<>();
    private boolean hasInput;

    /** Standard output and error, which lead nowhere. */
    public Channels() {
        connect("stdout", null, null);
        connect("stderr", null, null);
    }

    /** Sends {@code stdout} or {@code stderr} to bytes, to characters, or with neither, nowhere. */
    public void connect(String name, @Nullable OutputStream bytes, @Nullable Appendable characters) {
        Channel channel = new Channel(name, Encoding.UTF_8, new StandardOutput(bytes, characters), false, true);
        channel.buffering = name.equals("stdout") ? Channel.Buffering.LINE : Channel.Buffering.NONE;
        replace(channel);
    }

    /** Supplies {@code stdin}. */
    public void connectInput(InputStream in) {
        hasInput = true;
        Channel channel = new Channel("stdin", Encoding.UTF_8, new StandardInput(in), true, false);
        channel.buffering = Channel.Buffering.LINE;
        replace(channel);
    }

    private void replace(Channel channel) {
        Channel old = open.put(channel.name(), channel);
        if (old != null) {
            old.close(false);
        }
    }

    /** The channel with a name. */
    public Channel get(String name) {
        Channel channel = open.get(name);
        if (channel == null && name.equals("stdin") && !hasInput) {
            throw Host.withheld("standard input");
        } else if (channel == null) {
            throw new TclError("can not find channel named \"" + name + '"', "TCL", "LOOKUP", "CHANNEL", name);
        }
        return channel;
    }

    /** The channel with a name, or null. */
    public @Nullable Channel find(String name) {
        return open.get(name);
    }

    /** The names of all. */
    public List<String> names() {
        List<String> names = new ArrayList<>(open.keySet());
        if (names.remove("stdin")) {
            names.add(0, "stdin");
        }
        return names;
    }

    /** Opens a file. */
    public Channel open(Path path, OpenMode mode, int permissions) throws IOException {
        if (open.size() >= MOST) {
            throw Posix.EMFILE.exception();
        }
        Channel channel = add(freeName(), new FileDevice(mode.open(path, permissions)), mode.reads(), mode.writes());
        channel.appends = mode.appends();
        if (mode.isBinary()) {
            channel.makeBinary();
        }
        return channel;
    }

    /** The name of the next file. As in Tcl, it takes the place of standard output or error if that is closed. */
    public String freeName() {
        String name = open.containsKey("stdout") ? "stderr" : "stdout";
        for (int number = 3; open.containsKey(name); number++) {
            name = "file" + number;
        }
        return name;
    }

    /** A name that has never been given, for a channel or a transformation that is written in Tcl. */
    public String newHandle(String prefix) {
        return prefix + (handles.merge(prefix, 1L, Long::sum) - 1);
    }

    /** Checks that so many more may be opened. */
    public void requireRoom(int count) {
        if (open.size() + count > MOST) {
            throw Posix.EMFILE.saying("too many open channels: the limit is " + MOST);
        }
    }

    /** Makes a channel of a device. */
    public Channel add(String name, Device device, boolean reads, boolean writes) {
        requireRoom(1);
        Channel channel = new Channel(name, Encoding.named(systemEncoding.name()), device, reads, writes);
        open.put(name, channel);
        return channel;
    }

    /** Closes one, which is gone even if its last output cannot be written. */
    public void close(Channel channel) {
        channel.requireIdle();
        try {
            channel.close(true);
        } finally {
            open.remove(channel.name());
        }
    }

    /** Flushes all, and then throws the first failure. */
    public void flush() {
        forAll(false);
    }

    /** Closes all, and then throws the first failure. */
    @Override
    public void close() {
        forAll(true);
    }

    private void forAll(boolean closes) {
        RuntimeException first = null;
        for (Channel channel : List.copyOf(open.values())) {
            try {
                if (closes) {
                    open.remove(channel.name());
                    channel.close(false);
                } else {
                    channel.flushWithoutScript();
                }
            } catch (RuntimeException failure) {
                first = first == null ? failure : first;
            }
        }
        if (first != null) {
            throw first;
        }
    }

    @Override
    public long ownBytes() {
        return 64L * open.size();
    }

    @Override
    public void forEachPart(Consumer<@Nullable Object> visitor) {
        open.values().forEach(visitor);
    }
}
