package dev.bobbin.tcl.io;

import dev.bobbin.tcl.value.TclList;
import dev.bobbin.tcl.value.Value;
import dev.bobbin.vm.Sized;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Where a channel's bytes come from and go to. The channel does the buffering, the encoding and the line ends. */
public abstract class Device implements Sized {
    /** What {@link #read} gives when there is nothing yet. */
    public static final int BLOCKED = -1;

    /** What the offset of a seek counts from. */
    public enum Origin {
        START,
        CURRENT,
        END
    }

    /** Fetches some bytes, and gives how many: 0 at the end, or {@link #BLOCKED}. */
    public abstract int read(byte[] bytes, int at, int most) throws IOException;

    /** Takes all of the first bytes of an array. */
    public abstract void write(byte[] bytes, int count) throws IOException;

    /** Hands on what it has taken. It runs no script. */
    public void flush() throws IOException {}

    /** Moves, and gives the new offset. */
    public long seek(long offset, Origin origin) throws IOException {
        throw Posix.ESPIPE.exception();
    }

    /** Cuts it to a length, or fills it with zeros up to that. */
    public void truncate(long length) throws IOException {
        throw Posix.EINVAL.exception();
    }

    /** Ends it in good order. */
    public void close() throws IOException {
        release();
    }

    /** Ends it when no script can run any more. */
    public void release() throws IOException {}

    /** Whether reading and writing run script. */
    public boolean runsScript() {
        return false;
    }

    /** Whether there is a reason to call the handler of {@code fileevent}. Asking may use that reason up. */
    public boolean takeEvent(boolean isReading) {
        return true;
    }

    /** Whether input may arrive while no script runs. */
    public boolean isFedFromOutside() {
        return false;
    }

    /** Hears that a handler of {@code fileevent} has come or gone. */
    public void watch(boolean isReading, boolean isWanted) {}

    /** Hears of {@code fconfigure -blocking}. */
    public void setBlocking(boolean isBlocking) {}

    /** The names and values of its own options. */
    public TclList options() {
        return TclList.EMPTY;
    }

    /** The value of one of its own options, or null if it has none. */
    public @Nullable Value option(Value name) {
        return null;
    }

    /** Sets one of its own options, and says whether it has any. */
    public boolean configure(Value name, Value value) {
        return false;
    }

    /** The one at the bottom of any transformations. */
    public Device base() {
        return this;
    }

    @Override
    public long ownBytes() {
        return 64;
    }
}
