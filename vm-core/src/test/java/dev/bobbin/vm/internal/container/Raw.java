package dev.bobbin.vm.internal.container;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.List;

/** Builds files of Tcl's field by field. It shares nothing with the writer, so that each checks the other. */
final class Raw {
    static final int TCL_9_1_2 = 0x09010202;

    private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();

    static Raw words(long... values) {
        return new Raw().u32(values);
    }

    /** The 44 bytes before a top block with this much code. */
    static Raw header(long codeLength) {
        return new Raw().hex("54424358").u32(9, TCL_9_1_2).u64(codeLength).u32(0, 0, 0, 0, 1, 9);
    }

    /** A block with no AuxData or ranges. The code is in hexadecimal. */
    static Raw block(String code, Raw... literals) {
        return new Raw().run(code).counted(literals).u32(0, 0, 9, 0, 1);
    }

    /** A file that has only a top block. */
    static byte[] file(String code, Raw... literals) {
        return header(new Raw().hex(code).size())
                .add(block(code, literals))
                .u32(0, 0, 0)
                .toArray();
    }

    static Raw string(String text) {
        return words(6).str(text);
    }

    Raw u8(int value) {
        bytes.write(value);
        return this;
    }

    Raw u32(long... values) {
        for (long value : values) {
            for (int shift = 0; shift < 32; shift += 8) {
                u8((int) (value >> shift));
            }
        }
        return this;
    }

    Raw u64(long value) {
        return u32(value, value >> 32);
    }

    Raw hex(String digits) {
        return add(HexFormat.of().parseHex(digits.replace(" ", "")));
    }

    /** Bytes given in hexadecimal, after their count. */
    Raw run(String digits) {
        return run(new Raw().hex(digits).toArray());
    }

    Raw run(byte[] run) {
        return u32(run.length).add(run);
    }

    Raw str(String... texts) {
        for (String text : texts) {
            run(text.getBytes(StandardCharsets.UTF_8));
        }
        return this;
    }

    Raw counted(Raw... items) {
        return counted(List.of(items));
    }

    Raw counted(List<Raw> items) {
        u32(items.size());
        items.forEach(this::add);
        return this;
    }

    Raw add(Raw other) {
        return add(other.toArray());
    }

    Raw add(byte[] more) {
        bytes.writeBytes(more);
        return this;
    }

    int size() {
        return bytes.size();
    }

    byte[] toArray() {
        return bytes.toByteArray();
    }
}
