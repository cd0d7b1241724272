package dev.bobbin.vm.internal.link;

import dev.bobbin.vm.HostFunction;
import dev.bobbin.vm.code.BytecodeModule;
import dev.bobbin.vm.dialect.Dialect;

/** A module in executable form. Its addresses are valid for as long as it is reachable. Immutable. */
public final class LinkedProgram {
    public final Dialect dialect;
    public final Object[] constants;
    public final Site[] sites;
    public final JumpTable[] jumpTables;

    /** Per import, its function; those that no reachable code calls are not looked up. */
    public final HostFunction[] hosts;

    private final BytecodeModule module;
    private final LinkedFunction[] functions;
    private final CodeSpace.Block block;
    private final int[] origins;

    LinkedProgram(Linker linker, LinkedFunction[] functions, HostFunction[] hosts) {
        this.module = linker.module();
        this.dialect = module.dialect();
        this.constants = linker.constants().toArray();
        this.sites = linker.sites().toArray(new Site[0]);
        this.jumpTables = linker.jumpTables().toArray(new JumpTable[0]);
        this.hosts = hosts;
        this.functions = functions;
        this.block = linker.code().store();
        this.origins = linker.code().origins();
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
        int word = wordAt(address);
        int low = 0;
        int high = functions.length - 1;
        while (low < high) {
            int middle = (low + high + 1) >>> 1;
            if (functions[middle].startWord <= word) {
                low = middle;
            } else {
                high = middle - 1;
            }
        }
        return functions[low];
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
