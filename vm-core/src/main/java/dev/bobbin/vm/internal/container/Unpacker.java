package dev.bobbin.vm.internal.container;

import dev.bobbin.vm.ErrorCode;
import dev.bobbin.vm.Position;
import dev.bobbin.vm.VerifyException;
import dev.bobbin.vm.code.AuxData;
import dev.bobbin.vm.code.BytecodeModule;
import dev.bobbin.vm.code.Bytes;
import dev.bobbin.vm.code.Constant;
import dev.bobbin.vm.code.Definition;
import dev.bobbin.vm.code.ExceptionRange;
import dev.bobbin.vm.code.FunctionCode;
import dev.bobbin.vm.dialect.Dialect;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Makes a module of one of Bobbin's containers, undoing {@link Packer}. The verifier then checks its code. */
public final class Unpacker extends BlockWalk<RuntimeException> {
    /** In the order of their numbers in a file. */
    static final List<Definition.MethodKind> METHOD_KINDS = List.of(Definition.MethodKind.values());

    private final String fileName;
    private final Trailer trailer;
    private final @Nullable FunctionCode[] functions;
    private final Deque<OpenBlock> open = new ArrayDeque<>();
    private int nextBlock;

    /** {@code inner} has the functions that the blocks in its literals stand for, in order. */
    private record OpenBlock(Trailer.BlockNote note, Deque<Integer> inner) {}

    private Unpacker(String fileName, Trailer trailer) {
        this.fileName = fileName;
        this.trailer = trailer;
        this.functions = new FunctionCode
                [(int) trailer.blocks().stream()
                        .filter(note -> note.details() != null)
                        .count()];
    }

    /** The module in a file. Its dialect is sought among {@code known} and then among the services. */
    public static BytecodeModule unpack(Container file, String fileName, List<Dialect> known) {
        if (file.trailer() == null) {
            throw new VerifyException(
                    ErrorCode.UNSUPPORTED_FORMAT,
                    "this is Tcl's own TBCX (format 9), whose code is for another machine; "
                            + "compile the source with Bobbin",
                    Position.atByte(fileName, Integer.BYTES));
        }
        return new Unpacker(fileName, file.trailer()).module(file, known);
    }

    private BytecodeModule module(Container file, List<Dialect> known) {
        Dialect dialect = dialect(known);
        if (function(file.top()) != 0) {
            throw malformed("the top block is not the first function");
        }
        List<Definition> definitions = new ArrayList<>();
        for (Container.Proc proc : file.procs()) {
            int function = function(proc.body());
            if (proc.namespace().length() > 0) {
                definitions.add(new Definition.Procedure(
                        text(proc.name()), text(proc.namespace()), text(proc.arguments()), function));
            }
        }
        for (Container.ClassRecord type : file.classes()) {
            definitions.add(new Definition.Type(
                    text(type.name()),
                    type.superclasses().stream().map(this::text).toList()));
        }
        for (Container.Method method : file.methods()) {
            if (method.kind() >= METHOD_KINDS.size()) {
                throw malformed("unknown kind of method " + method.kind());
            }
            definitions.add(new Definition.Method(
                    text(method.className()),
                    METHOD_KINDS.get(method.kind()),
                    text(method.name()),
                    text(method.arguments()),
                    function(method.body())));
        }
        if (nextBlock != trailer.blocks().size()) {
            throw malformed("the trailer describes more blocks than there are");
        }
        return new BytecodeModule(
                trailer.sourceName().isEmpty() ? fileName : trailer.sourceName(),
                null,
                trailer.language(),
                file.header().version(),
                dialect,
                trailer.doubleInputs(),
                trailer.imports(),
                Arrays.asList(functions),
                definitions);
    }

