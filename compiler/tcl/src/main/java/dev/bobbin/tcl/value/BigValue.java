package dev.bobbin.tcl.value;

import java.math.BigInteger;

/** An integer that does not fit 64 bits. */
public final class BigValue extends Value {
    public final BigInteger value;

    BigValue(BigInteger value) {
        this.value = value;
    }

    @Override
    public String text() {
        if (form instanceof String digits) {
            return digits;
        }
        Numbers.chargeProduct(4L * value.bitLength());
        return remember(value.toString());
    }

    @Override
    public Value number() {
        return this;
    }

    @Override
    public double asDouble() {
        return value.doubleValue();
    }

    @Override
    public long ownBytes() {
        return 80L + value.bitLength() / Byte.SIZE;
    }
}
