package dev.bobbin.backend.generated;

import dev.bobbin.vm.code.Opcode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** Writes one random function. Parameters, captures and results are meant to be integers. */
final class Generator {
    private static final int MOST_TURNS = 4;
    private static final int MOST_NESTED_LOOPS = 2;
    private static final int MOST_CALL_COST = 3000;
    private static final int ARRAY_LENGTH = 4;

    /** More than the linker keeps waiting. */
    private static final int LONG_RUN = 20;

    /** After the parameters: two locals of each kind, then two that may be unset, then loop counters and strides. */
    private static final int FIRST_MAYBE_UNSET = 2 * Kind.values().length;

    private static final int FIRST_COUNTER = FIRST_MAYBE_UNSET + 2;

    private static final List<Long> INTEGERS = List.of(
            Long.MIN_VALUE,
            Long.MAX_VALUE,
            1L << 62,
            -(1L << 62),
            (1L << 53) + 1,
            1L << 31,
            -(1L << 31),
            63L,
            64L,
            -1L);
    private static final List<Double> DOUBLES =
            List.of(0.0, -0.0, 2.0, 0x1p63, 0x1p53, 1e308, 4.9e-324, Double.NaN, Double.POSITIVE_INFINITY, -1 / 0.0);
    private static final List<Opcode> ARITHMETIC =
            List.of(Opcode.ADD, Opcode.ADD, Opcode.SUB, Opcode.SUB, Opcode.MUL, Opcode.MUL, Opcode.DIV, Opcode.REM);
    private static final List<Opcode> BITWISE =
            List.of(Opcode.BIT_AND, Opcode.BIT_OR, Opcode.BIT_XOR, Opcode.SHIFT_LEFT, Opcode.SHIFT_RIGHT);
    private static final List<Opcode> COMPARISONS =
            List.of(Opcode.EQ, Opcode.NE, Opcode.LT, Opcode.LE, Opcode.GT, Opcode.GE);

    private enum Kind {
        INTEGER,
        DOUBLE,
        BOOLEAN,
        ARRAY,
        ANY
    }

    /** A finished function, and roughly how many steps a call of it can take. */
    record Callee(int index, Routine routine, int cost) {}

    private final SplittableRandom random;
    private final Routine code;
    private final List<Callee> callees;
    private int loops;
    private int callCost;

    private Generator(SplittableRandom random, Routine code, List<Callee> callees) {
        this.random = random;
        this.code = code;
        this.callees = callees;
    }

    static Callee function(SplittableRandom random, int index, List<Callee> callees) {
        int parameters = index == 0 ? 0 : random.nextInt(4);
        int captures = index == 0 || random.nextBoolean() ? 0 : random.nextInt(1, 3);
        Routine code =
                new Routine("f" + index, parameters, parameters + FIRST_COUNTER + 2 * MOST_NESTED_LOOPS, captures);
        Generator generator = new Generator(random, code, callees);
        generator.body();
        return new Callee(index, code, generator.callCost + code.steps.size() * MOST_TURNS);
    }

    private void body() {
        for (int slot = 0; slot < FIRST_MAYBE_UNSET; slot++) {
            constant(Kind.values()[slot / 2]);
            code.emit(Opcode.STORE, code.parameters + slot);
        }
        for (int left = random.nextInt(2, 9); left > 0; left--) {
            if (oneIn(10)) {
                statement(4);
            } else {
                guarded(() -> statement(4), () -> {});
            }
        }
        // A wrong value in any local should show.
        for (int slot = 0; slot < code.parameters + FIRST_MAYBE_UNSET; slot++) {
            code.emit(Opcode.LOAD, slot);
        }
        code.emit(Opcode.ARRAY_OF, code.parameters + FIRST_MAYBE_UNSET);
        code.emit(Opcode.CALL_HOST, ScriptHosts.NOTE);
        if (!oneIn(3) || !call(true, 1)) {
            expression(Kind.INTEGER, 2);
        }
    }

