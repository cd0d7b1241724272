package dev.bobbin.walc.columns;

/** A value that is the same for every row: a constant, a single-valued input, or a result of those. */
final class Scalar implements Value {
    final boolean isConstant;
    double value;

    private Scalar(boolean isConstant, double value) {
        this.isConstant = isConstant;
        this.value = value;
    }

    static Scalar constant(double value) {
        return new Scalar(true, value);
    }

    /** One that is set during each evaluation. */
    static Scalar variable() {
        return new Scalar(false, 0);
    }

    /** Whether it is always exactly {@code number}, sign of zero included. */
    boolean is(double number) {
        return isConstant && Double.compare(value, number) == 0;
    }
}
