package dev.bobbin.vm.internal.container;

import dev.bobbin.vm.ErrorCode;
import dev.bobbin.vm.Position;
import dev.bobbin.vm.VerifyException;
import dev.bobbin.vm.code.BytecodeModule;
import dev.bobbin.vm.code.Bytes;
import dev.bobbin.vm.code.InstructionCursor;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HexFormat;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Lists a file in the form of {@code tbcx::dumpfile}. The text is linear in the file's size. */
public final class TclDump extends BlockWalk<IOException> {
    private final Container file;
    private final String name;
    private final DumpOutput out;
    private final @Nullable BytecodeModule module;

    /** The number of each block whose literals are being listed, innermost first. */
    private final Deque<Integer> open = new ArrayDeque<>();

    private int blocks;
    private String section = "the top block";

    private TclDump(Container file, String name, @Nullable BytecodeModule module, DumpOutput out) {
        this.module = module;
        this.file = file;
        this.name = name;
        this.out = out;
    }

    /**
     * Lists the file that errors call {@code name}.
     *
     * @param module what a file of Bobbin's holds; null for one of Tcl's
     * @throws VerifyException at an instruction that is unknown or cut, once the lines before it are written
     */
    public static void write(Container file, String name, @Nullable BytecodeModule module, Appendable text)
            throws IOException {
        DumpOutput out = new DumpOutput(text);
        try {
            new TclDump(file, name, module, out).sections();
        } catch (VerifyException badCode) {
            out.drain();
            throw badCode;
        }
        out.drain();
    }

    private void sections() throws IOException {
        header(file.header());
        out.text("top:").endLine();
        block(file.top());
        section = "the procedures";
        out.text("procs=").u32(file.procs().size()).endLine();
        for (Container.Proc proc : file.procs()) {
            out.text(" proc ").quoted(proc.name()).text(" ns=").quoted(proc.namespace());
            out.text(" args=").quoted(proc.arguments()).endLine();
            block(proc.body());
        }
        out.text("classes=").u32(file.classes().size()).endLine();
        for (Container.ClassRecord type : file.classes()) {
            out.text("class ").quoted(type.name());
            out.text(" supers=").u32(type.superclasses().size()).endLine();
        }
        section = "the methods";
        out.text("methods=").u32(file.methods().size()).endLine();
        for (Container.Method method : file.methods()) {
            out.text("method class=").quoted(method.className()).text(" kind=").u32(method.kind());
            out.text(" name=").quoted(method.name());
            out.text(" args=").quoted(method.arguments()).endLine();
            block(method.body());
        }
    }

    private void header(Container.Header header) throws IOException {
        out.text("tbcx: format=").u32(header.format());
        out.text(" tcl=0x").text(HexFormat.of().toHexDigits(header.version()));
        out.text(" codeLenTop=").u64(header.codeLength());
        out.text(" lits=").u32(header.literals()).text(" aux=").u32(header.auxItems());
        out.text(" locals=").u32(header.locals()).text(" maxStack=").u32(header.maxStack());
        out.text(" cmds=").u32(header.commands()).endLine();
    }

    @Override
    void beforeLiterals(Container.Block block) throws IOException {
        open.push(blocks++);
        out.text("  codeLen=").u32(block.code().length()).endLine();
        out.text("  literals=").u32(block.literals().size()).endLine();
    }

    @Override
    void afterLiterals(Container.Block block) throws IOException {
        out.text("  auxData=").u32(block.auxItems().size()).endLine();
        for (int i = 0; i < block.auxItems().size(); i++) {
            out.text("  [aux ").u32(i).text("] ");
            auxItem(block.auxItems().get(i));
        }
        out.text("  code-disassembly:").endLine();
        int number = open.pop();
        TclDisassembler code = new TclDisassembler(block, out);
        if (module == null || file.trailer() == null) {
            code.write((pc, errorCode, reason) -> fault(block, pc, errorCode, reason));
        } else if (block.code().length() > 0) {
            int function = file.trailer().blocks().get(number).function();
            code.write(new InstructionCursor(module, module.functions().get(function)));
        }
        out.text("  exceptions=").u32(block.ranges().size()).endLine();
        for (int i = 0; i < block.ranges().size(); i++) {
            range(i, block.ranges().get(i));
        }
        out.text("  epilogue: maxStack=").u32(block.maxStack());
        out.text(" reserved=").u32(block.reserved());
        out.text(" numLocals=").u32(block.locals()).endLine();
    }

    @Override
    void index(int index) throws IOException {
        out.text("  [").u32(index).text("] ");
    }

    @Override
    void head(Literal literal) throws IOException {
        TclLiteralText.write(literal, out);
        out.endLine();
    }

    @Override
    void argument(Literal.Argument argument) throws IOException {
        out.text("    arg ").quoted(argument.name()).text(argument.fallback() == null ? "\n" : " default=");
    }

    private void auxItem(AuxItem item) throws IOException {
        if (item instanceof AuxItem.StringJumps table) {
            out.text("jumptable(str) entries=").u32(table.jumps().size()).endLine();
            for (AuxItem.Jump<Bytes> jump : table.jumps()) {
                out.text("    key=").quoted(jump.key());
                out.text(" -> ").u32(jump.offset()).endLine();
            }
        } else if (item instanceof AuxItem.NumberJumps table) {
            out.text("jumptable(num) entries=").u32(table.jumps().size()).endLine();
            for (AuxItem.Jump<Long> jump : table.jumps()) {
                out.text("    key=").u64(jump.key());
                out.text(" -> ").u32(jump.offset()).endLine();
            }
        } else if (item instanceof AuxItem.DictUpdate update) {
            out.text("dictUpdate len=").u32(update.slots().size()).text(" indices:");
            slots(update.slots());
        } else if (item instanceof AuxItem.Foreach loop) {
            int lists = loop.lists().size();
            out.text(loop.tag() == AuxItem.NEW_FOREACH ? "newForeach" : "foreach");
            out.text(" numLists=").u32(lists).text(" (dup=").u32(lists);
            out.text(") firstValueTemp=").u32(loop.firstValue());
            out.text(" loopCtTemp=").u32(loop.loopCounter()).endLine();
            for (int i = 0; i < lists; i++) {
                List<Integer> variables = loop.lists().get(i);
                out.text("    list[")
                        .u32(i)
                        .text("] vars=")
                        .u32(variables.size())
                        .text(":");
                slots(variables);
            }
        }
    }

    private void slots(List<Integer> slots) throws IOException {
        for (int slot : slots) {
            out.text(" ").u32(slot);
        }
        out.endLine();
    }

    private void range(int index, Container.Range range) throws IOException {
        long end = Integer.toUnsignedLong(range.start()) + Integer.toUnsignedLong(range.length());
        out.text("    [").u32(index).text("] type=").u32(range.type());
        out.text(" nest=").u32(range.nesting());
        out.text(" code=[").u32(range.start()).text("..").number(end);
        out.text(") break=").u32(range.breakTarget()).text(" continue=").u32(range.continueTarget());
        out.text(" catch=").u32(range.catchTarget()).endLine();
    }

    private VerifyException fault(Container.Block block, int pc, ErrorCode code, String reason) {
        Position position = Position.atByte(name, ContainerWriter.codeOffset(file, block) + pc);
        return new VerifyException(code, reason + " (in " + section + ")", position);
    }
}