    private void statement(int depth) {
        int below = depth - 1;
        switch (random.nextInt(depth <= 0 ? 5 : 16)) {
            case 0, 1, 2 -> {
                Kind kind = anyKind();
                expression(kind, depth);
                code.emit(Opcode.STORE, localFor(kind));
            }
            case 3 -> {
                expression(anyKind(), depth);
                code.emit(Opcode.CALL_HOST, ScriptHosts.NOTE);
                code.emit(oneIn(3) ? Opcode.DATA_PUSH : Opcode.POP);
            }
            case 4 -> {
                element(below);
                expression(oneIn(4) ? Kind.ANY : Kind.INTEGER, below);
                code.emit(Opcode.ARRAY_SET);
            }
            case 5, 6 -> choice(below, () -> statement(below), () -> statement(below));
            case 7, 8, 9 -> loop(below);
            case 10 -> guarded(() -> statement(below), () -> statement(below));
            case 11 -> select(below);
            case 12 -> choice(below, () -> exit(below), () -> code.emit(Opcode.NOP));
            case 13 -> {
                expression(anyKind(), below);
                code.emit(Opcode.POP);
            }
            default -> {
                statement(below);
                statement(below);
            }
        }
    }

    private void exit(int depth) {
        if (!oneIn(3) || !call(true, depth)) {
            expression(Kind.INTEGER, depth);
            code.emit(oneIn(2) ? Opcode.THROW : Opcode.RETURN);
        }
    }

    private void choice(int depth, Runnable one, Runnable other) {
        int otherwise = code.newLabel();
        int done = code.newLabel();
        expression(Kind.BOOLEAN, depth);
        code.emit(oneIn(2) ? Opcode.JUMP_IF : Opcode.JUMP_UNLESS, otherwise);
        one.run();
        code.emit(Opcode.JUMP, done);
        code.bind(otherwise);
        other.run();
        code.bind(done);
    }

    private void guarded(Runnable body, Runnable fallback) {
        int start = code.bind(code.newLabel());
        body.run();
        int end = code.bind(code.newLabel());
        int done = code.newLabel();
        code.emit(Opcode.JUMP, done);
        code.guards.add(new Routine.Guard(start, end, code.bind(code.newLabel())));
        code.emit(Opcode.CALL_HOST, ScriptHosts.BLUR);
        code.emit(Opcode.CALL_HOST, ScriptHosts.NOTE);
        code.emit(Opcode.POP);
        fallback.run();
        code.bind(done);
    }

    private void select(int depth) {
        boolean onStrings = oneIn(3);
        Map<Object, Integer> table = new LinkedHashMap<>();
        for (long key = 0; key < 3; key++) {
            table.put(onStrings ? "s" + key : (Object) key, code.newLabel());
        }
        expression(onStrings ? Kind.ANY : Kind.INTEGER, Math.min(depth, 1));
        code.emit(Opcode.SWITCH, table);
        for (int label : table.values()) {
            statement(depth - 1);
            code.bind(label);
        }
    }

    /** A counted loop, tested at its top or its bottom, whose counter nothing else writes. */
    private void loop(int depth) {
        if (loops == MOST_NESTED_LOOPS) {
            statement(depth);
            return;
        }
        int counter = code.parameters + FIRST_COUNTER + 2 * loops++;
        int stride = counter + 1;
        number(0);
        code.emit(Opcode.STORE, counter);
        number(1);
        code.emit(Opcode.STORE, stride);
        int top = code.bind(code.newLabel());
        int done = code.newLabel();
        boolean testsFirst = !oneIn(4);
        if (testsFirst) {
            loopTest(counter, Opcode.JUMP_UNLESS, done);
        }
        statement(depth);
        code.emit(Opcode.LOAD, counter);
        if (oneIn(2)) {
            code.emit(Opcode.LOAD, stride);
        } else {
            number(1);
        }
        code.emit(Opcode.ADD);
        code.emit(Opcode.STORE, counter);
        if (testsFirst) {
            code.emit(Opcode.JUMP, top);
        } else {
            loopTest(counter, Opcode.JUMP_IF, top);
        }
        code.bind(done);
        loops--;
    }

