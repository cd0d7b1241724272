package dev.bobbin.template.runtime;

/** The part of an {@code STGroup} that rendering reaches into. */
public abstract class Library {
    final GroupState state = new GroupState(getClass());

    /** A group with nothing registered. */
    protected Library() {}
}
