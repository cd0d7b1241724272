package dev.bobbin.froth.codegen;

import dev.bobbin.backend.Label;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The place after a call that was compiled in line, where its paths meet and must agree on where each value is. */
final class Join implements Exit {
    private final Code code;
    private final VirtualStack stack;
    private final List<Arrival> arrivals = new ArrayList<>();

    private record Arrival(Label label, VirtualStack.State state) {}

    Join(Code code, VirtualStack stack) {
        this.code = code;
        this.stack = stack;
    }

    @Override
    public void arrive() {
        Label label = code.out.newLabel();
        arrivals.add(new Arrival(label, stack.save()));
        code.leaveFor(label);
    }

    /** Goes on from here, and says whether any path comes here. */
    boolean finish() {
        if (arrivals.size() == 1) {
            code.resume(arrivals.get(0).label);
            stack.restore(arrivals.get(0).state);
        } else if (arrivals.size() > 1) {
            merge();
        }
        return !arrivals.isEmpty();
    }

    private void merge() {
        Arrival first = arrivals.get(0);
        int size = arrivals.stream()
                .mapToInt(arrival -> arrival.state.values().size())
                .min()
                .orElseThrow();
        code.nextLocal = arrivals.stream()
                .mapToInt(arrival -> arrival.state.nextLocal())
                .max()
                .orElseThrow();
        List<Value> merged = new ArrayList<>();
        for (int depth = size - 1; depth >= 0; depth--) {
            int place = depth;
            Value value = at(first, place);
            boolean isCommon = !(value instanceof Value.Stacked)
                    && arrivals.stream().allMatch(other -> Value.same(at(other, place), value));
            merged.add(isCommon ? value : code.newLocal());
        }
        Map<Object, Value.Local> made = new HashMap<>(first.state.made());
        arrivals.forEach(
                arrival -> made.entrySet().retainAll(arrival.state.made().entrySet()));
        VirtualStack.State after = new VirtualStack.State(merged, made, code.nextLocal);
        Label end = code.out.newLabel();
        // The path that has just ended goes first, and so needs no jump to get here.
        for (int i = arrivals.size() - 1; i >= 0; i--) {
            VirtualStack.State state = arrivals.get(i).state;
            code.resume(arrivals.get(i).label);
            stack.restore(new VirtualStack.State(state.values(), state.made(), after.nextLocal()));
            moveInto(merged, code, stack);
            code.leaveFor(end);
        }
        code.bind(end);
        stack.restore(after);
    }

    /** Puts the top values where {@code places} has them, and any below those on the data stack. */
    static void moveInto(List<Value> places, Code code, VirtualStack stack) {
        stack.spill(places.size());
        List<Value.Local> targets = new ArrayList<>();
        List<Value> moved = new ArrayList<>();
        int stacked = 0;
        for (int i = 0; i < places.size(); i++) {
            Value value = stack.values.get(i);
            if (!Value.same(value, places.get(i))) {
                // What is on the operand stack stays there, and the rest is loaded above it.
                int position = value instanceof Value.Stacked ? stacked++ : moved.size();
                targets.add(position, (Value.Local) places.get(i));
                moved.add(position, value);
            }
        }
        stack.values = moved;
        stack.load(moved.size());
        for (int i = targets.size() - 1; i >= 0; i--) {
            code.store(targets.get(i));
        }
        stack.values = new ArrayList<>(places);
    }

    private static Value at(Arrival arrival, int depth) {
        List<Value> values = arrival.state.values();
        return values.get(values.size() - 1 - depth);
    }
}