    private void loopTest(int counter, Opcode branch, int target) {
        Runnable turns = () -> number(random.nextInt(1, MOST_TURNS + 1));
        switch (random.nextInt(3)) {
            case 0 -> {
                code.emit(Opcode.LOAD, counter);
                turns.run();
                code.emit(Opcode.LT);
            }
            case 1 -> {
                turns.run();
                code.emit(Opcode.LOAD, counter);
                code.emit(Opcode.GT);
            }
            default -> {
                code.emit(Opcode.LOAD, counter);
                code.emit(Opcode.LOAD, counter + 1);
                code.emit(Opcode.LE);
            }
        }
        code.emit(branch, target);
    }

    private void number(int value) {
        if (oneIn(6)) {
            code.emit(Opcode.PUSH, (double) value);
        } else {
            code.emit(Opcode.PUSH_INT, (long) value);
        }
    }

    private void expression(Kind wanted, int depth) {
        Kind kind = oneIn(150) || (wanted == Kind.ANY && oneIn(2)) ? anyKind() : wanted;
        if (depth <= 0 || oneIn(4)) {
            leaf(kind);
        } else if (oneIn(4)) {
            shuffle(kind, depth - 1);
        } else {
            switch (kind) {
                case INTEGER -> integer(depth - 1);
                case DOUBLE -> real(depth - 1);
                case BOOLEAN -> condition(depth - 1);
                case ARRAY -> array(depth - 1);
                case ANY -> {
                    if (callees.isEmpty()) {
                        leaf(kind);
                    } else {
                        closure(pick(callees), depth - 1);
                    }
                }
            }
        }
    }

    /** A value that comes by a roundabout way, to catch a linker that holds a stale view of the stack. */
    private void shuffle(Kind kind, int depth) {
        Runnable value = () -> expression(kind, depth);
        int form = random.nextInt(8);
        switch (form) {
            case 0 -> choice(depth, value, value);
            case 1 -> guarded(value, value);
            default -> value.run();
        }
        switch (form) {
            case 2 -> statement(depth);
            case 3 -> {
                code.emit(Opcode.DUP);
                code.emit(Opcode.STORE, localFor(kind));
            }
            case 4 -> {
                value.run();
                code.emit(Opcode.SWAP);
                code.emit(Opcode.STORE, localFor(kind));
            }
            case 5 -> {
                code.emit(Opcode.DATA_PUSH);
                code.emit(Opcode.DATA_POP);
            }
            case 6 -> code.emit(Opcode.KEEP);
            case 7 -> code.emit(Opcode.CALL_HOST, ScriptHosts.NOTE);
            default -> {}
        }
    }

    private void integer(int depth) {
        switch (random.nextInt(14)) {
            case 0, 1 -> {
                operands(Kind.INTEGER, Kind.INTEGER, depth);
                code.emit(pick(BITWISE));
            }
            case 2 -> unary(Kind.INTEGER, depth, oneIn(2) ? Opcode.NEG : Opcode.BIT_NOT);
            case 3 -> unary(Kind.DOUBLE, depth, Opcode.TO_INT);
            case 4 -> unary(Kind.ARRAY, depth, Opcode.ARRAY_LENGTH);
            case 5 -> {
                element(depth);
                code.emit(Opcode.ARRAY_GET);
            }
            case 6, 7, 8 -> {
                if (!call(false, depth)) {
                    leaf(Kind.INTEGER);
                }
            }
            default -> arithmetic(Kind.INTEGER, depth);
        }
    }

