package dev.bobbin.vm.internal.container;

import dev.bobbin.vm.ErrorCode;
import dev.bobbin.vm.code.Encoding;
import dev.bobbin.vm.code.HostImport;
import dev.bobbin.vm.code.SourceMap;
import java.io.IOException;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;

/** Reads and writes a {@link Trailer}, and the checksum that ends the file. */
final class TrailerFormat {
    private static final int WORD = Integer.BYTES;
    private static final int REFERENCE = 0;
    private static final int LEAST_MAP_ENTRY_BYTES = 3;

    private TrailerFormat() {}

    static void write(Trailer trailer, FieldOutput out) throws IOException {
        out.u32(Trailer.MAGIC)
                .text(trailer.language())
                .text(trailer.sourceName())
                .u8(trailer.doubleInputs() ? 1 : 0);
        out.list(
                trailer.dialects(),
                dialect -> out.text(dialect.name()).u32(dialect.version()).text(dialect.artifact()));
        out.list(trailer.imports(), host -> out.text(host.name()).u32(host.arity()));
        out.list(trailer.blocks(), note -> writeNote(note, out));
        out.u32(out.checksum());
    }

    static Trailer read(FieldInput in) throws IOException {
        in.enter("the trailer");
        if (in.u32() != Trailer.MAGIC) {
            throw in.error(ErrorCode.BAD_FILE, in.offset() - WORD, "the trailer does not start with BOBN");
        }
        Trailer trailer = new Trailer(
                in.text(),
                in.text(),
                readFlag(in),
                in.list(3 * WORD, "too many dialects", () -> new Trailer.DialectNote(in.text(), in.u32(), in.text())),
                in.list(2 * WORD, "too many imports", () -> new HostImport(in.text(), in.u32())),
                in.list(WORD + 1, "too many blocks", () -> readNote(in)));
        int computed = in.checksum();
        if (in.u32() != computed) {
            throw in.error(ErrorCode.BAD_FILE, in.offset() - WORD, "the checksum does not match: the file is damaged");
        }
        if (in.hasBytesLeft()) {
            throw in.error(ErrorCode.BAD_FILE, in.offset(), "more bytes follow the checksum");
        }
        return trailer;
    }

    private static boolean readFlag(FieldInput in) throws IOException {
        int flags = in.u8();
        if (flags > 1) {
            throw in.error(ErrorCode.BAD_FILE, in.offset() - 1, "unknown flags " + flags);
        }
        return flags == 1;
    }

    private static void writeNote(Trailer.BlockNote note, FieldOutput out) throws IOException {
        Trailer.Details details = note.details();
        out.u32(note.function())
                .u8(details == null ? REFERENCE : details.encoding().operandBytes());
        if (details == null) {
            return;
        }
        out.text(details.name())
                .u32(details.parameters())
                .u32(details.captures())
                .list(details.localNames(), out::text);
        SourceMap map = details.sourceMap();
        out.count(map.size(), Container.MAX_ITEMS, "too many positions");
        for (int i = 0; i < map.size(); i++) {
            int lines = map.line(i) - (i == 0 ? 0 : map.line(i - 1));
            out.varint(map.offset(i) - (i == 0 ? 0 : map.offset(i - 1)));
            out.varint(lines << 1 ^ lines >> 31).varint(map.column(i));
        }
    }

    private static Trailer.BlockNote readNote(FieldInput in) throws IOException {
        int function = in.u32();
        int operandBytes = in.u8();
        if (operandBytes == REFERENCE) {
            return new Trailer.BlockNote(function, null);
        }
        Encoding encoding = operandBytes == Encoding.COMPACT.operandBytes() ? Encoding.COMPACT : Encoding.WIDE;
        if (operandBytes != encoding.operandBytes()) {
            throw in.error(
                    ErrorCode.BAD_FILE, in.offset() - 1, "no encoding has operands of " + operandBytes + " bytes");
        }
        return new Trailer.BlockNote(
                function,
                new Trailer.Details(
                        in.text(),
                        encoding,
                        in.u32(),
                        in.u32(),
                        in.list(WORD, "too many names", in::text),
                        readMap(in)));
    }

    private static SourceMap readMap(FieldInput in) throws IOException {
        long at = in.offset();
        IntArrayList triples = new IntArrayList();
        int offset = 0;
        int line = 0;
        for (int left = in.count(LEAST_MAP_ENTRY_BYTES, Container.MAX_ITEMS, "too many positions"); left > 0; left--) {
            in.promise((long) left * LEAST_MAP_ENTRY_BYTES);
            offset += in.varint();
            int lines = in.varint();
            line += lines >>> 1 ^ -(lines & 1);
            triples.with(offset, line, in.varint());
        }
        try {
            return SourceMap.of(triples.toArray());
        } catch (IllegalArgumentException e) {
            throw in.error(ErrorCode.BAD_FILE, at, "a source map is malformed: " + e.getMessage());
        }
    }
}
