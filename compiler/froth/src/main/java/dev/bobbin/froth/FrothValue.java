package dev.bobbin.froth;

import dev.bobbin.froth.runtime.Engine;

/**
 * A value with no Java counterpart: a cons, a term or a closure. It can be pushed back on the interpreter it came from.
 * It keeps that interpreter alive, and belongs to its thread.
 */
public final class FrothValue {
    private static final int LONGEST_TEXT = 1 << 16;

    final Engine engine;
    final Object value;

    FrothValue(Engine engine, Object value) {
        this.engine = engine;
        this.value = value;
    }

    /** What {@code write} would print, cut off after 65,536 characters. */
    @Override
    public String toString() {
        return engine.show(value, LONGEST_TEXT);
    }
}
