package dev.bobbin.walc.runtime;

import dev.bobbin.vm.HostFunction;
import dev.bobbin.vm.RunException;
import dev.bobbin.vm.code.Opcode;

/** An operator or function on doubles. Not thread-safe. */
@FunctionalInterface
public interface DoubleCall {
    /**
     * The result for these arguments. Allocates nothing unless it fails.
     *
     * @throws RunException with no position, which the caller knows
     */
    double apply(double[] arguments);

    /** A binary operator. */
    static DoubleCall of(Opcode operator) {
        return arguments -> {
            if (Arithmetic.dividesByZero(operator, arguments[1])) {
                throw Arithmetic.divisionByZero();
            }
            return Arithmetic.apply(operator, arguments[0], arguments[1]);
        };
    }

    /** A function. */
    static DoubleCall of(String name, HostFunction function) {
        return Functions.isBuiltIn(name, function) ? new BuiltInCall(name, function) : new VmCall(name, function);
    }
}
