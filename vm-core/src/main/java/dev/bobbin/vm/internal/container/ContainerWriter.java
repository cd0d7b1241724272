package dev.bobbin.vm.internal.container;

import java.io.IOException;
import java.io.OutputStream;

/** Writes the TBCX layout. */
public final class ContainerWriter {
    private final FieldOutput out;

    private ContainerWriter(FieldOutput out) {
        this.out = out;
    }

    /** Writes a whole file, without flushing or closing {@code stream}. */
    public static void write(Container file, OutputStream stream) throws IOException {
        FieldOutput out = new FieldOutput(stream);
        ContainerWriter writer = new ContainerWriter(out);
        Container.Header header = file.header();
        out.u32(Container.MAGIC).u32(header.format()).u32(header.version()).u64(header.codeLength());
        out.u32(header.commands()).u32(header.ranges()).u32(header.literals()).u32(header.auxItems());
        out.u32(header.locals()).u32(header.maxStack());
        writer.block(file.top());
        out.list(file.procs(), proc -> {
            out.string(proc.name()).string(proc.namespace()).string(proc.arguments());
            writer.block(proc.body());
        });
        out.list(file.classes(), type -> out.string(type.name()).list(type.superclasses(), out::string));
        out.list(file.methods(), method -> {
            out.string(method.className())
                    .u8(method.kind())
                    .string(method.name())
                    .string(method.arguments());
            out.u32(method.bodyTextLength());
            writer.block(method.body());
        });
        if (file.trailer() != null) {
            TrailerFormat.write(file.trailer(), out);
        }
        out.drain();
    }

    private void block(Container.Block block) throws IOException {
        out.bytes(block.code(), Container.MAX_CODE_BYTES, "code too large");
        out.list(block.literals(), this::literal).list(block.auxItems(), this::auxItem);
        out.list(block.ranges(), range -> {
            out.u32(range.type()).u32(range.nesting()).u32(range.start()).u32(range.length());
            out.u32(range.continueTarget()).u32(range.breakTarget()).u32(range.catchTarget());
        });
        out.u32(block.maxStack()).u32(block.reserved()).u32(block.locals());
    }

    private void literal(Literal literal) throws IOException {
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
            out.count(
                    group.items().size() / (group.tag() == Literal.DICT ? 2 : 1),
                    Container.MAX_ITEMS,
                    "too many items");
            out.items(group.items(), this::literal);
        } else if (literal instanceof Literal.Bignum number) {
            out.u8(number.sign()).bytes(number.magnitude(), Container.MAX_BIGNUM_BYTES, "bignum too large");
        } else if (literal instanceof Literal.Body body) {
            out.string(body.namespace());
            if (body.tag() == Literal.LAMBDA) {
                out.list(body.arguments(), this::argument);
            }
            block(body.block());
        }
    }

    private void argument(Literal.Argument argument) throws IOException {
        out.string(argument.name()).u8(argument.hasDefault());
        if (argument.fallback() != null) {
            literal(argument.fallback());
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
