package dev.bobbin.walc.columns;

import dev.bobbin.backend.Spelling;
import dev.bobbin.vm.CompileException;
import dev.bobbin.vm.ErrorCode;
import dev.bobbin.vm.HostFunction;
import dev.bobbin.vm.Hosts;
import dev.bobbin.vm.Position;
import dev.bobbin.vm.Program;
import dev.bobbin.vm.code.BytecodeModule;
import dev.bobbin.vm.code.Bytes;
import dev.bobbin.vm.code.HostImport;
import dev.bobbin.vm.code.InstructionCursor;
import dev.bobbin.vm.code.Opcode;
import dev.bobbin.vm.dialect.Dialect;
import dev.bobbin.walc.columns.Rows.Term;
import dev.bobbin.walc.runtime.DoubleCall;
import dev.bobbin.walc.runtime.Functions;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntPredicate;

/** Reads a formula's verified bytecode, with descriptions of values on the stack in place of values. */
public final class Planner {
    private final BytecodeModule module;
    private final Hosts hosts;
    private final InstructionCursor cursor;
    private final Fuser fuser = new Fuser();
    private final Deque<Value> stack = new ArrayDeque<>();
    private final Map<Integer, Value> variables = new HashMap<>();
    private final Map<String, DoubleCall> calls = new HashMap<>();

    private Planner(Program program) {
        module = program.module();
        hosts = program.hosts();
        cursor = new InstructionCursor(module, module.main());
    }

    /**
     * Plans a program, in time linear in its size.
     *
     * @param isScalar says which input slots have one value for all rows
     * @throws CompileException if the program is not a formula
     */
    public static Plan plan(Program program, IntPredicate isScalar) {
        Planner planner = new Planner(program);
        Value[] inputs = new Value[program.module().main().parameterCount()];
        for (int slot = 0; slot < inputs.length; slot++) {
            inputs[slot] = isScalar.test(slot) ? Scalar.variable() : new Term(new Lane());
            planner.variables.put(slot, inputs[slot]);
        }
        Lane result = planner.fuser.result(planner.readCode());
        return new Plan(program.module(), inputs, planner.fuser.steps(), result);
    }

    /** Where an input is first read, or the start of the code if it never is. */
    public static Position firstLoad(BytecodeModule module, int slot) {
        InstructionCursor cursor = new InstructionCursor(module, module.main());
        while (cursor.next()) {
            if (cursor.operation() == Opcode.LOAD && cursor.operand(0) == slot) {
                return module.positionOf(module.main(), cursor.offset());
            }
        }
        return module.positionOf(module.main(), 0);
    }

    private Value readCode() {
        if (!module.dialect().equals(Dialect.CORE)) {
            throw notAFormula("is in the dialect " + module.dialect());
        }
        if (!module.main().ranges().isEmpty()) {
            throw notAFormula("handles errors");
        }
        while (cursor.next() && cursor.operation() != Opcode.RETURN) {
            fuser.at(cursor.offset());
            read((Opcode) cursor.operation());
        }
        return stack.pop();
    }

    private void read(Opcode opcode) {
        switch (opcode) {
            case PUSH -> stack.push(fuser.constant(Double.longBitsToDouble(cursor.operand(0))));
            case ADD, SUB, MUL, DIV, REM, POW -> {
                Value right = stack.pop();
                stack.push(fuser.binary(opcode, stack.pop(), right));
            }
            case NEG -> stack.push(fuser.negate(stack.pop()));
            case LOAD -> stack.push(variable((int) cursor.operand(0)));
            case STORE -> variables.put((int) cursor.operand(0), fuser.reusable(stack.pop()));
            case DUP -> {
                Value value = fuser.reusable(stack.pop());
                stack.push(value);
                stack.push(value);
            }
            case POP -> stack.pop();
            case CALL_HOST -> stack.push(call(module.imports().get((int) cursor.operand(0))));
            case NOP, TO_DOUBLE -> {}
            default -> throw notAFormula("uses '" + opcode.mnemonic() + "'");
        }
    }

    private Value variable(int slot) {
        Value value = variables.get(slot);
        if (value == null) {
            throw notAFormula("reads " + Spelling.quote(module.main().localName(slot)) + " before it is set");
        }
        return value;
    }

    private Value call(HostImport callee) {
        String name = callee.name();
        HostFunction function = Objects.requireNonNull(hosts.find(name));
        Value[] arguments = new Value[callee.arity()];
        for (int i = arguments.length - 1; i >= 0; i--) {
            arguments[i] = stack.pop();
        }
        DoubleCall call = calls.computeIfAbsent(name, key -> DoubleCall.of(name, function));
        if (Functions.isBuiltIn(name, function)) {
            return fuser.builtIn(name, call, arguments);
        }
        Bytes code = module.main().code();
        if (cursor.nextOffset() == code.length() || code.at(cursor.nextOffset()) != Opcode.TO_DOUBLE.code()) {
            throw notAFormula("calls " + Spelling.quote(name) + " without 'to_double' after it");
        }
        // It may give another result each time, even for the same arguments.
        return fuser.callForEachRow(call, arguments);
    }

    private CompileException notAFormula(String fault) {
        return new CompileException(
                ErrorCode.NO_SUCH_FORM,
                "only a formula can be evaluated over columns, and this program " + fault,
                module.positionOf(module.main(), cursor.offset()));
    }
}
