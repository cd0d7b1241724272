package dev.bobbin.vm.internal.container;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;

/**
 * Visits a block and all that is nested in it, in the order of the file. It has a stack of its own: by recursion, the
 * nesting allowed would overflow a small thread's.
 */
abstract class BlockWalk<X extends Exception> {
    /** The index of an item of a list or dictionary. */
    static final int NESTED = -1;

    private final Deque<Step<X>> pending = new ArrayDeque<>();

    private interface Step<X extends Exception> {
        void take() throws X;
    }

    private interface Action<T, X extends Exception> {
        void apply(T item, int index) throws X;
    }

    abstract void beforeLiterals(Container.Block block) throws X;

    /** Comes before each literal but an argument's default, with its index in the pool or {@link #NESTED}. */
    void index(int index) throws X {}

    /** All of a literal but the items, arguments and block within it. */
    void head(Literal literal) throws X {}

    /** All of an argument but its default. */
    void argument(Literal.Argument argument) throws X {}

    abstract void afterLiterals(Container.Block block) throws X;

    final void block(Container.Block block) throws X {
        enter(block);
        while (!pending.isEmpty()) {
            pending.pop().take();
        }
    }

    private void enter(Container.Block block) throws X {
        beforeLiterals(block);
        pending.push(() -> afterLiterals(block));
        later(block.literals(), (literal, index) -> {
            index(index);
            enter(literal);
        });
    }

    private void enter(Literal literal) throws X {
        head(literal);
        if (literal instanceof Literal.Group group) {
            later(group.items(), (item, index) -> {
                index(NESTED);
                enter(item);
            });
        } else if (literal instanceof Literal.Body body) {
            pending.push(() -> enter(body.block()));
            later(body.arguments(), (argument, index) -> {
                argument(argument);
                if (argument.fallback() != null) {
                    enter(argument.fallback());
                }
            });
        }
    }

    private <T> void later(List<T> items, Action<T, X> action) {
        pending.push(new Step<>() {
            private int next;

            @Override
            public void take() throws X {
                if (next < items.size()) {
                    pending.push(this);
                    action.apply(items.get(next), next++);
                }
            }
        });
    }
}
