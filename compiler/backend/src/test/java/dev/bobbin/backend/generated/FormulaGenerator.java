package dev.bobbin.backend.generated;

import dev.bobbin.vm.code.Opcode;
import java.util.List;
import java.util.SplittableRandom;

/** Writes straight-line arithmetic on doubles, which the VM runs by a short cut of its own. */
final class FormulaGenerator {
    private static final int LOCALS = 3;
    private static final List<Opcode> OPERATORS = List.of(
            Opcode.ADD, Opcode.ADD, Opcode.SUB, Opcode.SUB, Opcode.MUL, Opcode.MUL, Opcode.DIV, Opcode.REM, Opcode.POW);

    private FormulaGenerator() {}

    static Routine function(SplittableRandom random) {
        Routine code = new Routine("formula", 0, LOCALS, 0);
        for (int slot = 0; slot < LOCALS; slot++) {
            code.emit(Opcode.PUSH, random.nextInt(-10, 50) / 10.0);
            code.emit(Opcode.STORE, slot);
        }
        expression(random, code, 3);
        return code;
    }

    private static void expression(SplittableRandom random, Routine code, int depth) {
        int form = depth == 0 ? random.nextInt(3) : random.nextInt(16);
        if (form == 0) {
            code.emit(Opcode.PUSH, random.nextInt(-2, 8) / 2.0);
            return;
        } else if (form < 3) {
            code.emit(Opcode.LOAD, random.nextInt(LOCALS));
            return;
        }
        expression(random, code, depth - 1);
        switch (form) {
            case 3 -> code.emit(Opcode.NEG);
            case 4 -> code.emit(Opcode.CALL_HOST, random.nextBoolean() ? "sqrt" : "floor");
            case 5 -> {
                code.emit(Opcode.DUP);
                code.emit(Opcode.STORE, random.nextInt(LOCALS));
            }
            case 6 -> {
                expression(random, code, depth - 1);
                code.emit(Opcode.CALL_HOST, "min");
            }
            default -> {
                expression(random, code, depth - 1);
                if (form == 7) {
                    code.emit(Opcode.SWAP);
                }
                code.emit(OPERATORS.get(random.nextInt(OPERATORS.size())));
            }
        }
    }
}
