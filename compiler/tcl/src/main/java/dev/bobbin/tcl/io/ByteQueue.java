package dev.bobbin.tcl.io;

import dev.bobbin.tcl.value.TextBuilder;
import dev.bobbin.vm.Sized;

/** Bytes that wait to be read, oldest first. It pays for its room. */
public final class ByteQueue implements Sized {
    private byte[] bytes = {};
    private int at;
    private int end;

    /** Whether none wait. */
    public boolean isEmpty() {
        return at == end;
    }

    /** Adds a part of an array. */
    public void add(byte[] more, int from, int count) {
        if (count > bytes.length - end) {
            long room = 2L * (end - at) + count;
            TextBuilder.payFor(room);
            byte[] larger = new byte[(int) room];
            System.arraycopy(bytes, at, larger, 0, end - at);
            bytes = larger;
            end -= at;
            at = 0;
        }
        System.arraycopy(more, from, bytes, end, count);
        end += count;
    }

    /** Moves as many as there are, up to some number, into an array; and gives how many. */
    public int take(byte[] into, int from, int most) {
        int count = Math.min(most, end - at);
        System.arraycopy(bytes, at, into, from, count);
        at += count;
        if (at == end) {
            clear();
        }
        return count;
    }

    /** Drops them all. */
    public void clear() {
        at = 0;
        end = 0;
    }

    @Override
    public long ownBytes() {
        return 48L + bytes.length;
    }
}
