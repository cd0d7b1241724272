package dev.bobbin.vm.internal.container;

import static dev.bobbin.vm.internal.container.Raw.block;
import static dev.bobbin.vm.internal.container.Raw.string;
import static dev.bobbin.vm.internal.container.Raw.words;

import dev.bobbin.vm.TbcxFile;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/** A file with something of every kind, section by section, and the ways in which the tests read files. */
final class TclSamples {
    static final Raw HEADER =
            new Raw().hex("54424358").u32(9, Raw.TCL_9_1_2).u64(16).u32(0, 2, 11, 5, 4, 3);

    static final Raw TOP = new Raw()
            .run("02 00000006  72 00000000  23 fffffff6  00")
            .counted(
                    words(0).u8(2).run("0a0b0c0d"),
                    words(1).u8(7),
                    words(2).run("00ff7f"),
                    words(3, 2)
                            .add(string("z"))
                            .add(words(8).u64(1))
                            .add(string("a"))
                            .add(words(5, 0)),
                    words(4).u64(0x4004000000000000L),
                    words(5).counted(words(1).u8(0), words(5).counted(string("in"))),
                    words(6).run("22 5c c080 ff 0a 7e 7f"),
                    words(7).u64(-12),
                    words(8).u64(-1),
                    words(9).str("::geo")
                            .counted(
                                    new Raw().str("w").u8(0),
                                    new Raw().str("h").u8(200).add(words(7).u64(-1)))
                            .add(block("0b 00000001 00")),
                    words(10).str("::io").add(block("02 00000000 00", string("ok"))))
            .counted(
                    words(0, 2).str("up").u32(10).str("down").u32(-5),
                    words(1, 2).u64(-1).u32(5).u64(40).u32(10),
                    words(2, 3, 3, 0, 2),
                    words(3, 2, -9, 0, 2).u32(2, 0, 1).u32(0),
                    words(4, 1, 3, 2, 1).u32(1, 1))
            .counted(words(0, 1, 5, 10, 6, 15, -1), words(0x101, 0, -1, 2, -1, -1, 15))
            .u32(3, 0xdeadbeefL, 4);

    static final Raw PROCS =
            new Raw().counted(new Raw().str("area", "::geo", "w {h 1}").add(block("0a 00 0a 01 35 00")));

    static final Raw CLASSES = new Raw()
            .counted(
                    new Raw().str("::Shape").u32(0),
                    new Raw().str("::Tile").u32(2).str("::Shape", "::Flat"));

    static final Raw METHODS = new Raw()
            .counted(
                    new Raw().str("::Tile").u8(1).str("größe", "").u32(0).add(block("94 00")),
                    new Raw().str("::Tile").u8(250).str("", "args").u32(77).add(block("0c 00")));

    private TclSamples() {}

    /** Where a file is read from. */
    enum Way {
        ARRAY,
        PATH,
        STREAM,
        TRICKLE;

        TbcxFile read(byte[] bytes, Path folder) throws IOException {
            return switch (this) {
                case ARRAY -> TbcxFile.read("t.tbcx", bytes);
                case PATH -> TbcxFile.read("t.tbcx", Files.write(folder.resolve("t.tbcx"), bytes));
                case STREAM -> TbcxFile.read("t.tbcx", new ByteArrayInputStream(bytes));
                case TRICKLE -> TbcxFile.read("t.tbcx", stream(bytes, 1));
            };
        }
    }

    static byte[] everything() {
        return new Raw()
                .add(HEADER)
                .add(TOP)
                .add(PROCS)
                .add(CLASSES)
                .add(METHODS)
                .toArray();
    }

    /** A stream that gives at most {@code step} bytes to a read. */
    static InputStream stream(byte[] bytes, int step) {
        return new ByteArrayInputStream(bytes) {
            @Override
            public synchronized int read(byte[] into, int offset, int length) {
                return super.read(into, offset, Math.min(length, step));
            }
        };
    }

    static String dump(byte[] file) throws IOException {
        StringBuilder text = new StringBuilder();
        TbcxFile.read("t.tbcx", file).dump(text);
        return text.toString();
    }
}
