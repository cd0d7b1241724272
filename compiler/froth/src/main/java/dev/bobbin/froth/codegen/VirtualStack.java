package dev.bobbin.froth.codegen;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The top of Froth's stack as the compiler holds it, in constants, locals and operands. The data stack has the rest.
 */
final class VirtualStack {
    private final Code code;
    private final Closures closures;

    List<Value> values = new ArrayList<>();

    /** What the innermost guess that the data stack is not needed does when it is; or null. */
    @Nullable
    Guess guess;

    /** How many values belong to the code around that guess. */
    int floor;

    /** How many times the code so far pops the data stack. */
    int takes;

    /** Corrects a guess. */
    @FunctionalInterface
    interface Guess {
        Restart refute(boolean wantsValue);
    }

    /** Everything that differs from one path through the code to another. */
    record State(List<Value> values, Map<Object, Value.Local> made, int nextLocal) {}

    VirtualStack(Code code, Unit unit) {
        this.code = code;
        this.closures = new Closures(code, unit);
    }

    State save() {
        return new State(new ArrayList<>(values), new HashMap<>(closures.made), code.nextLocal);
    }

    void restore(State state) {
        values = new ArrayList<>(state.values);
        closures.made = new HashMap<>(state.made);
        code.nextLocal = state.nextLocal;
    }

    /** How many values can be reached without the data stack. */
    int available() {
        return values.size() - floor;
    }

    Value peek(int depth) {
        return values.get(values.size() - 1 - depth);
    }

    void push(Value value) {
        values.add(value);
    }

    /** Notes that the last instruction has left a result on the operand stack. */
    void pushResult() {
        push(new Value.Stacked());
    }

    /** Removes the top value. If that is on the operand stack, it is the caller's to use. */
    Value pop() {
        return values.remove(values.size() - 1);
    }

    /** Makes sure that the operands of an operator are here. */
    void need(int count, String operator) {
        while (available() < count) {
            checkGuess(true);
            takes++;
            code.emit(Instructions.TAKE, code.constant(operator));
            values.add(0, count == 1 ? new Value.Stacked() : code.store());
        }
    }

    /** Moves the top values to the operand stack, for the next instruction to pop. */
    void load(int count) {
        int first = values.size() - count;
        int inPlace = first;
        while (inPlace < values.size() && values.get(inPlace) instanceof Value.Stacked) {
            inPlace++;
        }
        settleFrom(inPlace);
        values.subList(inPlace, values.size()).forEach(closures::load);
        values.subList(first, values.size()).clear();
    }

    /** Pushes a copy of a value that is not on the operand stack. */
    void load(Value value) {
        closures.load(value);
    }

    /** Empties the operand stack into locals. */
    void settle() {
        settleFrom(0);
    }

    /** Leaves none of the top {@code count} values on the operand stack. */
    void settleTop(int count) {
        settleFrom(values.size() - count);
    }

    /** Leaves nothing on the operand stack, unless it is among the top {@code count} values. */
    void settleBelow(int count) {
        if (hasStacked(values.size() - count)) {
            settle();
        }
    }

    /** Whether any of the deepest {@code count} values is on the operand stack. */
    private boolean hasStacked(int count) {
        return values.subList(0, count).stream().anyMatch(Value.Stacked.class::isInstance);
    }

    private void settleFrom(int first) {
        for (int i = values.size() - 1; i >= first; i--) {
            if (values.get(i) instanceof Value.Stacked) {
                values.set(i, code.store());
            }
        }
    }

    /** Moves all but the top {@code keep} values to the data stack. */
    void spill(int keep) {
        int count = values.size() - keep;
        if (count == 0) {
            return;
        }
        checkGuess(false);
        if (hasStacked(count)) {
            settleFrom(count);
        }
        List<Value> kept = values.subList(count, values.size());
        List<Value> top = List.copyOf(kept);
        kept.clear();
        load(count);
        code.emit(Instructions.SPILL, count);
        values.addAll(top);
    }

    /** Comes before an instruction that uses the data stack as it likes. */
    void expose(int keep) {
        checkGuess(false);
        spill(keep);
    }

    private void checkGuess(boolean wantsValue) {
        if (guess != null) {
            throw guess.refute(wantsValue);
        }
    }
}
