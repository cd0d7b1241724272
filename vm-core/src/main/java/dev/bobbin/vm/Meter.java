package dev.bobbin.vm;

/** How built-ins and host functions pay for what they do. Valid only during the call that was given it. */
public interface Meter {
    /**
     * Pays for work that is about to be done. Long work should pay in steps, since this is also where a deadline or
     * a cancellation is noticed.
     *
     * @param work fuel: about one unit for each element, character or step handled
     * @param bytes the size of what is about to be allocated
     * @throws LimitException if the run cannot afford it; let it pass
     */
    void charge(long work, long bytes);

    /**
     * Writes to the run's output.
     *
     * @throws LimitException if that would pass the output limit; let it pass
     */
    void write(CharSequence text);
}
