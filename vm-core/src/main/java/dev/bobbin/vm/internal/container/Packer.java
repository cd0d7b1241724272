package dev.bobbin.vm.internal.container;

import dev.bobbin.vm.code.AuxData;
import dev.bobbin.vm.code.BytecodeModule;
import dev.bobbin.vm.code.Bytes;
import dev.bobbin.vm.code.Constant;
import dev.bobbin.vm.code.Definition;
import dev.bobbin.vm.code.ExceptionRange;
import dev.bobbin.vm.code.FunctionCode;
import dev.bobbin.vm.code.SourceMap;
import dev.bobbin.vm.dialect.Dialect;
import dev.bobbin.vm.internal.link.LinkedProgram;
import dev.bobbin.vm.internal.verify.RangeOrder;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Lays a program out as a container. Each function is stored once, where it is first met: as the top block, in a
 * literal, in a definition, or else as a procedure with no namespace. Wherever else it is named, an empty block stands.
 */
public final class Packer {
    /** A function that lies deeper goes among the procedures, which leaves room for its own constants to nest. */
    private static final int DEEPEST_BLOCK = 16;

    private static final Container.Block EMPTY =
            new Container.Block(Bytes.copyOf(new byte[0]), List.of(), List.of(), List.of(), 0, 0, 0);

    private final LinkedProgram program;
    private final BytecodeModule module;
    private final boolean stripped;
    private final BitSet stored = new BitSet();
    private final List<Trailer.BlockNote> notes = new ArrayList<>();

    private Packer(LinkedProgram program, boolean stripped) {
        this.program = program;
        this.module = program.module();
        this.stripped = stripped;
    }

    /** The file for a program, without source positions if it is to be {@code stripped}. */
    public static Container pack(LinkedProgram program, boolean stripped) {
        return new Packer(program, stripped).pack();
    }

    private Container pack() {
        Container.Block top = block(0, 0);
        List<Container.Proc> procs = new ArrayList<>();
        List<Container.ClassRecord> classes = new ArrayList<>();
        List<Definition.Method> methods = new ArrayList<>();
        BitSet inMethods = new BitSet();
        for (Definition definition : module.definitions()) {
            if (definition instanceof Definition.Procedure proc) {
                procs.add(proc(proc.name(), proc.namespace(), proc.arguments(), proc.function()));
            } else if (definition instanceof Definition.Type type) {
                classes.add(new Container.ClassRecord(
                        TclUtf8.encode(type.name()),
                        type.superclasses().stream().map(TclUtf8::encode).toList()));
            } else if (definition instanceof Definition.Method method) {
                methods.add(method);
                inMethods.set(method.function());
            }
        }
        for (int index = 0; index < module.functions().size(); index++) {
            if (!stored.get(index) && !inMethods.get(index)) {
                procs.add(proc(module.functions().get(index).name(), "", "", index));
            }
        }
        List<Container.Method> packedMethods = new ArrayList<>();
        methods.forEach(method -> packedMethods.add(method(method)));
        Container.Header header = new Container.Header(
                Container.BOBBIN_FORMAT,
                module.languageVersion(),
                top.code().length(),
                0,
                top.ranges().size(),
                top.literals().size(),
                top.auxItems().size(),
                top.locals(),
                top.maxStack());
        return new Container(header, top, procs, classes, packedMethods, trailer());
    }

