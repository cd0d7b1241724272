package dev.bobbin.vm.internal.container;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import org.jspecify.annotations.Nullable;

/** Writes the TBCX layout. */
public final class ContainerWriter extends BlockWalk<IOException> {
    private final FieldOutput out;
    private final Container.@Nullable Block sought;
    private long soughtOffset;

    private ContainerWriter(OutputStream stream, Container.@Nullable Block sought) {
        this.out = new FieldOutput(stream);
        this.sought = sought;
    }

    /** Writes a whole file, without flushing or closing {@code stream}. */
    public static void write(Container file, OutputStream stream) throws IOException {
        new ContainerWriter(stream, null).sections(file);
    }

    /** Where the code of one of the file's blocks starts. Only errors ask, so the model holds no offsets. */
    static long codeOffset(Container file, Container.Block block) {
        ContainerWriter writer = new ContainerWriter(OutputStream.nullOutputStream(), block);
        try {
            writer.sections(file);
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return writer.soughtOffset;
    }

    private void sections(Container file) throws IOException {
        Container.Header header = file.header();
        out.u32(Container.MAGIC).u32(header.format()).u32(header.version()).u64(header.codeLength());
        out.u32(header.commands()).u32(header.ranges()).u32(header.literals()).u32(header.auxItems());
        out.u32(header.locals()).u32(header.maxStack());
        block(file.top());
        out.list(file.procs(), proc -> {
            out.string(proc.name()).string(proc.namespace()).string(proc.arguments());
            block(proc.body());
        });
        out.list(file.classes(), type -> out.string(type.name()).list(type.superclasses(), out::string));
        out.list(file.methods(), method -> {
            out.string(method.className())
                    .u8(method.kind())
                    .string(method.name())
                    .string(method.arguments());
            out.u32(method.bodyTextLength());
            block(method.body());
        });
        if (file.trailer() != null) {
            TrailerFormat.write(file.trailer(), out);
        }
        out.drain();
    }

    @Override
    @SuppressWarnings("ReferenceEquality") // Equal blocks may stand in several places.
    void beforeLiterals(Container.Block block) throws IOException {
        if (block == sought) {
            soughtOffset = out.offset() + Integer.BYTES;
        }
        out.bytes(block.code(), Container.MAX_CODE_BYTES, "code too large");
        out.count(block.literals().size(), Container.MAX_ITEMS, "too many literals");
    }

    @Override
    void afterLiterals(Container.Block block) throws IOException {
        out.list(block.auxItems(), this::auxItem).list(block.ranges(), range -> {
            out.u32(range.type()).u32(range.nesting()).u32(range.start()).u32(range.length());
            out.u32(range.continueTarget()).u32(range.breakTarget()).u32(range.catchTarget());
        });
        out.u32(block.maxStack()).u32(block.reserved()).u32(block.locals());
    }

    @Override
    void argument(Literal.Argument argument) throws IOException {
        out.string(argument.name()).u8(argument.hasDefault());
    }

    @Override
    void head(Literal literal) throws IOException {
        out.u32(literal.tag());
        if (literal instanceof Literal.Scalar scalar) {
            if (scalar.tag() == Literal.BOOLEAN) {
                out.u8((int) scalar.bits());
            } else {
                out.u64(scalar.bits());
            }
        } else if (literal instanceof Literal.Run run) {
            int most = run.tag() == Literal.STRING ? Container.MAX_STRING_BYTES : Container.MAX_CODE_BYTES;
            out.bytes(run.bytes(), most, "string too large");
        } else if (literal instanceof Literal.Group group) {
            int entries = group.items().size() / (group.tag() == Literal.DICT ? 2 : 1);
            out.count(entries, Container.MAX_ITEMS, "too many items");
        } else if (literal instanceof Literal.Bignum number) {
            out.u8(number.sign()).bytes(number.magnitude(), Container.MAX_BIGNUM_BYTES, "bignum too large");
        } else if (literal instanceof Literal.Body body) {
            out.string(body.namespace());
            if (body.tag() == Literal.LAMBDA) {
                out.count(body.arguments().size(), Container.MAX_ITEMS, "too many arguments");
            }
        }
    }

    private void auxItem(AuxItem item) throws IOException {
        if (item instanceof AuxItem.StringJumps table) {
            out.u32(AuxItem.STRING_JUMPS)
                    .list(table.jumps(), jump -> out.string(jump.key()).u32(jump.offset()));
        } else if (item instanceof AuxItem.NumberJumps table) {
            out.u32(AuxItem.NUMBER_JUMPS)
                    .list(table.jumps(), jump -> out.u64(jump.key()).u32(jump.offset()));
        } else if (item instanceof AuxItem.DictUpdate update) {
            out.u32(AuxItem.DICT_UPDATE).list(update.slots(), out::u32);
        } else if (item instanceof AuxItem.Foreach loop) {
            out.u32(loop.tag()).u32(loop.lists().size()).u32(loop.loopCounter()).u32(loop.firstValue());
            out.list(loop.lists(), slots -> out.list(slots, out::u32));
        }
    }
}
