package dev.bobbin.template.runtime;

import dev.bobbin.template.codegen.Instructions;
import dev.bobbin.template.misc.Misc;
import dev.bobbin.vm.dialect.Machine;
import java.io.IOException;

/** Writes a template's own text, indentation and newlines. */
final class Layout {
    private Layout() {}

    /**
     * Carries out the {@link Run} that ends the running instruction, if it has one.
     *
     * @param written characters that the instruction has written and not yet accounted for
     * @param before the opcode of what ran last
     */
    static void follow(Activation running, int written, int before, Machine machine) {
        Piece first = Run.layoutOf(machine);
        if (first != null && first.isPlain && running.out instanceof TextWriter out && !running.hasRenderers) {
            copy(running, out, first, written, before, machine);
            return;
        }
        running.written += written;
        running.render.lineHasText |= written > 0;
        running.render.wrote(written, machine);
        int previous = before;
        for (Piece piece = first; piece != null; piece = piece.next) {
            write(running, piece, previous, machine);
            previous = piece.last;
            running.previous = previous;
        }
    }

    /** The usual case, in which nothing but a limit can fail, so that the accounts are made once. */
    private static void copy(
            Activation running, TextWriter out, Piece first, int written, int before, Machine machine) {
        long count = written;
        int newlines = 0;
        boolean hasText = written > 0 || running.render.lineHasText;
        int previous = before;
        for (Piece piece = first; piece != null; piece = piece.next) {
            if (piece.dedents) {
                out.popIndentation();
            }
            if (piece.characters != null) {
                count += out.write(piece.characters, piece);
                hasText = true;
            }
            if (piece.endsLine) {
                newlines += hasText || (!piece.dedents && isKept(running, previous)) ? out.writeNewline() : 0;
                hasText = false;
            }
            if (piece.indentation != null) {
                out.pushIndentation(piece.indentation);
            }
            previous = piece.last;
        }
        running.previous = previous;
        running.written += count;
        running.render.lineHasText = hasText;
        running.render.wrote(count + newlines, machine);
    }

    private static void write(Activation running, Piece piece, int previous, Machine machine) {
        if (piece.dedents) {
            running.out.popIndentation();
        }
        if (piece.text != null && piece.blanks != null) {
            running.out.pushIndentation(piece.blanks);
            running.emission.writeLiteral(piece.text, machine);
            running.out.popIndentation();
        } else if (piece.text != null) {
            running.emission.writeLiteral(piece.text, machine);
        }
        if (piece.endsLine) {
            newline(running, piece.dedents || piece.text != null ? Instructions.WRITE : previous, machine);
        }
        if (piece.indentation != null) {
            running.out.pushIndentation(piece.indentation);
        }
        if (piece.pushed != null) {
            machine.stack().pushReference(piece.pushed);
        }
    }

    /** Ends the line, unless its expressions wrote nothing. */
    static void newline(Activation running, int previous, Machine machine) {
        Render render = running.render;
        if (render.lineHasText || isKept(running, previous)) {
            try {
                render.wrote(running.out.write(Misc.newline), machine);
            } catch (IOException e) {
                render.errors.cannotWrite(e, null, machine);
            }
        }
        render.lineHasText = false;
    }

    /** Whether a line with nothing on it is so in the source too. */
    private static boolean isKept(Activation running, int previous) {
        return previous == Instructions.NEWLINE
                || previous == Instructions.INDENT
                || (previous == Activation.NOTHING
                        && !running.self.impl.isAnonSubtemplate
                        && !running.self.impl.isRegion);
    }
}
