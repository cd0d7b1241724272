package dev.bobbin.vm.internal.link;

import dev.bobbin.vm.HostFunction;
import dev.bobbin.vm.code.BytecodeModule;
import dev.bobbin.vm.dialect.Dialect;
import dev.bobbin.vm.watch.Probe;
import java.util.Arrays;
import java.util.List;

/** A module in executable form. Its addresses are valid for as long as it is reachable. Immutable. */
public final class LinkedProgram {
    public final Dialect dialect;
    public final Object[] constants;
    public final Site[] sites;
    public final JumpTable[] jumpTables;

    /** Per import, its function; those that no reachable code calls are not looked up. */
    public final HostFunction[] hosts;

    /** Empty unless it was linked under a watch. */
    public final List<Probe> probes;

    private final BytecodeModule module;
    private final LinkedFunction[] functions;
    private final CodeSpace.Block block;
    private final int[] origins;

    /** The function of each instruction, unless there is only one. The slow path and open frames ask often. */
    private final LinkedFunction[] owners;

    LinkedProgram(Linker linker, LinkedFunction[] functions, HostFunction[] hosts) {
        this.module = linker.module();
        this.dialect = module.dialect();
        this.constants = linker.constants().toArray();
        this.sites = linker.sites().toArray(new Site[0]);
        this.jumpTables = linker.jumpTables().toArray(new JumpTable[0]);
        this.hosts = hosts;
        Probes placed = linker.probes();
        this.probes = placed == null ? List.of() : placed.all();
        this.functions = functions;
        this.block = linker.code().store();
        this.origins = linker.code().origins();
        this.owners = functions.length == 1 ? functions : ownersOf(functions, origins.length);
    }

    private static LinkedFunction[] ownersOf(LinkedFunction[] functions, int words) {
        LinkedFunction[] owners = new LinkedFunction[words / CodeWriter.WORDS_PER_INSTRUCTION];
        int end = owners.length;
        for (int i = functions.length - 1; i >= 0; i--) {
            int start = functions[i].startWord / CodeWriter.WORDS_PER_INSTRUCTION;
            Arrays.fill(owners, start, end, functions[i]);
            end = start;
        }
        return owners;
    }

    /** What it was linked from. */
    public BytecodeModule module() {
        return module;
    }

    /** Whether each engine needs its own table of caches for it. */
    public boolean hasSiteCaches() {
        return sites.length > 0;
    }

    /** A function, by its index in the module. */
    public LinkedFunction function(int index) {
        return functions[index];
    }

    /** The address of a function's first instruction. */
    public long entryOf(LinkedFunction function) {
        return addressOf(function.startWord);
    }

    /** The address of a word of code. */
    public long addressOf(int word) {
        return block.address() + (long) word * Integer.BYTES;
    }

    /** The function that an address lies in. */
    public LinkedFunction functionAt(long address) {
        return functions.length == 1 ? functions[0] : owners[wordAt(address) / CodeWriter.WORDS_PER_INSTRUCTION];
    }

    /** The byte offset of the source instruction that the word at an address came from. */
    public int originAt(long address) {
        return origins[wordAt(address)];
    }

    /** Whether an address lies in this program's code. */
    public boolean contains(long address) {
        return address >= block.address() && address < addressOf(origins.length);
    }

    private int wordAt(long address) {
        return (int) ((address - block.address()) / Integer.BYTES);
    }
}
