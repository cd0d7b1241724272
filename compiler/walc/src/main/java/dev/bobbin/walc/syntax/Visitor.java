package dev.bobbin.walc.syntax;

/** Receives a formula in order of evaluation, as operations on a stack. Each offset is into its source. */
public interface Visitor {
    /** Pushes a literal or a constant. */
    void number(double value, int offset);

    /** Pushes a variable. */
    void load(int slot, int offset);

    /** Gives the top value to a variable, and pops it if that ends a statement other than the last. */
    void store(int slot, boolean endsStatement, int offset);

    /** Pops the value of a statement other than the last. */
    void discard();

    /** Negates the top value. */
    void negate(int offset);

    /** Replaces the top two values with the result of an operator. */
    void binary(Node operator, int offset);

    /** Replaces the arguments with the result of a function. */
    void call(String function, int argumentCount, int offset);
}
