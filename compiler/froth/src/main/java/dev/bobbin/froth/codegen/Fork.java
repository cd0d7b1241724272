package dev.bobbin.froth.codegen;

import dev.bobbin.backend.Label;
import dev.bobbin.froth.syntax.Operator;

/**
 * The place after a call whose flag is about to choose between two values. A path whose flag is a constant goes
 * straight to its choice, so a predicate that is compiled in line makes no flag.
 */
final class Fork implements Exit {
    final Join yes;
    final Join no;

    private final Code code;
    private final VirtualStack stack;
    private final Operations operations;
    private final Runnable placeAtChoice;

    Fork(Code code, VirtualStack stack, Operations operations, Runnable placeAtChoice) {
        this.yes = new Join(code, stack);
        this.no = new Join(code, stack);
        this.code = code;
        this.stack = stack;
        this.operations = operations;
        this.placeAtChoice = placeAtChoice;
    }

    @Override
    public void arrive() {
        placeAtChoice.run();
        stack.need(1, Operator.CHOOSE.text);
        if (stack.peek(0) instanceof Value.Known known && known.value instanceof Long flag) {
            stack.pop();
            (flag == 0 ? yes : no).arrive();
            return;
        }
        Label otherwise = operations.test();
        VirtualStack.State state = stack.save();
        yes.arrive();
        code.bind(otherwise);
        stack.restore(state);
        no.arrive();
    }
}
