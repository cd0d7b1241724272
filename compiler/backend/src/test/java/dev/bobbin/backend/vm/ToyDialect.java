package dev.bobbin.backend.vm;

import dev.bobbin.vm.Closure;
import dev.bobbin.vm.ErrorCode;
import dev.bobbin.vm.RunException;
import dev.bobbin.vm.code.Flow;
import dev.bobbin.vm.code.Opcode;
import dev.bobbin.vm.code.Operand;
import dev.bobbin.vm.code.Operation;
import dev.bobbin.vm.dialect.Cell;
import dev.bobbin.vm.dialect.Continuation;
import dev.bobbin.vm.dialect.Coroutine;
import dev.bobbin.vm.dialect.Dialect;
import dev.bobbin.vm.dialect.FastPath;
import dev.bobbin.vm.dialect.Frame;
import dev.bobbin.vm.dialect.LoopSignal;
import dev.bobbin.vm.dialect.Machine;
import dev.bobbin.vm.dialect.Shareable;
import dev.bobbin.vm.dialect.ValueKind;
import dev.bobbin.vm.dialect.ValueStack;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A dialect that asks of the core a little of everything that the languages will. */
final class ToyDialect extends Dialect {
    static final ToyDialect INSTANCE = new ToyDialect();

    private static final int APPLY = 0x60;
    private static final int TWICE = 0x61;
    private static final int ATTEMPT = 0x62;
    private static final int BECOME = 0x63;
    private static final int NEST = 0x64;
    private static final int LIBRARY = 0x65;
    private static final int FIND = 0x66;
    private static final int SPAWN = 0x67;
    private static final int RESUME = 0x68;
    private static final int YIELD = 0x69;
    private static final int FINISHED = 0x6A;
    private static final int SPREAD = 0x6B;
    private static final int DEPTH = 0x6C;
    private static final int BREAK = 0x6D;
    private static final int CONTINUE = 0x6E;
    private static final int LIST = 0x6F;
    private static final int PEEK = 0x70;
    private static final int UPVAR = 0x71;
    private static final int UNSET = 0x72;
    private static final int TRACE = 0x73;
    private static final int COMPUTE = 0x74;
    private static final int APPEND = 0x75;
    private static final int COUNTDOWN = 0x76;
    private static final int LARGER = 0x77;
    private static final int INCR = 0x78;

    private static final Continuation RECOVERING = new Continuation() {
        @Override
        public void resume(Machine machine) {}

        @Override
        public void recover(Machine machine, RunException error) {
            machine.stack().push("recovered from " + error.code());
        }
    };

    /** The state of one Vm's handlers: functions by name. */
    record Engine(Map<String, Closure> functions) {}

    private ToyDialect() {
        super(
                "toy",
                1,
                CORE,
                List.of(
                        Operation.of(APPLY, "apply", 1, 1, Flow.NEXT, Operand.COUNT),
                        Operation.of(TWICE, "twice", 2, 1, Flow.NEXT),
                        Operation.of(ATTEMPT, "attempt", 1, 1, Flow.NEXT),
                        Operation.of(BECOME, "become", 2, 0, Flow.EXIT),
                        Operation.of(NEST, "nest", 2, 1, Flow.NEXT),
                        Operation.of(LIBRARY, "library", 0, 1, Flow.NEXT, Operand.CONSTANT),
                        Operation.of(FIND, "find", 0, 1, Flow.NEXT, Operand.CONSTANT),
                        Operation.of(SPAWN, "spawn", 2, 1, Flow.NEXT),
                        Operation.of(RESUME, "resume", 2, 1, Flow.NEXT),
                        Operation.of(YIELD, "yield", 1, 1, Flow.NEXT),
                        Operation.of(FINISHED, "finished", 1, 1, Flow.NEXT),
                        Operation.of(SPREAD, "spread", 1, 0, Flow.NEXT),
                        Operation.of(DEPTH, "depth", 0, 1, Flow.NEXT),
                        Operation.of(BREAK, "break", 0, 0, Flow.EXIT),
                        Operation.of(CONTINUE, "continue", 0, 0, Flow.EXIT),
                        Operation.of(LIST, "list", 0, 1, Flow.NEXT),
                        Operation.of(PEEK, "peek", 0, 1, Flow.NEXT, Operand.CONSTANT),
                        Operation.of(UPVAR, "upvar", 0, 0, Flow.NEXT, Operand.CONSTANT, Operand.LOCAL),
                        Operation.of(UNSET, "unset", 0, 0, Flow.NEXT, Operand.LOCAL),
                        Operation.of(TRACE, "trace", 0, 0, Flow.NEXT, Operand.LOCAL),
                        Operation.of(COMPUTE, "compute", 1, 0, Flow.NEXT, Operand.LOCAL),
                        Operation.of(APPEND, "append", 1, 0, Flow.NEXT, Operand.LOCAL),
                        Operation.of(COUNTDOWN, "countdown", 0, 0, Flow.BRANCH, Operand.LOCAL, Operand.TARGET),
                        Operation.of(LARGER, "larger", 2, 1, Flow.NEXT),
                        Operation.of(INCR, "incr", 1, 0, Flow.NEXT, Operand.LOCAL)));
    }