    private void real(int depth) {
        switch (random.nextInt(12)) {
            case 0 -> unary(Kind.INTEGER, depth, Opcode.TO_DOUBLE);
            case 1 -> unary(Kind.DOUBLE, depth, Opcode.NEG);
            case 2 -> {
                expression(anyNumber(), depth);
                code.emit(Opcode.CALL_HOST, oneIn(2) ? "sqrt" : "floor");
            }
            case 3 -> {
                operands(anyNumber(), anyNumber(), depth);
                code.emit(Opcode.CALL_HOST, "min");
            }
            case 4 -> {
                operands(anyNumber(), anyNumber(), depth);
                code.emit(Opcode.POW);
            }
            case 5 -> {
                operands(Kind.DOUBLE, Kind.INTEGER, depth);
                code.emit(pick(ARITHMETIC));
            }
            default -> arithmetic(Kind.DOUBLE, depth);
        }
    }

    private void arithmetic(Kind kind, int depth) {
        if (oneIn(20)) {
            IntStream.range(0, LONG_RUN).forEach(i -> expression(kind, oneIn(10) ? 1 : 0));
            IntStream.range(1, LONG_RUN).forEach(i -> code.emit(oneIn(2) ? Opcode.ADD : Opcode.SUB));
        } else if (oneIn(3)) {
            boolean productFirst = oneIn(2);
            if (!productFirst) {
                expression(kind, depth);
            }
            operands(kind, kind, depth - 1);
            code.emit(Opcode.MUL);
            if (productFirst) {
                expression(kind, depth - 1);
            }
            code.emit(oneIn(2) ? Opcode.ADD : Opcode.SUB);
        } else {
            operands(kind, kind, depth);
            code.emit(pick(ARITHMETIC));
        }
    }

    private void condition(int depth) {
        switch (random.nextInt(8)) {
            case 0 -> unary(Kind.BOOLEAN, depth, Opcode.NOT);
            case 1 -> {
                number(ARRAY_LENGTH);
                unary(Kind.BOOLEAN, depth, Opcode.NEW_ARRAY);
                number(random.nextInt(ARRAY_LENGTH + 1));
                code.emit(Opcode.ARRAY_GET);
            }
            case 2 -> {
                operands(anyKind(), anyKind(), depth);
                code.emit(oneIn(2) ? Opcode.EQ : Opcode.NE);
            }
            default -> {
                operands(anyNumber(), anyNumber(), depth);
                code.emit(pick(COMPARISONS));
            }
        }
    }

    private void array(int depth) {
        if (oneIn(2)) {
            number(oneIn(20) ? -1 : ARRAY_LENGTH);
            unary(oneIn(8) ? Kind.ANY : Kind.INTEGER, depth, Opcode.NEW_ARRAY);
        } else {
            integers(ARRAY_LENGTH, depth);
            code.emit(Opcode.ARRAY_OF, ARRAY_LENGTH);
        }
    }

    /** An array and an index, which is nearly always within it. */
    private void element(int depth) {
        expression(Kind.ARRAY, depth);
        if (oneIn(2)) {
            number(oneIn(10) ? ARRAY_LENGTH : random.nextInt(ARRAY_LENGTH));
        } else {
            expression(Kind.INTEGER, depth);
            code.emit(Opcode.PUSH_INT, oneIn(10) ? -1 : ARRAY_LENGTH - 1L);
            code.emit(Opcode.BIT_AND);
        }
    }

