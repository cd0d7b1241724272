package dev.bobbin.vm.code;

import dev.bobbin.vm.ErrorCode;
import dev.bobbin.vm.Position;
import dev.bobbin.vm.VerifyException;
import dev.bobbin.vm.dialect.Dialect;
import dev.bobbin.vm.internal.value.Faults;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;

/** Lists a raw Walc stream as it is read, with the checks of form that running it would make. */
final class StreamListing {
    private static final int CHUNK_BYTES = 1 << 16;
    private static final List<Opcode> OPCODES =
            List.of(Opcode.PUSH, Opcode.ADD, Opcode.SUB, Opcode.MUL, Opcode.DIV, Opcode.POW);

    private final InputStream in;
    private final String name;
    private final ListingWriter out;

    // Not a BufferedInputStream: that asks how much is available, which JDK 17 cannot say of a named pipe.
    private final ByteBuffer chunk =
            ByteBuffer.allocate(CHUNK_BYTES).order(ByteOrder.LITTLE_ENDIAN).limit(0);

    private long offset;

    StreamListing(InputStream in, String name, ListingWriter out) {
        this.in = in;
        this.name = name;
        this.out = out;
    }

    void write() throws IOException {
        out.header(name, "walc", 0, Dialect.CORE, true);
        out.function("main", List.of(), Encoding.WIDE);
        long depth = 0;
        while (fill(1)) {
            int code = Byte.toUnsignedInt(chunk.get());
            if (code >= OPCODES.size()) {
                throw error(ErrorCode.UNKNOWN_OPCODE, Faults.unknownOpcode(code));
            }
            Opcode opcode = OPCODES.get(code);
            out.instruction(opcode.mnemonic());
            if (opcode == Opcode.PUSH) {
                out.add(Literals.real(readOperand()));
            }
            out.offset(offset).end();
            if (depth < opcode.pops()) {
                throw error(ErrorCode.STACK_UNDERFLOW, Faults.TOO_FEW_OPERANDS);
            }
            depth += opcode.pushes() - opcode.pops();
            offset += Encoding.WIDE.sizeOf(opcode);
        }
        if (depth == 0) {
            throw error(ErrorCode.NO_RESULT, Faults.NO_RESULT);
        }
    }

    private long readOperand() throws IOException {
        if (!fill(Long.BYTES)) {
            throw error(ErrorCode.TRUNCATED, Faults.cutOff(Opcode.PUSH));
        }
        return chunk.getLong();
    }

    /** Reads until the chunk holds {@code wanted} bytes, and says whether the stream had them. */
    private boolean fill(int wanted) throws IOException {
        while (chunk.remaining() < wanted) {
            chunk.compact();
            int count = in.read(chunk.array(), chunk.position(), chunk.remaining());
            chunk.position(chunk.position() + Math.max(count, 0)).flip();
            if (count < 0) {
                return false;
            }
        }
        return true;
    }

    private VerifyException error(ErrorCode code, String reason) {
        return new VerifyException(code, reason, Position.atByte(name, offset));
    }
}
