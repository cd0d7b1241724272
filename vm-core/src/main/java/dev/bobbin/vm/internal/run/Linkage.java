package dev.bobbin.vm.internal.run;

import dev.bobbin.vm.Closure;
import dev.bobbin.vm.internal.link.LinkedProgram;
import dev.bobbin.vm.internal.link.Site;
import dev.bobbin.vm.internal.value.ArrayValue;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A program as one engine sees it: the shared code, and that engine's cache for each dialect instruction. */
public final class Linkage {
    final LinkedProgram program;
    final Site[] sites;
    final @Nullable Object[] caches;
    private final @Nullable ClosureValue[] closures;

    /** A linkage with empty caches. */
    public Linkage(LinkedProgram program) {
        this.program = program;
        this.sites = program.sites;
        this.caches = new Object[program.sites.length];
        this.closures = new ClosureValue[program.module().functions().size()];
    }

    /** The shared code. */
    public LinkedProgram program() {
        return program;
    }

    /** A function that captures nothing, as a value. Threads may race to make it, which is harmless. */
    public ClosureValue closure(int index) {
        ClosureValue closure = closures[index];
        if (closure == null) {
            closure = new ClosureValue(this, program.function(index), ArrayValue.EMPTY);
            closures[index] = closure;
        }
        return closure;
    }

    /** Every function as a value, with null for those that capture. */
    public List<@Nullable Closure> closures() {
        List<@Nullable Closure> all = new ArrayList<>();
        for (int i = 0; i < closures.length; i++) {
            all.add(program.function(i).code.captureCount() == 0 ? closure(i) : null);
        }
        return Collections.unmodifiableList(all);
    }
}
