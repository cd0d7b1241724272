package dev.bobbin.backend;

import dev.bobbin.vm.code.AuxData;
import dev.bobbin.vm.code.BytecodeModule;
import dev.bobbin.vm.code.Bytes;
import dev.bobbin.vm.code.Constant;
import dev.bobbin.vm.code.Definition;
import dev.bobbin.vm.code.Encoding;
import dev.bobbin.vm.code.Opcode;
import dev.bobbin.vm.code.Operation;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Modules that use everything an emitter can write, with awkward names and values. */
final class RandomModules {
    private static final List<String> NAMES = List.of(
            "a",
            "b",
            "",
            "1",
            "two words",
            "true",
            "inf",
            "L0",
            "@c0",
            ".x",
            "a;b",
            "q\"\\",
            "\n\r\t",
            "größe",
            "\ud800",
            "\ud83d\ude00",
            "\ufeff\u2028\0",
            "groups",
            "lambda",
            "n".repeat(100));
    private static final double[] DOUBLES = {
        0.0, -0.0, 3, 1e21, 2e23, Double.MIN_VALUE, Double.NaN, Double.NEGATIVE_INFINITY
    };

    private final Random random;
    private final Emitter emitter = new Emitter(Source.of("random\n", ""), "some language", SampleDialects.DERIVED);
    private final List<FunctionEmitter> functions = new ArrayList<>();

    private RandomModules(long seed) {
        random = new Random(seed);
    }

    /** A module of any instructions, which need not verify. */
    static BytecodeModule generate(long seed, @Nullable Encoding encoding) {
        RandomModules random = new RandomModules(seed);
        return random.generate(random::fill, encoding);
    }

    /** A module that verifies, since its code uses none of what its functions declare. */
    static BytecodeModule valid(long seed, @Nullable Encoding encoding) {
        RandomModules random = new RandomModules(seed);
        return random.generate(random::fillValidly, encoding);
    }

    private BytecodeModule generate(Consumer<FunctionEmitter> fill, @Nullable Encoding encoding) {
        if (random.nextBoolean()) {
            emitter.doubleInputs();
        }
        some(1, () -> emitter.host(pick(NAMES), 1));
        do {
            functions.add(emitter.function(pick(NAMES), some(3, () -> pick(NAMES))));
        } while (random.nextInt(3) > 0);
        functions.forEach(fill);
        some(4, () -> emitter.define(definition()));
        return emitter.languageVersion((int) integer()).finish(encoding);
    }

    private Definition definition() {
        return switch (random.nextInt(3)) {
            case 0 -> new Definition.Procedure(pick(NAMES), "::" + pick(NAMES), pick(NAMES), anyFunction());
            case 1 -> new Definition.Type(pick(NAMES), some(2, () -> pick(NAMES)));
            default ->
                new Definition.Method(
                        pick(NAMES),
                        pick(List.of(Definition.MethodKind.values())),
                        pick(NAMES),
                        pick(NAMES),
                        anyFunction());
        };
    }

    private int anyFunction() {
        return random.nextInt(functions.size());
    }

    private void fillValidly(FunctionEmitter function) {
        function.captures(function.index() == 0 ? 0 : random.nextInt(3));
        IntStream.range(0, 6).forEach(slot -> function.newLocal(pick(NAMES)));
        some(4, () -> function.constant(constant(0)));
        Label start = function.newLabel();
        some(3, () -> table(function, () -> start));
        function.bind(start);
        function.emit(Opcode.PUSH_NULL);
    }

