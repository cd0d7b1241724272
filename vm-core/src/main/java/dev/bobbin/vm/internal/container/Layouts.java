package dev.bobbin.vm.internal.container;

import dev.bobbin.vm.ErrorCode;
import dev.bobbin.vm.VerifyException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;

/** Tells the layouts that Bobbin reads from the others that share their magic number, and names those. */
final class Layouts {
    private static final int FORMAT_OFFSET = 4;
    private static final int MAJOR_VERSION_OFFSET = 11;
    private static final int CODE_LENGTH_OFFSET = 12;
    private static final int COMMANDS_OFFSET = 20;
    private static final int SHORT_HEADER_BYTES = 40;
    private static final int HEADER_BYTES = 44;
    private static final int MOST_BYTES_TRIED = 1 << 20;

    /** The layouts that Tcl's extension has called format 9, the draft aside. */
    enum Layout {
        CURRENT,
        LATE,
        LAST
    }

    private Layouts() {}

    /** Looks at the start of a file without reading it. */
    static void requireKnown(FieldInput in) throws IOException {
        if (in.peek(Integer.BYTES).getInt() != Container.MAGIC) {
            throw in.error(ErrorCode.BAD_FILE, 0, "bad header: a compiled file starts with TBCX");
        }
        long format =
                Integer.toUnsignedLong(in.peek(FORMAT_OFFSET + Integer.BYTES).getInt(FORMAT_OFFSET));
        if (format == Container.TCL_FORMAT) {
            requireCurrentLayout(in);
        } else if (format == 91 || format == 92) {
            throw otherLayout(in, "format " + format);
        } else if (format != Container.BOBBIN_FORMAT) {
            String kind = format > Container.BOBBIN_FORMAT
                    ? " is newer than this version of Bobbin, which reads "
                    : " is unknown; Bobbin reads ";
            throw in.error(
                    ErrorCode.UNSUPPORTED_FORMAT, FORMAT_OFFSET, "bad header: format " + format + kind + "1001 and 9");
        }
    }

    /**
     * The length of the top block's code stands in the header and again just after it, which gives the header's size.
     */
    private static void requireCurrentLayout(FieldInput in) throws IOException {
        ByteBuffer start = in.peek(HEADER_BYTES + Integer.BYTES);
        long codeLength = start.getLong(CODE_LENGTH_OFFSET);
        boolean isLong = start.getInt(HEADER_BYTES) == codeLength && start.getInt(COMMANDS_OFFSET) == 0;
        // Tcl compiles nothing to no code, so two zeros are a header that was left blank.
        if (!isLong && codeLength != 0 && start.getInt(SHORT_HEADER_BYTES) == codeLength) {
            throw otherLayout(in, "format 9 in " + nameShortLayout(in));
        }
        if (start.get(MAJOR_VERSION_OFFSET) != 9) {
            throw otherLayout(in, "format 9 in its draft layout (flags where the Tcl 9 version belongs)");
        }
    }

    /**
     * Nothing marks which of the two it is, except that only one reads through to the end. A stream is not tried,
     * since its end may never come.
     */
    private static String nameShortLayout(FieldInput in) throws IOException {
        if (in.hasLength()) {
            byte[] file = in.rest(MOST_BYTES_TRIED);
            if (readsAs(Layout.LATE, file)) {
                return "its late layout (a 40-byte header)";
            }
            if (readsAs(Layout.LAST, file)) {
                return "its last layout (a 40-byte header, and names of locals)";
            }
        }
        return "its late or last layout (a 40-byte header)";
    }

    private static boolean readsAs(Layout layout, byte[] file) throws IOException {
        int length = file.length - SHORT_HEADER_BYTES;
        FieldInput in = new FieldInput(new ByteArrayInputStream(file, SHORT_HEADER_BYTES, length), "", length);
        try {
            new ContainerReader(in, layout)
                    .sections(new Container.Header(Container.TCL_FORMAT, 0, 0, 0, 0, 0, 0, 0, 0));
            return !in.hasBytesLeft();
        } catch (VerifyException doesNot) {
            return false;
        }
    }

    private static VerifyException otherLayout(FieldInput in, String name) {
        return in.error(
                ErrorCode.UNSUPPORTED_FORMAT,
                FORMAT_OFFSET,
                "bad header: this is Tcl's TBCX " + name
                        + ", which Bobbin does not read; compile the source with Bobbin");
    }
}
