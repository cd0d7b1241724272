package dev.bobbin.vm.dialect;

import dev.bobbin.vm.Closure;
import dev.bobbin.vm.Meter;
import dev.bobbin.vm.Position;
import dev.bobbin.vm.Program;
import dev.bobbin.vm.Vm;
import dev.bobbin.vm.code.AuxData;
import dev.bobbin.vm.code.Operation;
import org.jspecify.annotations.Nullable;

/**
 * The VM as a dialect's handler sees it. Valid only until the handler returns.
 *
 * <p>A handler that needs script code run asks for a {@link #call} and returns at once. The core's loop runs the
 * callee, so no Java frame is held meanwhile. The same goes for every other method that says it transfers control.
 */
public interface Machine extends Meter {
    /** The running function's operand stack. */
    ValueStack stack();

    /** A second stack, for any number of results. Its depth is checked as it is used. A run starts with it empty. */
    ValueStack data();

    /** What {@link Vm#setEngine} was given. */
    @Nullable
    Object engine();

    /** The instruction's row, which may be one that {@link Dialect#fuse} gave. */
    Operation operation();

    /** An operand of the instruction. A double is given as its bits. */
    long operand(int index);

    /** The run-time form of the constant that an operand names. */
    Object constant(int index);

    /** The table that an operand names. */
    AuxData auxData(int index);

    /** A closure of the function that an operand names, whose captures this pops. */
    Closure closure(int index);

    /** Where in the source the running instruction came from. This is slow, and meant for errors. */
    Position position();

    /** As {@link #position()}; but in a fused row, that of its first part with this opcode, if it has one. */
    Position position(int opcode);

    /** What the instruction last stored with {@link #setCache}, or null. See {@link Program#instantiate}. */
    @Nullable
    Object cache();

    /** Remembers something for the next time that this instruction runs. */
    void setCache(@Nullable Object value);

    /** Makes the instruction go on at its target. */
    void branch();

    /**
     * The running function's locals; after a {@link #call}, those of the callee. Only for a dialect that {@linkplain
     * Dialect#opensFrames() opens its frames}.
     */
    Frame frame();

    /** Transfers control to a function. Its result replaces its arguments, and that ends the instruction. */
    void call(Closure function, int argumentCount);

    /** Transfers control to a function. When its result has replaced its arguments, {@code then} goes on. */
    void call(Closure function, int argumentCount, Continuation then);

    /** Transfers control to a function that takes the place of the running one. */
    void tailCall(Closure function, int argumentCount);

    /** Runs a function to its end on the Java stack, and gives its result. Such runs nest at most 200 deep. */
    @Nullable
    Object callNested(Closure function, @Nullable Object... arguments);

    /** Pops arguments into a new coroutine that will run {@code function} once it is resumed. */
    Coroutine newCoroutine(Closure function, int argumentCount);

    /**
     * Pops a value and transfers control to a coroutine, which finds the value pushed (unless this starts it). What
     * it next suspends with, or returns, is pushed here, and that ends the instruction.
     */
    void resume(Coroutine coroutine);

    /** Pops a value and transfers control to whoever resumed the running coroutine. See {@link #resume}. */
    void suspend();

    /** Where a handler that evaluates code by itself reports each step; null unless the run is traced or profiled. */
    @Nullable
    Tracer tracer();
}