    @Override
    public void execute(int opcode, Machine machine) {
        ValueStack stack = machine.stack();
        switch (opcode) {
            case APPLY -> machine.call((Closure) stack.pop(), (int) machine.operand(0));
            case TWICE -> {
                Closure function = (Closure) stack.pop();
                machine.call(function, 1, again -> again.call(function, 1));
            }
            case ATTEMPT -> machine.call((Closure) stack.pop(), 0, RECOVERING);
            case BECOME -> machine.tailCall((Closure) stack.pop(), 1);
            case NEST -> stack.push(machine.callNested((Closure) stack.pop(), stack.pop()));
            case LIBRARY -> stack.push(lookUp(machine));
            case FIND -> {
                if (machine.cache() == null) {
                    machine.write("lookup ");
                    machine.setCache(lookUp(machine));
                }
                stack.push(machine.cache());
            }
            case SPAWN -> stack.push(machine.newCoroutine((Closure) stack.pop(), 1));
            case RESUME -> machine.resume((Coroutine) stack.pop());
            case YIELD -> machine.suspend();
            case FINISHED -> stack.pushBoolean(((Coroutine) stack.pop()).isFinished());
            case SPREAD -> {
                long count = (Long) stack.pop();
                for (long n = 1; n <= count; n++) {
                    machine.data().pushLong(n);
                }
            }
            case DEPTH -> stack.pushLong(machine.data().size());
            case BREAK -> throw new LoopSignal(true, "break outside a loop");
            case CONTINUE -> throw new LoopSignal(false, "continue outside a loop");
            case LIST -> stack.push(new SharedList(List.of()));
            case LARGER -> Larger.execute(stack);
            case PEEK, UPVAR -> reachCaller(opcode, machine);
            default -> onLocal(opcode, machine, machine.frame(), (int) machine.operand(0));
        }
    }

    @Override
    public @Nullable FastPath fastPath(FastPath.Instruction instruction) {
        return instruction.operation().code() == LARGER ? new Larger(instruction) : null;
    }

    @Override
    public boolean isIncrement(Operation operation) {
        return operation.code() == INCR;
    }

    /** A local with no value counts from 0. */
    @Override
    public void increment(int slot, Machine machine) {
        if (machine.frame().isSet(slot)) {
            machine.frame().load(slot);
            operate(Opcode.ADD, machine);
        }
        machine.frame().store(slot);
    }

    private static Closure lookUp(Machine machine) {
        return ((Engine) machine.engine()).functions().get((String) machine.constant(0));
    }

    private static void reachCaller(int opcode, Machine machine) {
        Frame caller = machine.frame().caller();
        int slot = caller.slotOf((String) machine.constant(0));
        if (opcode == PEEK) {
            caller.load(slot);
            return;
        }
        if (caller.cellAt(slot) == null) {
            Variable shared = new Variable(null, null);
            if (caller.isSet(slot)) {
                caller.load(slot);
                shared.store(machine);
            }
            caller.link(slot, shared);
        }
        machine.frame().link((int) machine.operand(1), caller.cellAt(slot));
    }

