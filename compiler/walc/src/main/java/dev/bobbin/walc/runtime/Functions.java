package dev.bobbin.walc.runtime;

import dev.bobbin.backend.Source;
import dev.bobbin.backend.Spelling;
import dev.bobbin.vm.CompileException;
import dev.bobbin.vm.ErrorCode;
import dev.bobbin.vm.HostFunction;
import dev.bobbin.vm.Hosts;

/** The functions that a formula can call: the built-in ones, and those that the host adds or replaces. */
public final class Functions {
    private final Hosts hosts;

    /** The built-in functions with {@code added}. */
    public Functions(Hosts added) {
        hosts = Hosts.math().withAll(added);
    }

    /** Whether this is Walc's own function of that name, which is pure, gives a double and cannot fail. */
    public static boolean isBuiltIn(String name, HostFunction function) {
        return function.equals(Hosts.math().find(name));
    }

    /** All of them, to link with. */
    public Hosts hosts() {
        return hosts;
    }

    /**
     * The function for a call. It is applied {@code argumentCount - arity + 1} times, which is more than once only for
     * {@code min} and {@code max}.
     *
     * @throws CompileException if there is none, or it does not take that many arguments
     */
    public HostFunction resolve(String name, int argumentCount, Source source, int offset) {
        HostFunction function = hosts.find(name);
        if (function == null) {
            String reason = "unknown function " + Spelling.quote(name) + Spelling.hint(name, hosts.names());
            throw source.error(ErrorCode.UNKNOWN_NAME, offset, reason);
        }
        int arity = function.arity();
        boolean takesMore = (name.equals("min") || name.equals("max")) && isBuiltIn(name, function);
        if (argumentCount < arity || (argumentCount > arity && !takesMore)) {
            String takes = arity + (takesMore ? " or more" : "") + (arity == 1 ? " argument" : " arguments");
            String reason = Spelling.quote(name) + " takes " + takes + ", not " + argumentCount;
            throw source.error(ErrorCode.WRONG_ARGUMENT_COUNT, offset, reason);
        }
        return function;
    }
}
