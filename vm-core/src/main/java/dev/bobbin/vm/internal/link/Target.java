package dev.bobbin.vm.internal.link;

/**
 * Where a table leads.
 *
 * @param word the place in the program's linked code
 * @param index the source instruction, from which the fuel follows
 */
public record Target(int word, int index) {}
