package dev.bobbin.vm.internal.container;

import dev.bobbin.vm.code.Bytes;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Short strings that a file has had. Each function has its own pool, so a few names make up most of all literals. */
final class RecentStrings {
    /** How many bytes a string may have. */
    static final int LONGEST = 32;

    private static final int PLACES = 1 << 9;

    private final Literal.@Nullable Run[] known = new Literal.Run[PLACES];

    /** The literal of some bytes, which is decoded only if it is not known. */
    Literal.Run of(byte[] array, int start, int count) {
        int hash = 0;
        for (int i = start; i < start + count; i++) {
            hash = 31 * hash + array[i];
        }
        int place = (hash ^ hash >>> 9) & (PLACES - 1);
        Literal.Run run = known[place];
        if (run == null || !matches(run.bytes(), array, start, count)) {
            Bytes bytes = Bytes.copyOf(Arrays.copyOfRange(array, start, start + count));
            run = new Literal.Run(Literal.STRING, bytes, TclUtf8.decode(bytes));
            known[place] = run;
        }
        return run;
    }

    private static boolean matches(Bytes bytes, byte[] array, int start, int count) {
        if (bytes.length() != count) {
            return false;
        }
        for (int i = 0; i < count; i++) {
            if ((byte) bytes.at(i) != array[start + i]) {
                return false;
            }
        }
        return true;
    }
}