    private Dialect dialect(List<Dialect> known) {
        if (trailer.dialects().isEmpty()) {
            throw malformed("the trailer names no dialect");
        }
        Trailer.DialectNote own = trailer.dialects().get(0);
        Dialect found = known.stream()
                .filter(dialect -> dialect.name().equals(own.name()))
                .findFirst()
                .orElseGet(() -> Dialect.find(own.name()));
        if (found == null) {
            String provider = own.artifact().isEmpty() ? "the jar that provides it" : own.artifact();
            throw error(
                    ErrorCode.UNRESOLVED,
                    "this " + trailer.language() + " program needs the dialect '" + own.name() + "'; put " + provider
                            + " on the class path");
        }
        Dialect dialect = found;
        for (Trailer.DialectNote note : trailer.dialects()) {
            if (!note.name().equals(dialect.name())) {
                throw error(
                        ErrorCode.UNRESOLVED, "the dialect '" + own.name() + "' does not extend '" + note.name() + "'");
            }
            if (Integer.compareUnsigned(note.version(), dialect.version()) > 0) {
                throw error(
                        ErrorCode.UNSUPPORTED_FORMAT,
                        "version " + Integer.toUnsignedString(note.version()) + " of the dialect '" + note.name()
                                + "' is newer than the version here, " + dialect.version()
                                + (note.artifact().isEmpty() ? "" : "; upgrade " + note.artifact()));
            }
            dialect = dialect.base();
        }
        return found;
    }

    /** Takes in the functions that a block holds, and gives the index that it stands for. */
    private int function(Container.Block block) {
        int first = nextBlock;
        block(block);
        return trailer.blocks().get(first).function();
    }

    @Override
    void beforeLiterals(Container.Block block) {
        if (nextBlock == trailer.blocks().size()) {
            throw malformed("the trailer describes fewer blocks than there are");
        }
        Trailer.BlockNote note = trailer.blocks().get(nextBlock++);
        Trailer.Details details = note.details();
        int index = note.function();
        if (index < 0
                || index >= functions.length
                || (details == null) != (block.code().length() == 0)) {
            throw malformed("the block does not match its note in the trailer");
        }
        if (!open.isEmpty()) {
            open.element().inner().add(index);
        }
        open.push(new OpenBlock(note, new ArrayDeque<>()));
    }

    @Override
    void afterLiterals(Container.Block block) {
        Trailer.Details details = open.element().note().details();
        int index = open.element().note().function();
        if (details != null) {
            // Each local takes bytes of the file, so a small file cannot claim millions of them.
            if (details.localNames().size() != block.locals()) {
                throw malformed("function " + index + " has " + Integer.toUnsignedString(block.locals())
                        + " locals but " + details.localNames().size() + " names");
            }
            FunctionCode function = new FunctionCode(
                    details.name(),
                    details.encoding(),
                    block.code(),
                    details.parameters(),
                    block.locals(),
                    details.captures(),
                    details.localNames(),
                    constants(block.literals(), 0),
                    block.auxItems().stream().map(this::auxData).toList(),
                    block.ranges().stream().map(this::range).toList(),
                    details.sourceMap());
            if (functions[index] != null) {
                throw malformed("function " + index + " is stored twice");
            }
            functions[index] = function;
        }
        open.pop();
    }

    private List<Constant> constants(List<Literal> literals, int depth) {
        List<Constant> constants = new ArrayList<>(literals.size());
        for (Literal literal : literals) {
            constants.add(constant(literal, depth));
        }
        return constants;
    }