    /** Emits a call if one can be afforded here, and says whether it did. */
    private boolean call(boolean tail, int depth) {
        if (callees.isEmpty()) {
            return false;
        }
        Callee callee = pick(callees);
        int cost = callee.cost() * (int) Math.pow(MOST_TURNS, loops);
        if (callCost + cost > MOST_CALL_COST) {
            return false;
        }
        callCost += cost;
        if (callee.routine().captures == 0 && !oneIn(3)) {
            integers(callee.routine().parameters, depth);
            code.emit(tail ? Opcode.TAIL_CALL : Opcode.CALL, callee.index());
            return true;
        }
        if (oneIn(40)) {
            constant(anyKind());
        } else {
            closure(callee, depth);
        }
        int count = callee.routine().parameters + (oneIn(40) ? 1 : 0);
        integers(count, depth);
        code.emit(tail ? Opcode.TAIL_CALL_VALUE : Opcode.CALL_VALUE, count);
        return true;
    }

    private void closure(Callee callee, int depth) {
        integers(callee.routine().captures, depth);
        code.emit(Opcode.CLOSURE, callee.index());
    }

    private void integers(int count, int depth) {
        IntStream.range(0, count).forEach(i -> expression(oneIn(20) ? anyKind() : Kind.INTEGER, depth - 1));
    }

    private void unary(Kind operand, int depth, Opcode opcode) {
        expression(operand, depth);
        code.emit(opcode);
    }

    private void operands(Kind left, Kind right, int depth) {
        expression(left, depth);
        if (left == right && oneIn(8)) {
            code.emit(Opcode.DUP);
        } else {
            expression(right, depth);
        }
        if (oneIn(8)) {
            code.emit(Opcode.SWAP);
        }
    }

    private void leaf(Kind kind) {
        if (oneIn(200)) {
            code.emit(Opcode.DATA_POP);
        } else if (oneIn(3)) {
            constant(kind);
        } else if (kind == Kind.INTEGER && code.captures > 0 && oneIn(4)) {
            code.emit(Opcode.LOAD_CAPTURE, random.nextInt(code.captures));
        } else if (kind == Kind.INTEGER && loops > 0 && oneIn(4)) {
            code.emit(Opcode.LOAD, code.parameters + FIRST_COUNTER + 2 * random.nextInt(loops));
        } else {
            code.emit(Opcode.LOAD, localFor(kind));
        }
    }

    private int localFor(Kind kind) {
        if (kind == Kind.INTEGER && oneIn(12)) {
            return code.parameters + FIRST_MAYBE_UNSET + random.nextInt(2);
        } else if (kind == Kind.INTEGER && code.parameters > 0 && oneIn(3)) {
            return random.nextInt(code.parameters);
        }
        return code.parameters + 2 * List.of(Kind.values()).indexOf(kind) + random.nextInt(2);
    }

    private void constant(Kind kind) {
        boolean pooled = oneIn(8);
        switch (kind) {
            case INTEGER ->
                code.emit(
                        pooled ? Opcode.PUSH_CONST : Opcode.PUSH_INT,
                        oneIn(10) ? pick(INTEGERS) : (Object) random.nextLong(-1, 12));
            case DOUBLE ->
                code.emit(
                        pooled ? Opcode.PUSH_CONST : Opcode.PUSH,
                        oneIn(5) ? pick(DOUBLES) : (Object) (random.nextInt(-30, 100) / 10.0));
            case BOOLEAN -> code.emit(oneIn(2) ? Opcode.PUSH_TRUE : Opcode.PUSH_FALSE);
            case ARRAY -> {
                code.emit(Opcode.PUSH_INT, (long) ARRAY_LENGTH);
                constant(Kind.INTEGER);
                code.emit(Opcode.NEW_ARRAY);
            }
            case ANY -> {
                if (oneIn(4)) {
                    code.emit(Opcode.PUSH_NULL);
                } else {
                    code.emit(Opcode.PUSH_CONST, "s" + random.nextInt(4));
                }
            }
        }
    }

    private Kind anyKind() {
        return oneIn(2) ? anyNumber() : pick(List.of(Kind.values()));
    }

    private Kind anyNumber() {
        return oneIn(2) ? Kind.INTEGER : Kind.DOUBLE;
    }

    private boolean oneIn(int chances) {
        return random.nextInt(chances) == 0;
    }

    private <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
