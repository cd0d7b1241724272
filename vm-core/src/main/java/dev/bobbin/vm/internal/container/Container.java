package dev.bobbin.vm.internal.container;

import dev.bobbin.vm.code.Bytes;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A whole file, with every field as it was stored, so that writing it gives the same bytes. Text stays in bytes for
 * the same reason, and a {@code u32} is an {@code int} with the same bits.
 *
 * @param trailer what Bobbin adds; null in a file of Tcl's
 */
public record Container(
        Header header,
        Block top,
        List<Proc> procs,
        List<ClassRecord> classes,
        List<Method> methods,
        @Nullable Trailer trailer) {
    /** The bytes {@code TBCX}. */
    static final int MAGIC = 0x58434254;

    /** The format of Tcl's own files. */
    public static final int TCL_FORMAT = 9;

    /** The format that Bobbin writes. */
    public static final int BOBBIN_FORMAT = 1001;

    static final int MAX_CODE_BYTES = 1 << 30;
    static final int MAX_ITEMS = 1 << 26;
    static final int MAX_STRING_BYTES = 1 << 24;
    static final int MAX_BIGNUM_BYTES = 1 << 26;

    /** How deeply literals and the blocks within them may nest. */
    static final int MAX_NESTING = 256;

    /** The dialects that the code was compiled for, as in {@code dialect tcl 2, dialect core 1}. */
    public String neededDialects() {
        return trailer == null
                ? ""
                : trailer.dialects().stream()
                        .map(note -> "dialect " + note.name() + " " + note.version())
                        .collect(Collectors.joining(", "));
    }

    /** What follows the magic number. All but the first two fields only repeat what the top block says. */
    public record Header(
            int format,
            int version,
            long codeLength,
            int commands,
            int ranges,
            int literals,
            int auxItems,
            int locals,
            int maxStack) {}

    record Block(
            Bytes code,
            List<Literal> literals,
            List<AuxItem> auxItems,
            List<Range> ranges,
            int maxStack,
            int reserved,
            int locals) {}

    record Range(int type, int nesting, int start, int length, int continueTarget, int breakTarget, int catchTarget) {
        static final int LOOP = 0;
        static final int CATCH = 1;
    }

    record Proc(Bytes name, Bytes namespace, Bytes arguments, Block body) {}

    record ClassRecord(Bytes name, List<Bytes> superclasses) {}

    record Method(Bytes className, int kind, Bytes name, Bytes arguments, int bodyTextLength, Block body) {}
}
