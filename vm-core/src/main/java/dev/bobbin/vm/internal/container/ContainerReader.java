package dev.bobbin.vm.internal.container;

import dev.bobbin.vm.ErrorCode;
import dev.bobbin.vm.code.Bytes;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads the TBCX layout. It checks the file's form and limits, and nothing of what its code means. */
public final class ContainerReader {
    private static final int WORD = Integer.BYTES;
    private static final int LEAST_LITERAL_BYTES = WORD + 1;
    private static final int LEAST_ARGUMENT_BYTES = WORD + 1;
    private static final int LEAST_BLOCK_BYTES = 7 * WORD;
    private static final int RANGE_BYTES = 7 * WORD;

    private final FieldInput in;
    private final Layouts.Layout layout;
    private final Deque<Holder> holders = new ArrayDeque<>();

    /** A literal that waits for the {@code count} literals within it. */
    private record Holder(int count, List<Literal> items, Rest rest) {}

    /** Reads on once they are there, and gives the literal, or null if it waits again. */
    private interface Rest {
        @Nullable
        Literal read(List<Literal> items) throws IOException;
    }

    ContainerReader(FieldInput in, Layouts.Layout layout) {
        this.in = in;
        this.layout = layout;
    }

    /** Reads a file of Bobbin's or of Tcl's. {@code length} is that of the whole input, or -1 if it is not known. */
    public static Container read(InputStream stream, String name, long length) throws IOException {
        FieldInput in = new FieldInput(stream, name, length);
        Layouts.requireKnown(in);
        in.u32();
        Container.Header header = new Container.Header(
                in.u32(), in.u32(), in.u64(), in.u32(), in.u32(), in.u32(), in.u32(), in.u32(), in.u32());
        return new ContainerReader(in, Layouts.Layout.CURRENT).sections(header);
    }

    Container sections(Container.Header header) throws IOException {
        in.enter("the top block");
        Container.Block top = block();
        in.enter("the procedures");
        List<Container.Proc> procs = in.list(
                3 * WORD + LEAST_BLOCK_BYTES,
                "too many procedures",
                () -> new Container.Proc(in.string(), in.string(), in.string(), block()));
        in.enter("the classes");
        List<Container.ClassRecord> classes = in.list(
                2 * WORD,
                "too many classes",
                () -> new Container.ClassRecord(in.string(), in.list(WORD, "too many superclasses", in::string)));
        in.enter("the methods");
        List<Container.Method> methods = in.list(3 * WORD + LEAST_BLOCK_BYTES, "too many methods", this::method);
        Trailer trailer = header.format() == Container.BOBBIN_FORMAT ? TrailerFormat.read(in) : null;
        return new Container(header, top, procs, classes, methods, trailer);
    }

    private Container.Method method() throws IOException {
        return new Container.Method(
                in.string(),
                in.u8(),
                in.string(),
                in.string(),
                layout == Layouts.Layout.CURRENT ? in.u32() : 0,
                block());
    }

    private Container.Block block() throws IOException {
        return blockAround(code(), literals(literalCount()));
    }

    private Bytes code() throws IOException {
        in.promise(LEAST_BLOCK_BYTES);
        return in.bytes(Container.MAX_CODE_BYTES, "code too large");
    }

    private int literalCount() throws IOException {
        return in.count(LEAST_LITERAL_BYTES, Container.MAX_ITEMS, "too many literals");
    }

    /** Reads the part of a block that follows its literals. */
    private Container.Block blockAround(Bytes code, List<Literal> literals) throws IOException {
        Container.Block block = new Container.Block(
                code,
                literals,
                in.list(2 * WORD, "aux too many", this::auxItem),
                in.list(RANGE_BYTES, "too many exceptions", this::range),
                in.u32(),
                in.u32(),
                in.u32());
        if (layout == Layouts.Layout.LAST) {
            in.items(block.locals(), WORD, in::string);
        }
        return block;
    }

    private Container.Range range() throws IOException {
        return new Container.Range(in.u32(), in.u32(), in.u32(), in.u32(), in.u32(), in.u32(), in.u32());
    }

    /** Reads with a stack of its own: by recursion, the nesting allowed would overflow a small thread's. */
    private List<Literal> literals(int count) throws IOException {
        List<Literal> outermost = new ArrayList<>();
        while (outermost.size() < count) {
            Holder holder = holders.peek();
            Literal literal;
            if (holder == null) {
                literal = literal(count - outermost.size());
            } else if (holder.items().size() < holder.count()) {
                literal = literal(holder.count() - holder.items().size());
            } else {
                literal = holders.pop().rest().read(holder.items());
            }
            if (literal != null) {
                (holders.isEmpty() ? outermost : holders.element().items()).add(literal);
            }
        }
        return outermost;
    }

