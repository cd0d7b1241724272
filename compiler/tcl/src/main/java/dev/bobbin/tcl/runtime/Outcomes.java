package dev.bobbin.tcl.runtime;

import dev.bobbin.tcl.codegen.Instructions;
import dev.bobbin.tcl.value.Completion;
import dev.bobbin.tcl.value.TclDict;
import dev.bobbin.tcl.value.TclError;
import dev.bobbin.tcl.value.TclList;
import dev.bobbin.tcl.value.Value;
import dev.bobbin.vm.code.AuxData;
import dev.bobbin.vm.code.FunctionCode;
import dev.bobbin.vm.dialect.Machine;
import dev.bobbin.vm.dialect.ValueKind;
import dev.bobbin.vm.dialect.ValueStack;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The handlers of the instructions that look at how a script ended. */
final class Outcomes {
    private Outcomes() {}

    static void execute(int opcode, Machine machine, Interp in) {
        ValueStack stack = machine.stack();
        switch (opcode) {
            case Instructions.OUTCOME -> {
                Completion completion = at(stack, 0);
                Value result = popResult(stack);
                long part = machine.operand(0);
                Stacks.push(
                        stack,
                        part == 0
                                ? Value.of(codeOf(completion))
                                : part == 1 ? result : optionsOf(completion, result, in));
            }
            case Instructions.OUTCOME_MATCHES -> {
                Completion completion = at(stack, 1);
                boolean matches = codeOf(completion) == stack.longAt(0)
                        && (completion == null
                                || startsWith(completion.errorCode().asList(), ((Value) machine.constant(0)).asList()));
                stack.drop(2);
                stack.pushLong(matches ? 1 : 0);
            }
            case Instructions.OUTCOME_DURING -> during(machine.operand(0) == 1, stack);
            case Instructions.OUTCOME_RESUME -> rethrow(at(stack, 0), machine, in);
            case Instructions.SUBST_PIECE -> substitute(machine, in);
            case Instructions.DICT_OPEN -> {
                TclDict dictionary = in.getVar(machine.constant(0).toString()).asDict();
                Updates.openEntries(in, dictionary, Stacks.at(stack, 0).asList(), namesIn(machine));
            }
            case Instructions.DICT_CLOSE -> {
                Updates.closeEntries(
                        in,
                        machine.constant(0).toString(),
                        new Value[0],
                        Stacks.at(stack, 1).asList(),
                        namesIn(machine));
                Object outcome = stack.pop();
                stack.drop(1);
                stack.push(outcome);
            }
            default -> throw new TclError("this instruction is not valid Tcl code");
        }
    }

    private static Value optionsOf(@Nullable Completion completion, Value result, Interp in) {
        return completion == null ? ReturnedOptions.take(in, result) : Completions.optionsOf(completion);
    }

    private static void during(boolean isFinally, ValueStack stack) {
        Completion later = at(stack, 0);
        if (later != null && later.isError()) {
            later.options = later.options.with("-during", Completions.optionsOf(at(stack, 1)));
        }
        Object outcome = stack.pop();
        if (later != null || !isFinally) {
            stack.drop(1);
            stack.push(outcome);
        }
    }

    private static void substitute(Machine machine, Interp in) {
        ValueStack stack = machine.stack();
        Completion completion = at(stack, 0);
        int code = codeOf(completion);
        rethrow(code == Completion.ERROR ? completion : null, machine, in);
        Value piece = popResult(stack);
        if (code == Completion.BREAK) {
            machine.branch();
        } else if (code != Completion.CONTINUE) {
            stack.pushReference(Stacks.pop(stack).asText().append(piece.text()));
        }
    }

    private static void rethrow(@Nullable Completion completion, Machine machine, Interp in) {
        if (completion != null) {
            completion.isLogged = completion.isError();
            throw in.driver.forCore(completion, machine);
        }
    }

    private static List<String> namesIn(Machine machine) {
        FunctionCode function = machine.frame().function();
        return ((AuxData.Slots) machine.auxData(1))
                .slots().stream().map(function::localName).toList();
    }

    private static boolean startsWith(TclList whole, TclList start) {
        return start.size() <= whole.size()
                && IntStream.range(0, start.size())
                        .allMatch(i -> whole.get(i).is(start.get(i).text()));
    }

    private static Value popResult(ValueStack stack) {
        Completion completion = at(stack, 0);
        Value plain = Stacks.pop(stack);
        return completion == null ? plain : completion.result;
    }

    private static @Nullable Completion at(ValueStack stack, int depth) {
        return stack.kindAt(depth) == ValueKind.REFERENCE && stack.valueAt(depth) instanceof Completion completion
                ? completion
                : null;
    }

    private static int codeOf(@Nullable Completion completion) {
        return completion == null ? Completion.OK : completion.completionCode();
    }
}
