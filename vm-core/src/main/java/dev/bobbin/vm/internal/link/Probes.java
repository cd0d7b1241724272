package dev.bobbin.vm.internal.link;

import dev.bobbin.vm.watch.Probe;
import dev.bobbin.vm.watch.Watch;
import dev.bobbin.vm.watch.WatchedModule;
import java.util.ArrayList;
import java.util.List;

/** Puts a watch's probes in the code of one module. */
final class Probes {
    private final Linker linker;
    private final WatchedModule watched;
    private final boolean ofDispatches;
    private final List<Probe> all = new ArrayList<>();
    private int function;

    Probes(Linker linker, Watch watch) {
        this.linker = linker;
        this.watched = new WatchedModule(watch, linker.module());
        this.ofDispatches = watch.seesDispatches();
    }

    /** Comes before a function's first label, so that a jump to its start is no call. */
    void beginFunction(int index) {
        function = index;
        linker.code().probe(add(watched.entry(function)));
    }

    void beforeInstruction(int index, int offset, int depth) {
        if (!ofDispatches) {
            linker.code().probe(add(watched.instruction(function, index, offset, depth)));
        }
    }

    /** Names the dispatches of the function that starts at a word, now that no more will be fused. */
    void endFunction(int start) {
        CodeWriter code = linker.code();
        int size = CodeWriter.WORDS_PER_INSTRUCTION;
        for (int at = start; ofDispatches && at < code.next(); at += size) {
            if (code.instructionAt(at) == Linked.PROBE && code.get(at, Linked.A) == 0) {
                boolean isOfClear = at == start + size && code.instructionAt(start) == Linked.CLEAR;
                String name = DispatchNames.of(linker, isOfClear ? start : at + size);
                code.set(at, Linked.A, add(watched.dispatch(function, name)));
            }
        }
    }

    List<Probe> all() {
        return all;
    }

    private int add(Probe probe) {
        all.add(probe);
        return all.size();
    }
}