    private static void onLocal(int opcode, Machine machine, Frame frame, int slot) {
        ValueStack stack = machine.stack();
        switch (opcode) {
            case UNSET -> frame.unset(slot);
            case TRACE -> frame.link(slot, new Variable(frame.function().localName(slot), 2L));
            case COMPUTE -> frame.link(slot, new Computed((Closure) stack.pop()));
            case APPEND -> {
                frame.load(slot);
                SharedList list = (SharedList) stack.pop();
                if (list.shared) {
                    machine.write("copy ");
                    list = new SharedList(list.items);
                }
                list.items.add(String.valueOf(stack.pop()));
                stack.push(list);
                frame.store(slot);
            }
            default -> {
                frame.load(slot);
                long left = (Long) stack.pop() - 1;
                stack.pushLong(left);
                frame.store(slot);
                if (left > 0) {
                    machine.branch();
                }
            }
        }
    }

    @Override
    public void operate(Opcode opcode, Machine machine) {
        ValueStack stack = machine.stack();
        Object result = opcode.pops() == 2 && isWhole(stack.valueAt(0)) && isWhole(stack.valueAt(1))
                ? onWholeNumbers(opcode, whole(stack.valueAt(1)), whole(stack.valueAt(0)))
                : null;
        if (result == null) {
            super.operate(opcode, machine);
        } else {
            stack.drop(2);
            stack.push(result instanceof BigInteger big && big.bitLength() < Long.SIZE ? big.longValue() : result);
        }
    }

    private static @Nullable Object onWholeNumbers(Opcode opcode, BigInteger a, BigInteger b) {
        return switch (opcode) {
            case ADD -> a.add(b);
            case SUB -> a.subtract(b);
            case MUL -> a.multiply(b);
            case DIV -> b.signum() == 0 ? null : floorDivide(a, b);
            case REM -> b.signum() == 0 ? null : a.subtract(floorDivide(a, b).multiply(b));
            case LT -> a.compareTo(b) < 0;
            case LE -> a.compareTo(b) <= 0;
            default -> null;
        };
    }

    private static BigInteger floorDivide(BigInteger a, BigInteger b) {
        return new BigDecimal(a)
                .divide(new BigDecimal(b), 0, RoundingMode.FLOOR)
                .toBigInteger();
    }

    private static boolean isWhole(@Nullable Object value) {
        return value instanceof Long || value instanceof BigInteger;
    }

    private static BigInteger whole(@Nullable Object value) {
        return new BigInteger(String.valueOf(value));
    }

    @Override
    public boolean test(Machine machine) {
        return machine.stack().kindAt(0) == ValueKind.INTEGER
                ? (Long) machine.stack().pop() != 0
                : super.test(machine);
    }

    @Override
    public Object switchKey(@Nullable Object value, Machine machine) {
        return String.valueOf(value);
    }

    @Override
    public RunException unsetLocal(String localName) {
        return new RunException(ErrorCode.UNKNOWN_NAME, "no such variable: " + localName);
    }

    @Override
    public boolean opensFrames() {
        return true;
    }

    /** With a name, it writes each access to the output, and refuses negative integers. */
    private static final class Variable implements Cell {
        private final @Nullable String tracedName;
        private @Nullable Object value;

        Variable(@Nullable String tracedName, @Nullable Object value) {
            this.tracedName = tracedName;
            this.value = value;
        }

        @Override
        public void load(Machine machine) {
            machine.write(tracedName == null ? "" : "get-" + tracedName + " ");
            machine.stack().push(value);
        }

        @Override
        public void store(Machine machine) {
            if (tracedName != null && machine.stack().longAt(0) < 0) {
                throw new RunException(ErrorCode.OUT_OF_RANGE, tracedName + " cannot be negative");
            }
            machine.write(tracedName == null ? "" : "set-" + tracedName + " ");
            value = machine.stack().pop();
        }
    }

    /** A variable whose every read runs script. */
    private record Computed(Closure getter) implements Cell {
        @Override
        public void load(Machine machine) {
            machine.stack().push(machine.callNested(getter));
        }

        @Override
        public void store(Machine machine) {
            throw new RunException(ErrorCode.TYPE_MISMATCH, "the variable is computed");
        }
    }

    private static final class SharedList implements Shareable {
        final List<String> items;
        boolean shared;

        SharedList(List<String> items) {
            this.items = new ArrayList<>(items);
        }

        @Override
        public void markShared() {
            shared = true;
        }

        @Override
        public String toString() {
            return "(" + String.join(" ", items) + ")";
        }
    }
}
