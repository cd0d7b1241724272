package dev.bobbin.template.runtime;

import org.jspecify.annotations.Nullable;

/** The part of a {@code CompiledST} that rendering reaches into. */
public abstract class Template {
    static final Object[] NO_LOCALS = {};

    Slots slots = new Slots();

    /** Null for a template that writes nothing. */
    @Nullable
    Body body;

    /** How many of the last slots are a subtemplate's counters. */
    int counters;

    /** Whether, as a default value, it is rendered when its template starts. */
    boolean isEager;

    /** A template with no parameters and no code. */
    protected Template() {}
}