    /** The first of {@code left} literals in a row; or null if it waits among the holders for those within it. */
    private @Nullable Literal literal(int left) throws IOException {
        long at = in.offset();
        if (holders.size() == Container.MAX_NESTING) {
            throw in.error(ErrorCode.TOO_LARGE, at, "literals nest more than " + Container.MAX_NESTING + " deep");
        }
        in.promise((long) left * LEAST_LITERAL_BYTES);
        int tag = in.u32();
        return switch (tag) {
            case Literal.BIGNUM ->
                new Literal.Bignum(in.u8(), in.bytes(Container.MAX_BIGNUM_BYTES, "bignum too large"));
            case Literal.BOOLEAN -> new Literal.Scalar(tag, in.u8());
            case Literal.DOUBLE, Literal.WIDEINT, Literal.WIDEUINT -> new Literal.Scalar(tag, in.u64());
            case Literal.BYTEARR -> new Literal.Run(tag, in.bytes(Container.MAX_CODE_BYTES, "byte array too large"));
            case Literal.STRING -> in.stringLiteral();
            case Literal.LIST -> group(tag, 1, "too many list elements");
            case Literal.DICT -> group(tag, 2, "too many dictionary entries");
            case Literal.LAMBDA ->
                lambda(
                        in.string(),
                        in.count(LEAST_ARGUMENT_BYTES, Container.MAX_ITEMS, "too many arguments"),
                        new ArrayList<>());
            case Literal.BYTECODE -> body(tag, in.string(), List.of());
            default -> throw in.error(ErrorCode.BAD_FILE, at, "unknown literal tag " + Integer.toUnsignedString(tag));
        };
    }

    private @Nullable Literal group(int tag, int literalsPerEntry, String tooMany) throws IOException {
        int entries = in.count(literalsPerEntry * LEAST_LITERAL_BYTES, Container.MAX_ITEMS, tooMany);
        return await(literalsPerEntry * entries, items -> new Literal.Group(tag, items));
    }

    /** Goes on from the {@code arguments} read so far. */
    private @Nullable Literal lambda(Bytes namespace, int count, List<Literal.Argument> arguments) throws IOException {
        while (arguments.size() < count) {
            in.promise((long) (count - arguments.size()) * LEAST_ARGUMENT_BYTES);
            Bytes name = in.string();
            int hasDefault = in.u8();
            if (hasDefault != 0) {
                return await(1, fallback -> {
                    arguments.add(new Literal.Argument(name, hasDefault, fallback.get(0)));
                    return lambda(namespace, count, arguments);
                });
            }
            arguments.add(new Literal.Argument(name, 0, null));
        }
        return body(Literal.LAMBDA, namespace, arguments);
    }

    private @Nullable Literal body(int tag, Bytes namespace, List<Literal.Argument> arguments) throws IOException {
        Bytes code = code();
        return await(literalCount(), items -> new Literal.Body(tag, namespace, arguments, blockAround(code, items)));
    }

    private @Nullable Literal await(int count, Rest rest) {
        holders.push(new Holder(count, new ArrayList<>(), rest));
        return null;
    }

    private AuxItem auxItem() throws IOException {
        long at = in.offset();
        int tag = in.u32();
        return switch (tag) {
            case AuxItem.STRING_JUMPS ->
                new AuxItem.StringJumps(
                        in.list(2 * WORD, "too many jumps", () -> new AuxItem.Jump<>(in.string(), in.u32())));
            case AuxItem.NUMBER_JUMPS ->
                new AuxItem.NumberJumps(
                        in.list(3 * WORD, "too many jumps", () -> new AuxItem.Jump<>(in.u64(), in.u32())));
            case AuxItem.DICT_UPDATE -> new AuxItem.DictUpdate(slots());
            case AuxItem.NEW_FOREACH, AuxItem.FOREACH -> foreach(tag, at);
            default ->
                throw in.error(ErrorCode.BAD_FILE, at, "unsupported AuxData tag " + Integer.toUnsignedString(tag));
        };
    }

    private AuxItem foreach(int tag, long at) throws IOException {
        int count = in.count(WORD, Container.MAX_ITEMS, "too many lists");
        int loopCounter = in.u32();
        int firstValue = in.u32();
        if (in.u32() != count) {
            throw in.error(ErrorCode.BAD_FILE, at, "foreach aux mismatch: its two counts of lists differ");
        }
        return new AuxItem.Foreach(tag, loopCounter, firstValue, in.items(count, WORD, this::slots));
    }

    private List<Integer> slots() throws IOException {
        return in.list(WORD, "too many slots", in::u32);
    }
}