    private Constant constant(Literal literal, int depth) {
        if (depth > Constant.MAX_NESTING) {
            throw error(ErrorCode.TOO_LARGE, "a constant nests more than " + Constant.MAX_NESTING + " deep" + place());
        }
        if (literal instanceof Literal.Scalar scalar) {
            return scalar(scalar.tag(), scalar.bits());
        } else if (literal instanceof Literal.Run run) {
            return run.tag() == Literal.STRING
                    ? new Constant.Text(run.text() != null ? run.text() : text(run.bytes()))
                    : new Constant.Binary(run.bytes());
        } else if (literal instanceof Literal.Group group) {
            List<Constant> items = constants(group.items(), depth + 1);
            return group.tag() == Literal.LIST ? new Constant.Sequence(items) : new Constant.Dictionary(items);
        } else if (literal instanceof Literal.Bignum number) {
            return bignum(number);
        }
        Literal.Body body = (Literal.Body) literal;
        List<Constant.Parameter> parameters = new ArrayList<>();
        for (Literal.Argument argument : body.arguments()) {
            Constant fallback = argument.fallback() == null ? null : constant(argument.fallback(), depth + 1);
            parameters.add(new Constant.Parameter(text(argument.name()), fallback));
        }
        int function = open.element().inner().remove();
        return body.tag() == Literal.LAMBDA
                ? new Constant.Lambda(text(body.namespace()), parameters, function)
                : new Constant.Chunk(text(body.namespace()), function);
    }

    private static Constant scalar(int tag, long bits) {
        if (tag == Literal.DOUBLE) {
            return new Constant.Real(Double.longBitsToDouble(bits));
        } else if (tag == Literal.BOOLEAN) {
            return new Constant.Bool(bits != 0);
        }
        return tag == Literal.WIDEUINT && bits < 0
                ? new Constant.BigInt(new BigInteger(Long.toUnsignedString(bits)))
                : new Constant.Int(bits);
    }

    private Constant bignum(Literal.Bignum number) {
        byte[] highestFirst = new byte[number.magnitude().length()];
        for (int i = 0; i < highestFirst.length; i++) {
            highestFirst[i] = (byte) number.magnitude().at(highestFirst.length - 1 - i);
        }
        BigInteger magnitude = new BigInteger(1, highestFirst);
        if (number.sign() > Literal.Bignum.NEGATIVE
                || (number.sign() == Literal.Bignum.ZERO) != (magnitude.signum() == 0)) {
            throw malformed("the sign of a bignum does not go with its magnitude");
        }
        return new Constant.BigInt(number.sign() == Literal.Bignum.POSITIVE ? magnitude : magnitude.negate());
    }

    private AuxData auxData(AuxItem item) {
        if (item instanceof AuxItem.NumberJumps table) {
            return new AuxData.IntegerTable(targets(table.jumps(), key -> key));
        } else if (item instanceof AuxItem.StringJumps table) {
            return new AuxData.StringTable(targets(table.jumps(), this::text));
        } else if (item instanceof AuxItem.DictUpdate update) {
            return new AuxData.Slots(update.slots());
        }
        return new AuxData.SlotGroups(((AuxItem.Foreach) item).lists());
    }

    private <S, K> SortedMap<K, Integer> targets(List<AuxItem.Jump<S>> jumps, Function<S, K> keyOf) {
        SortedMap<K, Integer> targets = new TreeMap<>();
        for (AuxItem.Jump<S> jump : jumps) {
            if (targets.put(keyOf.apply(jump.key()), jump.offset()) != null) {
                throw malformed("a jump table has one key twice");
            }
        }
        return targets;
    }

    private ExceptionRange range(Container.Range range) {
        boolean catches = range.type() == Container.Range.CATCH;
        if (!catches && range.type() != Container.Range.LOOP) {
            throw malformed("unknown type of exception range " + Integer.toUnsignedString(range.type()));
        }
        return new ExceptionRange(
                catches ? ExceptionRange.Kind.CATCH : ExceptionRange.Kind.LOOP,
                range.start(),
                range.start() + range.length(),
                catches ? range.catchTarget() : range.breakTarget(),
                range.continueTarget());
    }

    private String text(Bytes bytes) {
        String text = TclUtf8.decode(bytes);
        if (text == null) {
            throw malformed("a string is not valid UTF-8");
        }
        return text;
    }

    private VerifyException malformed(String reason) {
        return error(ErrorCode.BAD_FILE, reason + place());
    }

    private String place() {
        return nextBlock == 0 ? "" : " (near block " + (nextBlock - 1) + ")";
    }

    private VerifyException error(ErrorCode code, String reason) {
        return new VerifyException(code, fileName + ": " + reason, null);
    }
}
