package dev.bobbin.stress.programs;

import dev.bobbin.vm.code.AuxData;
import dev.bobbin.vm.code.BytecodeModule;
import dev.bobbin.vm.code.Bytes;
import dev.bobbin.vm.code.Constant;
import dev.bobbin.vm.code.Encoding;
import dev.bobbin.vm.code.ExceptionRange;
import dev.bobbin.vm.code.FunctionCode;
import dev.bobbin.vm.code.HostImport;
import dev.bobbin.vm.code.InstructionCursor;
import dev.bobbin.vm.code.Opcode;
import dev.bobbin.vm.code.Operand;
import dev.bobbin.vm.code.Operation;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.UnaryOperator;

/** Damages one function of a sound module. Most changes are ones that the verifier could let through. */
final class Mutator {
    private static final long[] EDGES = {
        0,
        1,
        -1,
        255,
        0xFFFF,
        0x1_0000,
        1 << 24,
        (1 << 24) + 1,
        Integer.MAX_VALUE,
        Integer.MIN_VALUE,
        1L << 31,
        1L << 32,
        (1L << 32) + 1,
        Long.MAX_VALUE,
        Long.MIN_VALUE
    };
    private static final List<Opcode> OPCODES = List.of(Opcode.values());
    private static final List<Constant> CONSTANTS = List.of(
            new Constant.Int(0),
            new Constant.Int(Long.MIN_VALUE),
            new Constant.Int(10_000),
            new Constant.Real(Double.NaN),
            new Constant.Real(-0.0),
            new Constant.Bool(true),
            new Constant.Text(""),
            new Constant.BigInt(BigInteger.ONE.shiftLeft(64)),
            new Constant.Binary(Bytes.copyOf(new byte[] {1})),
            new Constant.Sequence(List.of(new Constant.Int(1))),
            new Constant.Dictionary(List.of(new Constant.Text("key"), new Constant.Int(1))));

    private final SplittableRandom random;
    private final FunctionCode original;
    private final List<Instruction> instructions = new ArrayList<>();
    private final byte[] code;
    private final int[] counts;
    private final List<Constant> constants;
    private final List<AuxData> tables;
    private final List<ExceptionRange> ranges;
    private final List<HostImport> imports;
    private Encoding encoding;
    private int length;

    private record Instruction(int offset, Operation operation) {}

    private Mutator(BytecodeModule module, FunctionCode original, SplittableRandom random) {
        this.random = random;
        this.original = original;
        for (InstructionCursor cursor = new InstructionCursor(module, original); cursor.next(); ) {
            instructions.add(new Instruction(cursor.offset(), cursor.operation()));
        }
        code = original.code().toArray();
        length = code.length;
        encoding = original.encoding();
        counts = new int[] {original.parameterCount(), original.localCount(), original.captureCount()};
        constants = new ArrayList<>(original.constants());
        tables = new ArrayList<>(original.auxData());
        ranges = new ArrayList<>(original.ranges());
        imports = new ArrayList<>(module.imports());
    }

    static BytecodeModule mutate(BytecodeModule module, SplittableRandom random) {
        List<FunctionCode> functions = new ArrayList<>(module.functions());
        // The first function is the one that surely runs.
        int index = random.nextBoolean() ? 0 : random.nextInt(functions.size());
        Mutator mutator = new Mutator(module, functions.get(index), random);
        FunctionCode mutant;
        do {
            mutator.change();
            mutant = mutator.function();
        } while (random.nextInt(3) == 0
                || (mutant.equals(mutator.original) && mutator.imports.equals(module.imports())));
        functions.set(index, mutant);
        return new BytecodeModule(
                module.sourceName(),
                module.sourceText(),
                module.language(),
                module.dialect(),
                module.doubleInputs(),
                mutator.imports,
                functions);
    }

    private FunctionCode function() {
        return new FunctionCode(
                original.name(),
                encoding,
                Bytes.copyOf(Arrays.copyOf(code, length)),
                counts[0],
                counts[1],
                counts[2],
                original.localNames(),
                constants,
                tables,
                ranges,
                original.sourceMap());
    }

