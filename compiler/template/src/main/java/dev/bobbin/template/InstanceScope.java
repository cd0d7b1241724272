package dev.bobbin.template;

import org.jspecify.annotations.Nullable;

/** An instance that is being written, and those that are writing it. It belongs to the thread of its render. */
public class InstanceScope {
    /** The scope of the instance that writes this one, or null. */
    public final @Nullable InstanceScope parent;

    /** The instance. */
    public final ST st;

    /** For the innermost scope of an error, the byte offset in the template's code. */
    public int ip;

    /** A scope within {@code parent}. */
    public InstanceScope(@Nullable InstanceScope parent, ST st) {
        this.parent = parent;
        this.st = st;
    }
}
