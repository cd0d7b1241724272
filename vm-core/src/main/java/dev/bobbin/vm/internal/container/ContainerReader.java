package dev.bobbin.vm.internal.container;

import dev.bobbin.vm.ErrorCode;
import dev.bobbin.vm.code.Bytes;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;

/** Reads the TBCX layout. It checks the file's form and limits, and nothing of what its code means. */
public final class ContainerReader {
    private static final int WORD = Integer.BYTES;
    private static final int LEAST_LITERAL_BYTES = WORD + 1;
    private static final int LEAST_BLOCK_BYTES = 7 * WORD;
    private static final int RANGE_BYTES = 7 * WORD;

    private final FieldInput in;
    private final Layouts.Layout layout;
    private int nesting;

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
        in.promise(LEAST_BLOCK_BYTES);
        Container.Block block = new Container.Block(
                in.bytes(Container.MAX_CODE_BYTES, "code too large"),
                in.list(LEAST_LITERAL_BYTES, "too many literals", this::literal),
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

    private Literal literal() throws IOException {
        long at = in.offset();
        if (++nesting > Container.MAX_NESTING) {
            throw in.error(ErrorCode.TOO_LARGE, at, "literals nest more than " + Container.MAX_NESTING + " deep");
        }
        int tag = in.u32();
        Literal literal = switch (tag) {
            case Literal.BIGNUM ->
                new Literal.Bignum(in.u8(), in.bytes(Container.MAX_BIGNUM_BYTES, "bignum too large"));
            case Literal.BOOLEAN -> new Literal.Scalar(tag, in.u8());
            case Literal.DOUBLE, Literal.WIDEINT, Literal.WIDEUINT -> new Literal.Scalar(tag, in.u64());
            case Literal.BYTEARR -> new Literal.Run(tag, in.bytes(Container.MAX_CODE_BYTES, "byte array too large"));
            case Literal.STRING -> new Literal.Run(tag, in.string());
            case Literal.LIST ->
                new Literal.Group(tag, in.list(LEAST_LITERAL_BYTES, "too many list elements", this::literal));
            case Literal.DICT -> {
                int pairs = in.count(2 * LEAST_LITERAL_BYTES, Container.MAX_ITEMS, "too many dictionary entries");
                yield new Literal.Group(tag, in.items(2 * pairs, LEAST_LITERAL_BYTES, this::literal));
            }
            case Literal.LAMBDA ->
                new Literal.Body(tag, in.string(), in.list(WORD + 1, "too many arguments", this::argument), block());
            case Literal.BYTECODE -> new Literal.Body(tag, in.string(), List.of(), block());
            default -> throw in.error(ErrorCode.BAD_FILE, at, "unknown literal tag " + Integer.toUnsignedString(tag));
        };
        nesting--;
        return literal;
    }

    private Literal.Argument argument() throws IOException {
        Bytes name = in.string();
        int hasDefault = in.u8();
        return new Literal.Argument(name, hasDefault, hasDefault == 0 ? null : literal());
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
