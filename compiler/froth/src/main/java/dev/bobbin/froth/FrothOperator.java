package dev.bobbin.froth;

import dev.bobbin.vm.Meter;
import dev.bobbin.vm.RunException;

/**
 * An operator of the host's. Like the built-in ones it runs with no {@code !}, and a binding hides it. It is called on
 * the thread that runs the program.
 */
@FunctionalInterface
public interface FrothOperator {
    /**
     * Pops its operands and pushes its results. An exception that it throws ends the run with a {@link RunException}.
     *
     * @param meter for long work to pay for itself; like the stack, valid only during the call
     */
    void apply(FrothStack stack, Meter meter);
}