    private void fill(FunctionEmitter function) {
        function.captures(random.nextInt(3));
        if (random.nextInt(4) == 0) {
            function.encoding(Encoding.WIDE);
        }
        some(6, () -> function.newLocal(pick(NAMES)));
        List<Integer> spareConstants = some(1, () -> function.constant(constant(0)));
        List<Label> labels = Stream.generate(function::newLabel).limit(4).toList();
        Supplier<Label> target = () -> random.nextInt(9) == 0 ? function.labelAtByte(random.nextInt(99)) : pick(labels);
        List<Integer> spareTables = some(1, () -> table(function, target));
        for (Label label : labels) {
            for (Operation operation : some(12, () -> pick(SampleDialects.DERIVED.operations()))) {
                function.emit(
                        operation,
                        operation.operands().stream()
                                .mapToLong(kind -> switch (kind) {
                                    case DOUBLE ->
                                        random.nextBoolean() ? random.nextLong() : Double.doubleToRawLongBits(real());
                                    case INTEGER -> integer();
                                    case CONSTANT -> reuse(spareConstants, () -> function.constant(constant(0)));
                                    case TABLE, AUX -> reuse(spareTables, () -> table(function, target));
                                    case TARGET -> target.get().operand();
                                    case HOST -> emitter.host(pick(NAMES), random.nextInt(2));
                                    case LOCAL, CAPTURE, COUNT, NUMBER, CALLEE, FUNCTION -> random.nextInt(6);
                                })
                                .toArray());
            }
            function.bind(label);
        }
        some(2, () -> function.catchRange(target.get(), target.get(), target.get()));
        some(
                2,
                () -> function.loopRange(
                        target.get(), target.get(), target.get(), random.nextBoolean() ? target.get() : null));
    }

    private int reuse(List<Integer> earlier, Supplier<Integer> fresh) {
        return !earlier.isEmpty() && random.nextBoolean() ? pick(earlier) : fresh.get();
    }

    private int table(FunctionEmitter function, Supplier<Label> target) {
        Supplier<List<Integer>> slots = () -> some(3, () -> random.nextInt(6));
        return switch (random.nextInt(4)) {
            case 0 -> function.integerTable(targets(this::integer, target));
            case 1 -> function.stringTable(targets(() -> pick(NAMES), target));
            case 2 -> function.auxData(new AuxData.Slots(slots.get()));
            default -> function.auxData(new AuxData.SlotGroups(some(2, slots)));
        };
    }

    private <K> Map<K, Label> targets(Supplier<K> key, Supplier<Label> target) {
        Map<K, Label> targets = new HashMap<>();
        some(3, key).forEach(each -> targets.put(each, target.get()));
        return targets;
    }

    private Constant constant(int depth) {
        return switch (random.nextInt(depth < 3 ? 10 : 7)) {
            case 0 -> new Constant.Int(integer());
            case 1 -> new Constant.Real(real());
            case 2 -> new Constant.Bool(random.nextBoolean());
            case 3 -> new Constant.Text(pick(NAMES));
            case 4 -> new Constant.BigInt(BigInteger.valueOf(integer()).shiftLeft(random.nextInt(2000)));
            case 5 -> new Constant.Binary(Bytes.copyOf(pick(NAMES).getBytes(StandardCharsets.UTF_8)));
            case 6 -> new Constant.Chunk(pick(NAMES), anyFunction());
            case 7 -> new Constant.Sequence(some(3, () -> constant(depth + 1)));
            case 8 ->
                new Constant.Lambda(
                        pick(NAMES),
                        some(
                                3,
                                () -> new Constant.Parameter(
                                        pick(NAMES), random.nextBoolean() ? constant(depth + 1) : null)),
                        anyFunction());
            default ->
                new Constant.Dictionary(Stream.generate(() -> constant(depth + 1))
                        .limit(2L * random.nextInt(3))
                        .toList());
        };
    }

    private long integer() {
        return pick(List.of(0L, 3L, -1L, Long.MIN_VALUE, Long.MAX_VALUE, random.nextLong()));
    }

    private double real() {
        return DOUBLES[random.nextInt(DOUBLES.length)];
    }

    private <T> List<T> some(int most, Supplier<T> item) {
        return Stream.generate(item).limit(random.nextInt(most + 1)).toList();
    }

    private <T> T pick(List<T> items) {
        return items.get(random.nextInt(items.size()));
    }
}
