package dev.bobbin.walc.columns;

/**
 * A multiplication and then an addition, each rounded as usual. Loops apply one to what they read and write, which
 * costs next to nothing beside the memory traffic and saves a pass for most operations with a scalar.
 */
record Affine(Scalar scale, Scalar offset) {
    /** Changes no bit. The offset is -0 because adding +0 would turn -0 into +0. */
    static final Affine IDENTITY = new Affine(Scalar.constant(1), Scalar.constant(-0.0));

    double of(double x) {
        return x * scale.value + offset.value;
    }

    boolean hasOffset() {
        return !offset.is(-0.0);
    }

    boolean isIdentity() {
        return scale.is(1) && !hasOffset();
    }
}
