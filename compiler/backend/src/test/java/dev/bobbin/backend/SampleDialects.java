package dev.bobbin.backend;

import dev.bobbin.vm.code.Flow;
import dev.bobbin.vm.code.Operand;
import dev.bobbin.vm.code.Operation;
import dev.bobbin.vm.dialect.Dialect;
import java.util.List;

/** Dialects with every kind of operand and clashing mnemonics. They are only assembled, never run. */
final class SampleDialects {
    static final Dialect BASE = new Dialect(
            "base",
            1,
            Dialect.CORE,
            List.of(
                    Operation.of(0x60, "add", 2, 1, Flow.NEXT),
                    Operation.of(0x61, "each", 0, 0, Flow.BRANCH, Operand.AUX, Operand.TARGET),
                    Operation.of(0x62, "mix", 0, 0, Flow.NEXT, Operand.DOUBLE, Operand.CONSTANT, Operand.INTEGER),
                    Operation.of(0x63, "null?", 0, 0, Flow.NEXT, Operand.NUMBER, Operand.LOCAL))) {};

    static final Dialect DERIVED = new Dialect(
            "top-level",
            1,
            BASE,
            List.of(Operation.of(0x70, "add", 2, 1, Flow.NEXT), Operation.counted(0x71, "each", 0, 2, 1))) {};

    private SampleDialects() {}
}
