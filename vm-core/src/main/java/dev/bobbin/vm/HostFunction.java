package dev.bobbin.vm;

import java.io.Serializable;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleSupplier;
import java.util.function.DoubleUnaryOperator;
import java.util.function.LongBinaryOperator;
import java.util.function.LongUnaryOperator;

/**
 * A Java function that scripts can call. The factories for primitives box and allocate nothing. It is called on
 * whichever threads run the program. An exception that it throws becomes a {@link RunException}. It can be serialized,
 * with a {@link Program}, if what it was made from can.
 */
public final class HostFunction implements Serializable {
    private static final long serialVersionUID = 1L;

    private final int arity;

    @SuppressWarnings("serial") // It is serializable if the host made it so.
    private final Consumer<HostCall> body;

    private HostFunction(int arity, Consumer<HostCall> body) {
        if (arity < 0) {
            throw new IllegalArgumentException("negative arity: " + arity);
        }
        this.arity = arity;
        this.body = Objects.requireNonNull(body);
    }

    /** A function of any number and kind of arguments. */
    public static HostFunction of(int arity, Consumer<HostCall> body) {
        return new HostFunction(arity, body);
    }

    /** A function of no arguments that gives a double. */
    public static HostFunction ofDouble(DoubleSupplier function) {
        return of(0, new Supplied(function));
    }

    /** A function of one double. */
    public static HostFunction ofUnaryDouble(DoubleUnaryOperator function) {
        return of(1, new UnaryDouble(function));
    }

    /** A function of two doubles. */
    public static HostFunction ofBinaryDouble(DoubleBinaryOperator function) {
        return of(2, new BinaryDouble(function));
    }

    /** A function of one integer. */
    public static HostFunction ofUnaryLong(LongUnaryOperator function) {
        return of(1, new UnaryLong(function));
    }

    /** A function of two integers. */
    public static HostFunction ofBinaryLong(LongBinaryOperator function) {
        return of(2, new BinaryLong(function));
    }

    /** How many arguments it takes. */
    public int arity() {
        return arity;
    }

    /**
     * Calls it, as the VM does.
     *
     * @param name what to call the function in an error
     * @throws RunException with {@link ErrorCode#HOST_FAILED} if the function throws an exception that is not Bobbin's
     */
    public void call(String name, HostCall call) {
        try {
            body.accept(call);
        } catch (RunException | LimitException e) {
            throw e;
        } catch (RuntimeException e) {
            throw new RunException(ErrorCode.HOST_FAILED, "host function '" + name + "' failed: " + e, null, e);
        }
    }

    /** Records and not lambdas, whose serialized names change from build to build. */
    private interface Adapter extends Consumer<HostCall>, Serializable {}

    private record Supplied(DoubleSupplier function) implements Adapter {
        @Override
        public void accept(HostCall call) {
            call.returnDouble(function.getAsDouble());
        }
    }

    private record UnaryDouble(DoubleUnaryOperator function) implements Adapter {
        @Override
        public void accept(HostCall call) {
            call.returnDouble(function.applyAsDouble(call.doubleAt(0)));
        }
    }

    private record BinaryDouble(DoubleBinaryOperator function) implements Adapter {
        @Override
        public void accept(HostCall call) {
            call.returnDouble(function.applyAsDouble(call.doubleAt(0), call.doubleAt(1)));
        }
    }

    private record UnaryLong(LongUnaryOperator function) implements Adapter {
        @Override
        public void accept(HostCall call) {
            call.returnLong(function.applyAsLong(call.longAt(0)));
        }
    }

    private record BinaryLong(LongBinaryOperator function) implements Adapter {
        @Override
        public void accept(HostCall call) {
            call.returnLong(function.applyAsLong(call.longAt(0), call.longAt(1)));
        }
    }
}
