package dev.bobbin.tcl.value;

/** A double, whose string is the shortest that reads back as it. */
public final class DoubleValue extends Value {
    public final double value;

    DoubleValue(double value) {
        this.value = value;
    }

    @Override
    public String text() {
        return form instanceof String digits ? digits : remember(Numbers.format(value));
    }

    @Override
    public Value number() {
        return this;
    }

    @Override
    public double asDouble() {
        if (Double.isNaN(value)) {
            throw new TclError("floating point value is Not a Number", "TCL", "VALUE", "DOUBLE", "NAN");
        }
        return value;
    }

    @Override
    public TclList asList() {
        return TclList.of(this);
    }

    @Override
    public long ownBytes() {
        return 24;
    }
}
