package dev.bobbin.backend;

import dev.bobbin.vm.CompileException;
import dev.bobbin.vm.ErrorCode;
import dev.bobbin.vm.code.Bytes;
import dev.bobbin.vm.code.Constant;
import dev.bobbin.vm.code.Encoding;
import dev.bobbin.vm.code.Operand;
import dev.bobbin.vm.code.Operation;
import dev.bobbin.vm.code.SourceMap;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Lays one function's instructions out as bytes, compact if they fit. */
final class FunctionEncoder {
    private static final int MAX_CODE_BYTES = 1 << 30;

    private final String name;
    private final Source source;
    private final Instructions instructions;
    private final List<Label> labels;
    private final ConstantPool declared;
    private final int[] offsets;
    private ConstantPool pool;
    private Encoding encoding = Encoding.COMPACT;

    FunctionEncoder(String name, Source source, Instructions instructions, List<Label> labels, ConstantPool declared) {
        this.name = name;
        this.source = source;
        this.instructions = instructions;
        this.labels = labels;
        this.declared = declared;
        this.pool = declared;
        this.offsets = new int[instructions.size() + 1];
    }

    Bytes encode(@Nullable Encoding forced) {
        if (forced != null) {
            return encodeAs(forced);
        }
        try {
            return encodeAs(Encoding.COMPACT);
        } catch (CompileException doesNotFit) {
            return encodeAs(Encoding.WIDE);
        }
    }

    Encoding encoding() {
        return encoding;
    }

    List<Constant> constants() {
        return pool.constants();
    }

    int offsetOf(Label label) {
        if (label.instruction == Label.UNBOUND) {
            throw new IllegalStateException("a label of " + name + " is used but never bound");
        }
        return label.instruction == Label.AT_BYTE ? label.byteOffset : offsets[label.instruction];
    }

    <K> SortedMap<K, Integer> offsetsOf(Map<K, Label> targets) {
        SortedMap<K, Integer> resolved = new TreeMap<>();
        targets.forEach((key, label) -> resolved.put(key, offsetOf(label)));
        return resolved;
    }

    SourceMap sourceMap() {
        int[] triples = new int[3 * instructions.size()];
        int size = 0;
        int line = 0;
        int previous = Instructions.NO_POSITION;
        for (int i = 0; i < instructions.size(); i++) {
            int sourceOffset = instructions.sourceOffset(i);
            if (sourceOffset != previous) {
                line = source.lineAt(sourceOffset, line);
                triples[size++] = offsets[i];
                triples[size++] = line;
                triples[size++] = source.columnAt(line, sourceOffset);
                previous = sourceOffset;
            }
        }
        return SourceMap.of(size == triples.length ? triples : Arrays.copyOf(triples, size));
    }

    private Bytes encodeAs(Encoding chosen) {
        encoding = chosen;
        pool = declared;
        long size = instructions.size() + (long) instructions.operandCount() * chosen.operandBytes();
        if (size > MAX_CODE_BYTES) {
            throw error(0, "function '" + name + "' has more than 1 GiB of code");
        }
        for (int i = 0; i < instructions.size(); i++) {
            offsets[i + 1] = offsets[i] + chosen.sizeOf(instructions.operation(i));
        }
        ByteBuffer code = ByteBuffer.allocate((int) size).order(ByteOrder.LITTLE_ENDIAN);
        int nextOperand = 0;
        for (int i = 0; i < instructions.size(); i++) {
            Operation operation = instructions.operation(i);
            code.put((byte) operation.code());
            List<Operand> kinds = operation.operands();
            for (int k = 0; k < kinds.size(); k++) {
                long operand = resolve(kinds.get(k), instructions.operand(nextOperand++));
                if (chosen == Encoding.WIDE) {
                    code.putLong(operand);
                } else if (operand >= 0 && operand <= Encoding.COMPACT_MAX) {
                    code.putShort((short) operand);
                } else {
                    throw doesNotFit(i, kinds.get(k), operand);
                }
            }
        }
        return Bytes.copyOf(code.array());
    }

    private long resolve(Operand kind, long operand) {
        if (kind == Operand.TARGET) {
            return offsetOf(labels.get(Math.toIntExact(operand)));
        }
        if (encoding == Encoding.COMPACT && kind == Operand.DOUBLE) {
            return poolNumber(new Constant.Real(Double.longBitsToDouble(operand)));
        }
        return encoding == Encoding.COMPACT && kind == Operand.INTEGER
                ? poolNumber(new Constant.Int(operand))
                : operand;
    }

    /** Only compact code has its numbers in the pool, and it may yet fail to fit, so they go to a copy. */
    @SuppressWarnings("ReferenceEquality")
    private int poolNumber(Constant number) {
        if (pool == declared) {
            pool = declared.copy();
        }
        return pool.add(number);
    }

    private CompileException doesNotFit(int instruction, Operand kind, long operand) {
        String what = switch (kind) {
            case DOUBLE, INTEGER, CONSTANT -> "constant";
            case LOCAL -> "local";
            case CAPTURE -> "capture";
            case TARGET -> "branch target";
            case COUNT -> "count";
            case NUMBER -> "number";
            case CALLEE, FUNCTION -> "function";
            case HOST -> "host function";
            case TABLE, AUX -> "table";
        };
        return error(
                instruction,
                "function '" + name + "' does not fit compact operands: " + what + " " + operand + " is past "
                        + Encoding.COMPACT_MAX + "; use wide operands");
    }

    private CompileException error(int instruction, String reason) {
        return source.error(ErrorCode.TOO_LARGE, Math.max(0, instructions.sourceOffset(instruction)), reason);
    }
}
