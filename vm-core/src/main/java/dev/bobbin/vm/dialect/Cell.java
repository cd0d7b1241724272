package dev.bobbin.vm.dialect;

/**
 * A variable that lives outside the frame that names it. Its methods may run script code nested. They are called on the
 * thread of the run.
 */
public interface Cell {
    /** Pushes the variable's value onto {@link Machine#stack()}. */
    void load(Machine machine);

    /** Pops a value from {@link Machine#stack()} into the variable. */
    void store(Machine machine);
}
