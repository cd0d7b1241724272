package dev.bobbin.tcl.io;

import dev.bobbin.tcl.runtime.Host;
import dev.bobbin.tcl.value.TclError;
import dev.bobbin.vm.Sized;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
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
    private boolean hasInput;

    /** Standard output and error, which lead nowhere. */
    public Channels() {
        connect("stdout", null, null);
        connect("stderr", null, null);
    }

    /** Sends {@code stdout} or {@code stderr} to bytes, to characters, or with neither, nowhere. */
    public void connect(String name, @Nullable OutputStream bytes, @Nullable Appendable characters) {
        Channel channel = Channel.ofOutput(name, bytes, characters);
        channel.buffering = name.equals("stdout") ? Channel.Buffering.LINE : Channel.Buffering.NONE;
        replace(channel);
    }

    /** Supplies {@code stdin}. */
    public void connectInput(InputStream in) {
        hasInput = true;
        replace(Channel.ofInput("stdin", in));
    }

    private void replace(Channel channel) {
        Channel old = open.put(channel.name(), channel);
        if (old != null) {
            old.close();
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

    /** The names of all. */
    public List<String> names() {
        List<String> names = new ArrayList<>(open.keySet());
        if (names.remove("stdin")) {
            names.add(0, "stdin");
        }
        return names;
    }

    /** Opens a file. As in Tcl, it takes the place of standard output or error if that has been closed. */
    public Channel open(Path path, OpenMode mode, int permissions) throws IOException {
        if (open.size() >= MOST) {
            throw Posix.EMFILE.exception();
        }
        String name = open.containsKey("stdout") ? "stderr" : "stdout";
        for (int number = 3; open.containsKey(name); number++) {
            name = "file" + number;
        }
        Channel channel =
                Channel.ofFile(name, Encoding.named(systemEncoding.name()), mode.open(path, permissions), mode);
        open.put(name, channel);
        return channel;
    }

    /** Closes one, which is gone even if its last output cannot be written. */
    public void close(Channel channel) {
        open.remove(channel.name());
        channel.close();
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
                    close(channel);
                } else {
                    channel.flush();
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
