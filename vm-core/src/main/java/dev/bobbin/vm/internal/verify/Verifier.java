package dev.bobbin.vm.internal.verify;

import dev.bobbin.vm.ErrorCode;
import dev.bobbin.vm.code.AuxData;
import dev.bobbin.vm.code.BytecodeModule;
import dev.bobbin.vm.code.Constant;
import dev.bobbin.vm.code.Definition;
import dev.bobbin.vm.code.FunctionCode;
import dev.bobbin.vm.code.InstructionCursor;
import dev.bobbin.vm.code.Operand;
import java.util.List;
import java.util.Objects;

/**
 * Checks that every count, table and operand of a module is in range, and then hands each function to the flow check.
 */
public final class Verifier {
    private final Subject subject;
    private final BytecodeModule module;
    private final FunctionCode function;
    private final Layout layout;

    private Verifier(Subject subject) {
        this.subject = subject;
        this.module = subject.module();
        this.function = subject.function();
        this.layout = new Layout(subject.cursor(), function.code().length());
    }

    /** Checks what the functions of a module rely on in each other. This comes before {@link #verify}. */
    public static void verifyDeclarations(BytecodeModule module) {
        for (FunctionCode function : module.functions()) {
            if (function.parameterCount() < 0
                    || function.localCount()
                            < Math.max(
                                    function.parameterCount(),
                                    function.localNames().size())
                    || function.localCount() > FunctionCode.MAX_SLOTS
                    || function.captureCount() < 0
                    || function.captureCount() > FunctionCode.MAX_SLOTS) {
                throw module.errorAt(
                        function,
                        0,
                        ErrorCode.BAD_OPERAND,
                        "the counts of parameters, locals and captures are not valid");
            }
        }
        for (Definition definition : module.definitions()) {
            if (definition instanceof Definition.Procedure procedure) {
                checkFunction(module, procedure.function());
            } else if (definition instanceof Definition.Method method) {
                checkFunction(module, method.function());
            }
        }
        if (module.main().captureCount() != 0) {
            throw module.errorAt(module.main(), 0, ErrorCode.BAD_OPERAND, "the first function cannot capture");
        }
    }

    /** Verifies one function, and gives what was learnt about it. */
    public static FlowFacts verify(BytecodeModule module, FunctionCode function) {
        Verifier verifier = new Verifier(new Subject(module, function));
        for (Constant constant : function.constants()) {
            verifier.checkConstant(constant, 0);
        }
        for (int table = 0; table < function.auxData().size(); table++) {
            verifier.checkAuxData(table);
        }
        InstructionCursor cursor = verifier.subject.cursor();
        while (cursor.next()) {
            List<Operand> kinds = cursor.operation().operands();
            for (int i = 0; i < kinds.size(); i++) {
                verifier.checkOperand(cursor, kinds.get(i), cursor.operand(i));
            }
        }
        return new FlowFacts(verifier.subject, verifier.layout, RangeTree.of(verifier.subject, verifier.layout));
    }

    private void checkConstant(Constant constant, int depth) {
        List<Constant> parts;
        if (constant instanceof Constant.Sequence list) {
            parts = list.items();
        } else if (constant instanceof Constant.Dictionary dictionary) {
            parts = dictionary.keysAndValues();
        } else if (constant instanceof Constant.Lambda lambda) {
            checkFunction(module, lambda.function());
            parts = lambda.parameters().stream()
                    .map(Constant.Parameter::fallback)
                    .filter(Objects::nonNull)
                    .toList();
        } else {
            if (constant instanceof Constant.Chunk chunk) {
                checkFunction(module, chunk.function());
            }
            return;
        }
        if (depth == Constant.MAX_NESTING) {
            throw subject.error(ErrorCode.TOO_LARGE, 0, "a constant nests more than " + Constant.MAX_NESTING + " deep");
        }
        for (Constant part : parts) {
            checkConstant(part, depth + 1);
        }
    }

