package dev.bobbin.vm.internal.container;

import dev.bobbin.vm.code.Bytes;
import java.io.IOException;

/** Describes a literal on one line, without the literals or the block within it. */
final class TclLiteralText {
    private static final int BYTE_ARRAY_BYTES = 16;

    /** Any number of instructions may name one literal, so whole previews would make a dump quadratic. */
    private static final int PREVIEW_BYTES = 48;

    private TclLiteralText() {}

    static void write(Literal literal, DumpOutput out) throws IOException {
        write(literal, DumpOutput.WHOLE, out);
    }

    /** The short form that stands in an instruction. */
    static void preview(Literal literal, DumpOutput out) throws IOException {
        if (literal instanceof Literal.Run run && run.tag() == Literal.STRING) {
            out.quoted(run.bytes(), PREVIEW_BYTES);
        } else {
            write(literal, PREVIEW_BYTES, out);
        }
    }

    private static void write(Literal literal, int mostBytes, DumpOutput out) throws IOException {
        if (literal instanceof Literal.Scalar scalar) {
            switch (scalar.tag()) {
                case Literal.BOOLEAN -> out.text(scalar.bits() == 0 ? "BOOLEAN false" : "BOOLEAN true");
                case Literal.DOUBLE -> out.text("DOUBLE ").real(Double.longBitsToDouble(scalar.bits()));
                case Literal.WIDEINT -> out.text("WIDEINT ").number(scalar.bits());
                default -> out.text("WIDEUINT ").u64(scalar.bits());
            }
        } else if (literal instanceof Literal.Run run) {
            Bytes bytes = run.bytes();
            if (run.tag() == Literal.STRING) {
                out.text("STRING len=").u32(bytes.length()).text(" value=").quoted(bytes, mostBytes);
            } else {
                out.text("BYTEARRAY len=").u32(bytes.length()).text(" data=").hex(bytes, BYTE_ARRAY_BYTES);
            }
        } else if (literal instanceof Literal.Group group) {
            if (group.tag() == Literal.LIST) {
                out.text("LIST ").u32(group.items().size()).text(" elements");
            } else {
                out.text("DICT ").u32(group.items().size() / 2).text(" pairs");
            }
        } else if (literal instanceof Literal.Bignum number) {
            out.text(number.sign() == Literal.Bignum.NEGATIVE ? "BIGNUM -" : "BIGNUM ");
            out.hex(number.magnitude(), mostBytes);
            out.text(" (len=").u32(number.magnitude().length()).text(")");
        } else if (literal instanceof Literal.Body body) {
            out.text(body.tag() == Literal.LAMBDA ? "LAMBDA ns=" : "BYTECODE ns=");
            out.quoted(body.namespace(), mostBytes);
            if (body.tag() == Literal.LAMBDA) {
                out.text(" args=").u32(body.arguments().size());
            }
        }
    }
}
