package dev.bobbin.backend.generated;

import dev.bobbin.vm.Closure;
import dev.bobbin.vm.ErrorCode;
import dev.bobbin.vm.ValueArray;
import dev.bobbin.vm.code.Opcode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Runs a generated program one step at a time, on lists of boxed values. It shares no logic with the VM. */
public final class Evaluator {
    private static final Object UNSET = new Object();

    private final List<Routine> routines;
    private final Map<Routine, Lambda> plainClosures = new HashMap<>();
    private final List<@Nullable Object> data = new ArrayList<>();
    private final StringBuilder output = new StringBuilder();
    private final Set<Opcode> executed = EnumSet.noneOf(Opcode.class);
    private long steps;

    /**
     * What a run must give.
     *
     * @param result as {@link Outcome#result()}
     * @param output as {@link Outcome#output()}
     * @param steps how many instructions ran
     * @param executed which ones did
     */
    public record Verdict(String result, String output, long steps, Set<Opcode> executed) {}

    private Evaluator(List<Routine> routines) {
        this.routines = routines;
    }

    static Verdict evaluate(List<Routine> routines) {
        Evaluator evaluator = new Evaluator(routines);
        String result;
        try {
            result = Outcome.show(evaluator.call(evaluator.close(routines.get(0), List.of()), List.of()));
        } catch (Fault fault) {
            result = fault.code + " at" + fault.trail;
        }
        return new Verdict(result, evaluator.output.toString(), evaluator.steps, evaluator.executed);
    }

    private @Nullable Object call(Lambda function, List<@Nullable Object> arguments) {
        Activation call = new Activation(function, arguments);
        while (call.next < call.routine.steps.size()) {
            int at = call.next++;
            call.guardsAt(at).forEach(guard -> call.noteStart(guard, at));
            try {
                execute(call, call.routine.steps.get(at));
            } catch (Fault fault) {
                call.recover(at, fault);
            }
        }
        return call.successor == null ? call.pop() : call(call.successor, call.stack);
    }

    private void execute(Activation call, Step step) {
        Opcode opcode = step.opcode();
        steps++;
        executed.add(opcode);
        switch (opcode) {
            case PUSH, PUSH_INT, PUSH_CONST, PUSH_NULL -> call.push(step.operand());
            case PUSH_TRUE, PUSH_FALSE -> call.push(opcode == Opcode.PUSH_TRUE);
            case NOP, KEEP -> {}
            case POP -> call.pop();
            case DUP -> call.push(call.stack.get(call.stack.size() - 1));
            case SWAP -> call.push(call.stack.remove(call.stack.size() - 2));
            case LOAD -> {
                if (call.locals[step.number()] == UNSET) {
                    throw new Fault(ErrorCode.UNSET_VARIABLE);
                }
                call.push(call.locals[step.number()]);
            }
            case STORE -> call.locals[step.number()] = call.pop();
            case LOAD_CAPTURE -> call.push(call.captures.get(step.number()));
            case DATA_PUSH -> data.add(call.pop());
            case DATA_POP -> {
                if (data.isEmpty()) {
                    throw new Fault(ErrorCode.STACK_UNDERFLOW);
                }
                call.push(data.remove(data.size() - 1));
            }
            case JUMP -> call.jump(step.number());
            case JUMP_IF, JUMP_UNLESS -> {
                if (Operators.flag(call.pop()) == (opcode == Opcode.JUMP_IF)) {
                    call.jump(step.number());
                }
            }
            case SWITCH -> {
                if (Operators.as(Map.class, step.operand()).get(call.pop()) instanceof Integer label) {
                    call.jump(label);
                }
            }
            case THROW -> throw new Fault(ErrorCode.THROWN, call.pop());
            case RETURN -> call.next = Integer.MAX_VALUE;
            case CALL, CALL_VALUE, TAIL_CALL, TAIL_CALL_VALUE -> transfer(call, step);
            case CALL_HOST -> call.push(host(call, Operators.as(String.class, step.operand())));
            case CLOSURE -> {
                Routine routine = routines.get(step.number());
                call.push(close(routine, call.pop(routine.captures)));
            }
            case ARRAY_OF -> call.push(new Vector(call.pop(step.number())));
            case NEW_ARRAY, ARRAY_GET, ARRAY_SET, ARRAY_LENGTH -> onArray(call, opcode, call.pop(opcode.pops()));
            case NEG, BIT_NOT, TO_INT, TO_DOUBLE, NOT -> call.push(Operators.unary(opcode, call.pop()));
            default -> {
                Object right = call.pop();
                call.push(Operators.binary(opcode, call.pop(), right));
            }
        }
    }