    private static void checkFunction(BytecodeModule module, int index) {
        if (index < 0 || index >= module.functions().size()) {
            throw module.errorAt(
                    module.main(),
                    0,
                    ErrorCode.BAD_OPERAND,
                    "a constant or definition names function " + index + ", which is not there");
        }
    }

    private void checkAuxData(int table) {
        AuxData data = function.auxData().get(table);
        for (int target : Subject.targetsOf(data)) {
            if (layout.indexAt(target) < 0) {
                throw subject.error(ErrorCode.BAD_TARGET, firstUseOf(table), "a jump table " + missedTarget(target));
            }
        }
        if (data instanceof AuxData.Slots list) {
            checkSlots(table, list.slots());
        } else if (data instanceof AuxData.SlotGroups lists) {
            lists.groups().forEach(slots -> checkSlots(table, slots));
        }
    }

    private void checkSlots(int table, List<Integer> slots) {
        for (int slot : slots) {
            if (slot < 0 || slot >= function.localCount()) {
                throw subject.error(
                        ErrorCode.BAD_OPERAND,
                        firstUseOf(table),
                        "a table names local " + slot + ", which is not there");
            }
        }
    }

    /** Where to report a fault in a table: at the first instruction that names it, or else at the start. */
    private int firstUseOf(int table) {
        for (InstructionCursor at = subject.cursor(); at.next(); ) {
            List<Operand> kinds = at.operation().operands();
            for (int i = 0; i < kinds.size(); i++) {
                if ((kinds.get(i) == Operand.TABLE || kinds.get(i) == Operand.AUX) && at.operand(i) == table) {
                    return at.offset();
                }
            }
        }
        return 0;
    }

    private void checkOperand(InstructionCursor at, Operand kind, long value) {
        switch (kind) {
            case DOUBLE, INTEGER -> {}
            case CONSTANT -> checkIndex(at, value, function.constants().size(), "constant");
            case LOCAL -> checkIndex(at, value, function.localCount(), "local");
            case CAPTURE -> checkIndex(at, value, function.captureCount(), "capture");
            case COUNT -> checkIndex(at, value, FunctionCode.MAX_SLOTS + 1L, "count");
            case NUMBER -> checkIndex(at, value, Integer.MAX_VALUE + 1L, "number");
            case FUNCTION -> checkIndex(at, value, module.functions().size(), "function");
            case AUX -> checkIndex(at, value, function.auxData().size(), "table");
            case HOST -> {
                checkIndex(at, value, module.imports().size(), "host function");
                checkIndex(at, module.imports().get((int) value).arity(), FunctionCode.MAX_SLOTS + 1L, "arity");
            }
            case TARGET -> {
                if (layout.indexAt(value) < 0) {
                    throw at.error(ErrorCode.BAD_TARGET, at.operation().mnemonic() + " " + missedTarget(value));
                }
            }
            case CALLEE -> {
                checkIndex(at, value, module.functions().size(), "function");
                FunctionCode callee = module.functions().get((int) value);
                if (callee.captureCount() > 0) {
                    throw at.error(ErrorCode.BAD_OPERAND, callee.name() + " captures values, so call it as a closure");
                }
            }
            case TABLE -> {
                checkIndex(at, value, function.auxData().size(), "table");
                AuxData data = function.auxData().get((int) value);
                if (!(data instanceof AuxData.IntegerTable || data instanceof AuxData.StringTable)) {
                    throw at.error(ErrorCode.BAD_OPERAND, "table " + value + " is not a jump table");
                }
            }
        }
    }

    private String missedTarget(long target) {
        boolean inside = target >= 0 && target < function.code().length();
        return "goes to byte " + Long.toUnsignedString(target)
                + (inside ? ", which is inside an operand" : ", which is outside the code");
    }

    private static void checkIndex(InstructionCursor at, long value, long limit, String what) {
        if (value < 0 || value >= limit) {
            throw at.error(
                    ErrorCode.BAD_OPERAND,
                    at.operation().mnemonic() + ": " + what + " " + Long.toUnsignedString(value)
                            + " is out of range; it must be below " + limit);
        }
    }
}
