package dev.bobbin.vm;

import dev.bobbin.vm.code.BytecodeModule;
import dev.bobbin.vm.internal.link.LinkedProgram;
import dev.bobbin.vm.internal.link.Linker;
import dev.bobbin.vm.internal.run.Linkage;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A verified and linked module, ready to run on any {@link Vm}. Immutable, so any number of threads may share it.
 * Its code lies off the heap and is freed once the program is unreachable; there is nothing to close.
 */
public final class Program {
    private final LinkedProgram linked;
    private final Hosts hosts;
    private final @Nullable Linkage sharedLinkage;

    private Program(LinkedProgram linked, Hosts hosts) {
        this.linked = linked;
        this.hosts = hosts;
        this.sharedLinkage = linked.hasSiteCaches() ? null : new Linkage(linked);
    }

    /**
     * Verifies and links a module, in time linear in its size.
     *
     * @throws VerifyException if the code is malformed or calls a function that {@code hosts} lacks
     * @throws LimitException if the JVM has no direct memory left
     */
    public static Program link(BytecodeModule module, Hosts hosts, LinkOption... options) {
        return new Program(Linker.link(module, hosts, List.of(options)), hosts);
    }

    /** The bytecode that this was linked from. */
    public BytecodeModule module() {
        return linked.module();
    }

    /** The host functions that this was linked with. */
    public Hosts hosts() {
        return hosts;
    }

    /** The names of the inputs, which are the parameters of the first function, in the order of their slots. */
    public List<String> inputs() {
        return module().main().parameterNames();
    }

    /**
     * The slot of an input, for {@link Vm#set(int, double)}.
     *
     * @throws IllegalArgumentException if there is no such input
     */
    public int slot(String input) {
        return linked.function(0).parameterSlot(input);
    }

    /**
     * The module's functions as values, by index; null stands for those that capture. Each call gives a set with its
     * own empty site caches, so an engine asks once and keeps the list.
     */
    public List<@Nullable Closure> instantiate() {
        return linkage().closures();
    }

    LinkedProgram linked() {
        return linked;
    }

    Linkage linkage() {
        return sharedLinkage != null ? sharedLinkage : new Linkage(linked);
    }
}