    private Trailer trailer() {
        List<Trailer.DialectNote> dialects = new ArrayList<>();
        for (Dialect dialect = module.dialect(); ; dialect = dialect.base()) {
            dialects.add(new Trailer.DialectNote(dialect.name(), dialect.version(), dialect.artifact()));
            if (dialect == Dialect.CORE) {
                break;
            }
        }
        // No folder, so that where the source lay makes no difference to the bytes.
        String path = module.sourceName();
        String name = stripped ? "" : path.substring(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
        return new Trailer(module.language(), name, module.doubleInputs(), dialects, module.imports(), notes);
    }

    private Container.Proc proc(String name, String namespace, String arguments, int function) {
        return new Container.Proc(
                TclUtf8.encode(name), TclUtf8.encode(namespace), TclUtf8.encode(arguments), block(function, 0));
    }

    private Container.Method method(Definition.Method method) {
        return new Container.Method(
                TclUtf8.encode(method.className()),
                Unpacker.METHOD_KINDS.indexOf(method.kind()),
                TclUtf8.encode(method.name()),
                TclUtf8.encode(method.arguments()),
                0,
                block(method.function(), 0));
    }

    private Container.Block block(int index, int nesting) {
        if (stored.get(index) || nesting > DEEPEST_BLOCK) {
            notes.add(new Trailer.BlockNote(index, null));
            return EMPTY;
        }
        stored.set(index);
        FunctionCode function = module.functions().get(index);
        notes.add(new Trailer.BlockNote(
                index,
                new Trailer.Details(
                        function.name(),
                        function.encoding(),
                        function.parameterCount(),
                        function.captureCount(),
                        namesOfAllLocals(function),
                        stripped ? SourceMap.EMPTY : function.sourceMap())));
        return new Container.Block(
                function.code(),
                literals(function.constants(), nesting + 1),
                function.auxData().stream().map(Packer::auxItem).toList(),
                ranges(function.ranges()),
                program.function(index).maxStack(),
                0,
                function.localCount());
    }

    private static List<String> namesOfAllLocals(FunctionCode function) {
        List<String> names = new ArrayList<>(function.localNames());
        names.addAll(Collections.nCopies(function.localCount() - names.size(), ""));
        return names;
    }

    private List<Literal> literals(List<Constant> constants, int nesting) {
        List<Literal> literals = new ArrayList<>(constants.size());
        for (Constant constant : constants) {
            literals.add(literal(constant, nesting));
        }
        return literals;
    }

    private Literal literal(Constant constant, int nesting) {
        if (constant instanceof Constant.Real real) {
            return new Literal.Scalar(Literal.DOUBLE, Double.doubleToRawLongBits(real.value()));
        } else if (constant instanceof Constant.Int integer) {
            return new Literal.Scalar(integer.value() < 0 ? Literal.WIDEINT : Literal.WIDEUINT, integer.value());
        } else if (constant instanceof Constant.Text text) {
            return new Literal.Run(Literal.STRING, TclUtf8.encode(text.value()));
        } else if (constant instanceof Constant.Bool bool) {
            return new Literal.Scalar(Literal.BOOLEAN, bool.value() ? 1 : 0);
        } else if (constant instanceof Constant.Binary binary) {
            return new Literal.Run(Literal.BYTEARR, binary.value());
        } else if (constant instanceof Constant.BigInt big) {
            return bignum(big.value());
        } else if (constant instanceof Constant.Sequence list) {
            return new Literal.Group(Literal.LIST, literals(list.items(), nesting + 1));
        } else if (constant instanceof Constant.Dictionary dictionary) {
            return new Literal.Group(Literal.DICT, literals(dictionary.keysAndValues(), nesting + 1));
        } else if (constant instanceof Constant.Chunk chunk) {
            return new Literal.Body(
                    Literal.BYTECODE, TclUtf8.encode(chunk.namespace()), List.of(), block(chunk.function(), nesting));
        }
        Constant.Lambda lambda = (Constant.Lambda) constant;
        List<Literal.Argument> arguments = new ArrayList<>();
        for (Constant.Parameter parameter : lambda.parameters()) {
            Literal fallback = parameter.fallback() == null ? null : literal(parameter.fallback(), nesting + 1);
            arguments.add(new Literal.Argument(TclUtf8.encode(parameter.name()), fallback == null ? 0 : 1, fallback));
        }
        return new Literal.Body(
                Literal.LAMBDA, TclUtf8.encode(lambda.namespace()), arguments, block(lambda.function(), nesting));
    }

    private static Literal bignum(BigInteger value) {
        byte[] highestFirst = value.abs().toByteArray();
        byte[] magnitude = new byte[(value.abs().bitLength() + Byte.SIZE - 1) / Byte.SIZE];
        for (int i = 0; i < magnitude.length; i++) {
            magnitude[i] = highestFirst[highestFirst.length - 1 - i];
        }
        return new Literal.Bignum(
                value.signum() < 0 ? Literal.Bignum.NEGATIVE : value.signum(), Bytes.copyOf(magnitude));
    }

    private static AuxItem auxItem(AuxData data) {
        if (data instanceof AuxData.IntegerTable table) {
            return new AuxItem.NumberJumps(table.targets().entrySet().stream()
                    .map(entry -> new AuxItem.Jump<>(entry.getKey(), entry.getValue()))
                    .toList());
        } else if (data instanceof AuxData.StringTable table) {
            return new AuxItem.StringJumps(table.targets().entrySet().stream()
                    .map(entry -> new AuxItem.Jump<>(TclUtf8.encode(entry.getKey()), entry.getValue()))
                    .sorted(Comparator.comparing(AuxItem.Jump::key))
                    .toList());
        } else if (data instanceof AuxData.Slots list) {
            return new AuxItem.DictUpdate(list.slots());
        }
        return new AuxItem.Foreach(AuxItem.NEW_FOREACH, 0, 0, ((AuxData.SlotGroups) data).groups());
    }

    private static List<Container.Range> ranges(List<ExceptionRange> ranges) {
        Container.Range[] packed = new Container.Range[ranges.size()];
        Deque<Integer> openEnds = new ArrayDeque<>();
        IntStream.range(0, packed.length)
                .boxed()
                .sorted(Comparator.comparing(ranges::get, RangeOrder.OUTER_FIRST))
                .forEachOrdered(index -> {
                    ExceptionRange range = ranges.get(index);
                    while (!openEnds.isEmpty() && openEnds.element() <= range.start()) {
                        openEnds.pop();
                    }
                    packed[index] = range(range, openEnds.size());
                    openEnds.push(range.end());
                });
        return List.of(packed);
    }

    private static Container.Range range(ExceptionRange range, int nesting) {
        boolean catches = range.kind() == ExceptionRange.Kind.CATCH;
        return new Container.Range(
                catches ? Container.Range.CATCH : Container.Range.LOOP,
                nesting,
                range.start(),
                range.end() - range.start(),
                range.continueTarget(),
                catches ? ExceptionRange.NONE : range.handler(),
                catches ? range.handler() : ExceptionRange.NONE);
    }
}