    private void transfer(Activation call, Step step) {
        boolean direct = step.opcode() == Opcode.CALL || step.opcode() == Opcode.TAIL_CALL;
        List<@Nullable Object> arguments = call.pop(direct ? routines.get(step.number()).parameters : step.number());
        Lambda callee = direct ? close(routines.get(step.number()), List.of()) : Operators.as(Lambda.class, call.pop());
        if (callee.parameterCount() != arguments.size()) {
            throw new Fault(ErrorCode.WRONG_ARGUMENT_COUNT);
        }
        if (step.opcode() == Opcode.CALL || step.opcode() == Opcode.CALL_VALUE) {
            call.push(call(callee, arguments));
        } else {
            call.stack.clear();
            call.stack.addAll(arguments);
            call.successor = callee;
            call.next = Integer.MAX_VALUE;
        }
    }

    private @Nullable Object host(Activation call, String name) {
        Object last = call.pop();
        return switch (name) {
            case ScriptHosts.NOTE -> {
                output.append(Outcome.show(last)).append('\n');
                yield last;
            }
            case ScriptHosts.BLUR -> ScriptHosts.blur(last);
            case "sqrt" -> Math.sqrt(Operators.real(last));
            case "floor" -> Math.floor(Operators.real(last));
            case "min" -> Math.min(Operators.real(call.pop()), Operators.real(last));
            default -> throw new IllegalArgumentException(name);
        };
    }

    private static void onArray(Activation call, Opcode opcode, List<@Nullable Object> operands) {
        if (opcode == Opcode.NEW_ARRAY) {
            int length = below(Integer.MAX_VALUE, operands.get(0));
            call.push(new Vector(new ArrayList<>(Collections.nCopies(length, operands.get(1)))));
            return;
        }
        Vector array = Operators.as(Vector.class, operands.get(0));
        switch (opcode) {
            case ARRAY_GET -> call.push(array.get(below(array.length(), operands.get(1))));
            case ARRAY_SET -> array.set(below(array.length(), operands.get(1)), operands.get(2));
            default -> call.push((long) array.length());
        }
    }

    private static int below(int limit, @Nullable Object index) {
        long value = Operators.whole(index).longValue();
        if (value < 0 || value >= limit) {
            throw new Fault(ErrorCode.OUT_OF_RANGE);
        }
        return (int) value;
    }

    private Lambda close(Routine routine, List<@Nullable Object> captures) {
        return captures.isEmpty()
                ? plainClosures.computeIfAbsent(routine, key -> new Lambda(key, captures))
                : new Lambda(routine, captures);
    }

    private static final class Activation {
        final Routine routine;
        final List<@Nullable Object> captures;
        final @Nullable Object[] locals;
        final List<@Nullable Object> stack = new ArrayList<>();
        final Map<Routine.Guard, Integer> floors = new HashMap<>();
        int next;

        @Nullable
        Lambda successor;

        Activation(Lambda function, List<@Nullable Object> arguments) {
            routine = function.routine;
            captures = function.captures;
            locals = new Object[routine.locals];
            Arrays.setAll(locals, slot -> slot < arguments.size() ? arguments.get(slot) : UNSET);
        }

        void push(@Nullable Object value) {
            stack.add(value);
        }

        @Nullable
        Object pop() {
            return stack.remove(stack.size() - 1);
        }

        List<@Nullable Object> pop(int count) {
            List<@Nullable Object> top = stack.subList(stack.size() - count, stack.size());
            List<@Nullable Object> values = new ArrayList<>(top);
            top.clear();
            return values;
        }

        void jump(int label) {
            next = routine.labels.get(label);
        }

        /** The ranges around a step, innermost first. */
        Stream<Routine.Guard> guardsAt(int at) {
            return routine.guards.stream()
                    .filter(guard -> routine.labels.get(guard.start()) <= at && at < routine.labels.get(guard.end()));
        }

        void noteStart(Routine.Guard guard, int at) {
            if (routine.labels.get(guard.start()) == at) {
                floors.put(guard, stack.size());
            }
        }

        void recover(int at, Fault fault) {
            Routine.Guard guard = guardsAt(at).findFirst().orElse(null);
            if (guard == null) {
                fault.trail.append(' ').append(routine.name).append(':').append(routine.firstLine + at);
                throw fault;
            }
            pop(stack.size() - Objects.requireNonNull(floors.get(guard)));
            push(fault.value);
            jump(guard.handler());
        }
    }

    /** Not a record, since closures and arrays are equal by identity. */
    private static final class Lambda implements Closure {
        final Routine routine;
        final List<@Nullable Object> captures;

        Lambda(Routine routine, List<@Nullable Object> captures) {
            this.routine = routine;
            this.captures = captures;
        }

        @Override
        public String name() {
            return routine.name;
        }

        @Override
        public int parameterCount() {
            return routine.parameters;
        }

        @Override
        public List<@Nullable Object> captures() {
            return captures;
        }
    }

    private static final class Vector implements ValueArray {
        private final List<@Nullable Object> items;

        Vector(List<@Nullable Object> items) {
            this.items = items;
        }

        @Override
        public int length() {
            return items.size();
        }

        @Override
        public @Nullable Object get(int index) {
            return items.get(index);
        }

        @Override
        public void set(int index, @Nullable Object value) {
            items.set(index, value);
        }
    }
}
