package dev.bobbin.tcl.value;

/** An integer that fits 64 bits, whose string is its decimal digits. */
public final class IntValue extends Value {
    private static final int LOWEST_SHARED = -128;
    private static final IntValue[] SHARED = new IntValue[1152];

    static {
        for (int i = 0; i < SHARED.length; i++) {
            SHARED[i] = new IntValue(i + (long) LOWEST_SHARED);
        }
    }

    public final long value;

    private IntValue(long value) {
        this.value = value;
    }

    static IntValue valueOf(long value) {
        return isShared(value) ? SHARED[(int) value - LOWEST_SHARED] : new IntValue(value);
    }

    private static boolean isShared(long value) {
        return value >= LOWEST_SHARED && value < LOWEST_SHARED + SHARED.length;
    }

    @Override
    public String text() {
        if (form instanceof String digits) {
            return digits;
        }
        // Threads may race to store this in a shared one, which is harmless.
        String digits = Long.toString(value);
        form = digits;
        return digits;
    }

    @Override
    public boolean isEmpty() {
        return false;
    }

    @Override
    public Value number() {
        return this;
    }

    @Override
    public long asLong() {
        return value;
    }

    @Override
    public double asDouble() {
        return (double) value;
    }

    @Override
    public boolean asBoolean() {
        return value != 0;
    }

    @Override
    public TclList asList() {
        return TclList.of(this);
    }

    @Override
    boolean isUniversal() {
        return isShared(value);
    }

    @Override
    public long ownBytes() {
        return 24;
    }
}
