package dev.bobbin.template.runtime;

import dev.bobbin.template.codegen.Instructions;
import dev.bobbin.vm.dialect.Machine;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * As much of a {@link Run} as lies on one line. It may dedent, write a text, end the line, indent, and push a string
 * for the next instruction, in that order. Sites are shared between threads, so it is immutable.
 */
final class Piece {
    final boolean dedents;

    /** The blanks that indent the text alone, or null. */
    final @Nullable String blanks;

    final @Nullable String text;

    /** The blanks and then the text, if that is a part of one line and not empty, and so can be copied unread. */
    final char @Nullable [] characters;

    /** Where the text starts in those. */
    final int start;

    final boolean endsLine;
    final @Nullable String indentation;
    final @Nullable String pushed;

    /** The opcode of its last instruction. */
    final int last;

    final @Nullable Piece next;

    /** Whether this and all after it push nothing, and have only text that can be copied. */
    final boolean isPlain;

    private Piece(Reader in) {
        dedents = in.accept(Instructions.DEDENT);
        boolean isIndented =
                in.accept(Instructions.INDENT, Instructions.LOAD_STR, Instructions.WRITE, Instructions.DEDENT);
        blanks = isIndented ? in.string() : null;
        text = isIndented || in.accept(Instructions.LOAD_STR, Instructions.WRITE) ? in.string() : null;
        characters = text != null && !text.isEmpty() && isOneLine(text)
                ? (blanks == null ? text : blanks + text).toCharArray()
                : null;
        start = blanks == null ? 0 : blanks.length();
        endsLine = in.accept(Instructions.NEWLINE);
        indentation = !in.sees(Instructions.INDENT, Instructions.LOAD_STR, Instructions.WRITE, Instructions.DEDENT)
                        && in.accept(Instructions.INDENT)
                ? in.string()
                : null;
        pushed = in.part == in.parts.length - 1 && in.accept(Instructions.LOAD_STR) ? in.string() : null;
        last = in.parts[in.part - 1];
        next = in.part < in.parts.length ? new Piece(in) : null;
        isPlain = (text == null || characters != null) && pushed == null && (next == null || next.isPlain);
    }

    /** The pieces of some opcodes, whose strings are the running instruction's operands from one on. */
    static Piece of(int[] parts, int firstOperand, Machine machine) {
        return new Piece(new Reader(parts, firstOperand, machine));
    }

    static boolean isOneLine(String text) {
        return text.indexOf('\n') < 0 && text.indexOf('\r') < 0;
    }

    private static final class Reader {
        final int[] parts;
        final Machine machine;
        int part;
        int operand;

        Reader(int[] parts, int operand, Machine machine) {
            this.parts = parts;
            this.operand = operand;
            this.machine = machine;
        }

        boolean sees(int... opcodes) {
            return Arrays.equals(
                    parts, part, Math.min(part + opcodes.length, parts.length), opcodes, 0, opcodes.length);
        }

        boolean accept(int... opcodes) {
            boolean found = sees(opcodes);
            part += found ? opcodes.length : 0;
            return found;
        }

        String string() {
            return (String) machine.constant(operand++);
        }
    }
}
