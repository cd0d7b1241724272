package dev.bobbin.vm.internal.container;

import dev.bobbin.vm.ErrorCode;
import dev.bobbin.vm.VerifyException;
import dev.bobbin.vm.code.Bytes;
import dev.bobbin.vm.code.InstructionCursor;
import dev.bobbin.vm.code.Operand;
import java.io.IOException;
import java.util.List;

/** Lists the code of one block as Tcl does. Nothing has verified it, so an operand may name what is not there. */
final class TclDisassembler {
    private static final int PC_COLUMNS = 10;
    private static final int NAME_COLUMNS = 18;

    private final Container.Block block;
    private final DumpOutput out;

    /** Makes the error for an instruction that cannot be read. */
    interface Faults {
        VerifyException at(int pc, ErrorCode code, String reason);
    }

    TclDisassembler(Container.Block block, DumpOutput out) {
        this.block = block;
        this.out = out;
    }

    void write(Faults faults) throws IOException {
        Bytes code = block.code();
        boolean hasWarned = false;
        for (int pc = 0; pc < code.length(); ) {
            TclInstruction instruction = TclInstruction.of(code.at(pc));
            if (instruction == null) {
                throw faults.at(pc, ErrorCode.UNKNOWN_OPCODE, "unknown opcode " + code.at(pc) + " at pc=" + pc);
            }
            if (instruction.length() > code.length() - pc) {
                throw faults.at(
                        pc,
                        ErrorCode.TRUNCATED,
                        "the code ends within the operands of " + instruction.name() + " at pc=" + pc);
            }
            if (instruction.isDeprecated() && !hasWarned) {
                out.text("    warning: this block has deprecated instructions").endLine();
                hasWarned = true;
            }
            instruction(instruction, pc);
            pc += instruction.length();
        }
    }

    /** Lists Bobbin's instructions in the same form. */
    void write(InstructionCursor at) throws IOException {
        while (at.next()) {
            List<Operand> kinds = at.operation().operands();
            begin(at.offset(), at.operation().mnemonic(), !kinds.isEmpty());
            for (int i = 0; i < kinds.size(); i++) {
                long value = at.operand(i);
                out.text(" ");
                switch (kinds.get(i)) {
                    case CONSTANT -> literal(value);
                    case DOUBLE -> out.real(Double.longBitsToDouble(value));
                    case LOCAL -> out.text("lvt[").number(value).text("]");
                    case AUX, TABLE -> out.text("aux[").number(value).text("]");
                    case TARGET -> out.text("->+").number(value);
                    default -> out.number(value);
                }
            }
            out.endLine();
        }
    }

    private void begin(int pc, String name, boolean hasMore) throws IOException {
        String place = Integer.toString(pc);
        padding(place, PC_COLUMNS).text(place).text(": ").text(name);
        if (hasMore) {
            padding(name, NAME_COLUMNS);
        }
    }

    private void instruction(TclInstruction instruction, int pc) throws IOException {
        begin(
                pc,
                instruction.name(),
                instruction.isDeprecated() || !instruction.operands().isEmpty());
        int offset = pc + 1;
        for (TclInstruction.Operand operand : instruction.operands()) {
            out.text(" ");
            operand(operand, operand.valueAt(block.code(), offset), pc);
            offset += operand.bytes;
        }
        out.text(instruction.isDeprecated() ? " ; deprecated" : "").endLine();
    }

    private void operand(TclInstruction.Operand operand, long value, int pc) throws IOException {
        switch (operand) {
            case U1, U4, I1, I4 -> out.number(value);
            case LIT1, LIT4 -> literal(value);
            case LVT1, LVT4 -> out.text("lvt[").number(value).text("]");
            case AUX4 -> out.text("aux[").number(value).text("]");
            case JUMP1, JUMP4 -> out.text(pc + value < 0 ? "->" : "->+").number(pc + value);
            case CLASS -> out.text("strClass#").number(value);
            case CLOCK -> out.text("clock#").number(value);
            case UNSET -> out.text("unsetFlags=0x").hexByte((int) value);
            case LREPLACE -> out.text("lreplaceFlags=0x").hexByte((int) value);
        }
    }

    private void literal(long index) throws IOException {
        out.text("lit[").number(index).text("]=");
        if (index >= 0 && index < block.literals().size()) {
            TclLiteralText.preview(block.literals().get((int) index), out);
        } else {
            out.text("<out of range>");
        }
    }

    private DumpOutput padding(String text, int columns) throws IOException {
        return out.text(" ".repeat(Math.max(0, columns - text.length())));
    }
}
