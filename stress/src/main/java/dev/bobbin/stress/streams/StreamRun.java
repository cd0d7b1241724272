package dev.bobbin.stress.streams;

import dev.bobbin.vm.BobbinException;
import dev.bobbin.vm.ErrorCode;
import dev.bobbin.vm.Position;
import java.io.IOException;

/** One run of a stream, from some source. */
public interface StreamRun {
    /** Runs it. */
    double run() throws IOException;

    /** Runs it, and gives the result as {@link Double#toString} does, or the error as {@link #fault} does. */
    static String outcome(StreamRun stream) throws IOException {
        try {
            return Double.toString(stream.run());
        } catch (BobbinException error) {
            Position position = error.position();
            return fault(error.code(), position == null ? -1 : position.offset());
        }
    }

    /** The outcome of a stream that fails. */
    static String fault(ErrorCode code, long offset) {
        return code + " at byte " + offset;
    }
}
