package dev.bobbin.vm.code;

import dev.bobbin.vm.Hosts;

/**
 * A host function that a module needs. It is found by name when the module is linked. Immutable.
 *
 * @param name its name among the {@link Hosts}
 * @param arity how many arguments each call passes
 */
public record HostImport(String name, int arity) {}
