package dev.bobbin.stress.fuzz;

import dev.bobbin.vm.code.AuxData;
import dev.bobbin.vm.code.BytecodeModule;
import dev.bobbin.vm.code.Bytes;
import dev.bobbin.vm.code.Constant;
import dev.bobbin.vm.code.Encoding;
import dev.bobbin.vm.code.ExceptionRange;
import dev.bobbin.vm.code.FunctionCode;
import dev.bobbin.vm.code.HostImport;
import dev.bobbin.vm.code.SourceMap;
import dev.bobbin.vm.dialect.Dialect;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.collections.impl.list.mutable.primitive.ByteArrayList;

/**
 * A form of modules in which any bytes are a module, so that all of a fuzzer's inputs reach the verifier. Bytes past
 * the end read as zero.
 */
final class ModuleBytes {
    private static final int MOST_FUNCTIONS = 8;

    private final byte[] input;
    private int at;

    private ModuleBytes(byte[] input) {
        this.input = input;
    }

    static BytecodeModule read(byte[] input) {
        ModuleBytes in = new ModuleBytes(input);
        List<HostImport> imports = in.list(() -> new HostImport(in.text(), in.integer()));
        List<FunctionCode> functions = new ArrayList<>();
        do {
            functions.add(in.function("f" + functions.size()));
        } while (in.at < input.length && functions.size() < MOST_FUNCTIONS);
        return new BytecodeModule("input", null, "basm", Dialect.CORE, false, imports, functions);
    }

    private FunctionCode function(String name) {
        Encoding encoding = number(1) % 2 == 0 ? Encoding.COMPACT : Encoding.WIDE;
        int parameters = integer();
        int locals = integer();
        int captures = integer();
        List<Constant> constants = list(this::constant);
        List<AuxData> tables = list(this::table);
        List<ExceptionRange> ranges = list(this::range);
        Bytes code = Bytes.copyOf(bytes());
        return new FunctionCode(
                name,
                encoding,
                code,
                parameters,
                locals,
                captures,
                List.of(),
                constants,
                tables,
                ranges,
                SourceMap.EMPTY);
    }

    private Constant constant() {
        return switch ((int) number(1) % 8) {
            case 0 -> new Constant.Int(number(8));
            case 1 -> new Constant.Real(Double.longBitsToDouble(number(8)));
            case 2 -> new Constant.Text(text());
            case 3 -> new Constant.Bool(number(1) != 0);
            case 4 -> new Constant.BigInt(BigInteger.valueOf(number(8)).pow(2));
            case 5 -> new Constant.Binary(Bytes.copyOf(bytes()));
            case 6 -> new Constant.Sequence(list(() -> new Constant.Int(number(1))));
            default -> new Constant.Dictionary(List.of(new Constant.Text(text()), new Constant.Int(number(1))));
        };
    }

    private AuxData table() {
        return switch ((int) number(1) % 4) {
            case 0 -> new AuxData.IntegerTable(targets(() -> number(8)));
            case 1 -> new AuxData.StringTable(targets(this::text));
            case 2 -> new AuxData.Slots(list(this::integer));
            default -> new AuxData.SlotGroups(list(() -> list(this::integer)));
        };
    }

    private <K> SortedMap<K, Integer> targets(Supplier<K> key) {
        SortedMap<K, Integer> targets = new TreeMap<>();
        list(() -> Map.entry(key.get(), integer())).forEach(entry -> targets.put(entry.getKey(), entry.getValue()));
        return targets;
    }

    private ExceptionRange range() {
        ExceptionRange.Kind kind = number(1) % 2 == 0 ? ExceptionRange.Kind.CATCH : ExceptionRange.Kind.LOOP;
        return new ExceptionRange(kind, integer(), integer(), integer(), integer());
    }

    private <T> List<T> list(Supplier<T> item) {
        List<T> items = new ArrayList<>();
        for (long left = number(1); left > 0 && at < input.length; left--) {
            items.add(item.get());
        }
        return items;
    }

    private String text() {
        return new String(bytes(), StandardCharsets.UTF_8);
    }

    private byte[] bytes() {
        long length = number(2);
        int from = at;
        at = (int) Math.min(input.length, from + length);
        return Arrays.copyOfRange(input, from, at);
    }

    private int integer() {
        return (int) number(4);
    }

    private long number(int bytes) {
        long value = 0;
        for (int i = 0; i < bytes && at < input.length; i++) {
            value |= (input[at++] & 0xFFL) << (Byte.SIZE * i);
        }
        return value;
    }

    /** Writes a module whose constants are numbers and strings, and whose tables are jump tables. */
    static byte[] write(BytecodeModule module) {
        Out out = new Out();
        out.list(module.imports(), each -> out.text(each.name()).integers(each.arity()));
        for (FunctionCode function : module.functions()) {
            out.number(function.encoding() == Encoding.COMPACT ? 0 : 1, 1)
                    .integers(function.parameterCount(), function.localCount(), function.captureCount());
            out.list(function.constants(), out::constant);
            out.list(function.auxData(), out::table);
            out.list(
                    function.ranges(),
                    range -> out.number(range.kind() == ExceptionRange.Kind.CATCH ? 0 : 1, 1)
                            .integers(range.start(), range.end(), range.handler(), range.continueTarget()));
            out.bytes(function.code().toArray());
        }
        return out.written.toArray();
    }

    private static final class Out {
        private final ByteArrayList written = new ByteArrayList();

        void constant(Constant constant) {
            if (constant instanceof Constant.Int integer) {
                number(0, 1).number(integer.value(), 8);
            } else if (constant instanceof Constant.Real real) {
                number(1, 1).number(Double.doubleToRawLongBits(real.value()), 8);
            } else {
                number(2, 1).text(constant instanceof Constant.Text text ? text.value() : constant.toString());
            }
        }

        void table(AuxData table) {
            if (table instanceof AuxData.IntegerTable integers) {
                number(0, 1)
                        .list(
                                integers.targets().entrySet(),
                                each -> number(each.getKey(), 8).integers(each.getValue()));
            } else {
                number(1, 1)
                        .list(
                                ((AuxData.StringTable) table).targets().entrySet(),
                                each -> text(each.getKey()).integers(each.getValue()));
            }
        }

        <T> void list(Collection<T> items, Consumer<T> item) {
            number(items.size(), 1);
            items.forEach(item);
        }

        Out text(String text) {
            bytes(text.getBytes(StandardCharsets.UTF_8));
            return this;
        }

        void bytes(byte[] bytes) {
            number(bytes.length, 2).written.addAll(bytes);
        }

        void integers(int... values) {
            for (int value : values) {
                number(value, 4);
            }
        }

        Out number(long value, int bytes) {
            for (int i = 0; i < bytes; i++) {
                written.add((byte) (value >> (Byte.SIZE * i)));
            }
            return this;
        }
    }
}