    private void change() {
        switch (random.nextInt(20)) {
            case 0, 1, 2, 3 -> replaceOpcode();
            case 4, 5, 6, 7 -> changeOperand(pick(instructions));
            case 8, 9 -> changeBranch();
            case 10 -> code[random.nextInt(code.length)] ^= (byte) (1 << random.nextInt(8));
            case 11 -> code[random.nextInt(code.length)] = (byte) random.nextInt();
            case 12 -> copyCode();
            case 13 -> length = random.nextBoolean() ? pick(instructions).offset() : random.nextInt(code.length);
            case 14 -> {
                int which = random.nextInt(counts.length);
                counts[which] = (int) near(counts[which]);
            }
            case 15 -> replaceOne(constants, old -> pick(CONSTANTS));
            case 16 -> replaceOne(tables, old -> table());
            case 17 -> replaceOne(ranges, this::changeRange);
            case 18 -> ranges.add(random.nextInt(ranges.size() + 1), range());
            default -> {
                if (random.nextInt(4) == 0) {
                    encoding = pick(List.of(Encoding.values()));
                } else {
                    replaceOne(imports, old -> new HostImport(pick(imports).name(), (int) near(old.arity())));
                }
            }
        }
    }

    /** With one of the same size, and mostly of the same effect on the depth of the stack. */
    private void replaceOpcode() {
        Instruction victim = pick(instructions);
        Operation old = victim.operation();
        boolean anyEffect = random.nextInt(8) == 0;
        List<Opcode> others = OPCODES.stream()
                .filter(other -> other.operands().size() == old.operands().size())
                .filter(other -> anyEffect || other.pushes() - other.pops() == old.pushes() - old.pops())
                .toList();
        code[victim.offset()] = (byte) pick(others).code();
    }

    private void changeOperand(Instruction victim) {
        if (!victim.operation().operands().isEmpty()) {
            setOperand(victim, near(original.code().operandAt(victim.offset() + 1, original.encoding())));
        }
    }

    private void changeBranch() {
        List<Instruction> branches = instructions.stream()
                .filter(each -> each.operation().operands().contains(Operand.TARGET))
                .toList();
        if (!branches.isEmpty()) {
            // Where another branch goes, the stack is likely to have the same depth.
            int other = pick(branches).offset() + 1;
            setOperand(
                    pick(branches),
                    random.nextBoolean() ? target() : original.code().operandAt(other, original.encoding()));
        }
    }

    private void setOperand(Instruction victim, long value) {
        for (int i = 0; i < original.encoding().operandBytes(); i++) {
            code[victim.offset() + 1 + i] = (byte) (value >> (Byte.SIZE * i));
        }
    }

    private void copyCode() {
        int from = pick(instructions).offset();
        int to = pick(instructions).offset();
        System.arraycopy(code, from, code, to, Math.min(random.nextInt(1, 28), code.length - Math.max(from, to)));
    }

    private AuxData table() {
        return switch (random.nextInt(4)) {
            case 0 -> new AuxData.IntegerTable(new TreeMap<>(Map.of(0L, target(), near(9) | 1, target())));
            case 1 -> new AuxData.StringTable(new TreeMap<>(Map.of("", target())));
            case 2 -> new AuxData.Slots(List.of((int) near(0)));
            default -> new AuxData.SlotGroups(List.of(List.of((int) near(0))));
        };
    }

    private ExceptionRange range() {
        int one = target();
        int other = target();
        int handler = ranges.isEmpty() || random.nextBoolean()
                ? target()
                : pick(ranges).handler();
        return new ExceptionRange(
                ExceptionRange.Kind.CATCH, Math.min(one, other), Math.max(one, other), handler, ExceptionRange.NONE);
    }

    private ExceptionRange changeRange(ExceptionRange old) {
        int[] offsets = {old.start(), old.end(), old.handler(), old.continueTarget()};
        offsets[random.nextInt(offsets.length)] = target();
        ExceptionRange.Kind kind = random.nextInt(4) == 0 ? ExceptionRange.Kind.LOOP : old.kind();
        return new ExceptionRange(kind, offsets[0], offsets[1], offsets[2], offsets[3]);
    }

    /** Mostly the start of an instruction. */
    private int target() {
        int offset = random.nextInt(16) == 0 ? code.length : pick(instructions).offset();
        return random.nextInt(8) == 0 ? (int) near(offset) : offset;
    }

    private long near(long value) {
        return switch (random.nextInt(8)) {
            case 0 -> EDGES[random.nextInt(EDGES.length)];
            case 1 -> value ^ (1L << random.nextInt(Long.SIZE));
            case 2, 3 -> random.nextInt(8);
            default -> value + random.nextInt(-2, 3);
        };
    }

    private <T> void replaceOne(List<T> items, UnaryOperator<T> change) {
        if (!items.isEmpty()) {
            int index = random.nextInt(items.size());
            if (random.nextInt(8) == 0) {
                items.remove(index);
            } else {
                items.set(index, change.apply(items.get(index)));
            }
        }
    }

    private <T> T pick(List<T> items) {
        return items.get(random.nextInt(items.size()));
    }
}
