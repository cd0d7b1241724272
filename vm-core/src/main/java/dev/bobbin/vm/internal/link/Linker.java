package dev.bobbin.vm.internal.link;

import dev.bobbin.vm.ErrorCode;
import dev.bobbin.vm.HostFunction;
import dev.bobbin.vm.Hosts;
import dev.bobbin.vm.LinkOption;
import dev.bobbin.vm.code.BytecodeModule;
import dev.bobbin.vm.code.HostImport;
import dev.bobbin.vm.code.InstructionCursor;
import dev.bobbin.vm.internal.run.Runner;
import dev.bobbin.vm.internal.verify.Verifier;
import dev.bobbin.vm.watch.Watch;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;
import org.jspecify.annotations.Nullable;

/** Verifies and links the functions of a module, and joins their calls. */
public final class Linker {
    private static final int MOST_WORDS_GUESSED = 1 << 16;

    private final BytecodeModule module;
    private final Hosts available;
    private final boolean fuses;
    private final boolean showsSteps;
    private final @Nullable Probes probes;
    private final CodeWriter code;
    private final HostFunction[] hosts;
    private final List<Object> constants = new ArrayList<>();
    private final List<Site> sites = new ArrayList<>();
    private final List<JumpTable> jumpTables = new ArrayList<>();
    private final IntArrayList calls = new IntArrayList(0);

    private Linker(BytecodeModule module, Hosts available, List<LinkOption> options, @Nullable Watch watch) {
        this.module = module;
        this.available = available;
        this.showsSteps = watch != null && !watch.seesDispatches();
        this.fuses = !options.contains(LinkOption.UNFUSED) && !showsSteps;
        int guess = Math.min(module.main().code().length(), MOST_WORDS_GUESSED) * 2;
        this.code = new CodeWriter(watch == null ? options.contains(LinkOption.COUNT_DISPATCHES) : !showsSteps, guess);
        this.hosts = new HostFunction[module.imports().size()];
        this.probes = watch == null ? null : new Probes(this, watch);
    }

    /** The executable form of a module. */
    public static LinkedProgram link(BytecodeModule module, Hosts hosts, List<LinkOption> options) {
        Verifier.verifyDeclarations(module);
        Watch watch = options.contains(LinkOption.UNWATCHED) ? null : Runner.WATCH.get();
        Linker linker = new Linker(module, hosts, options, watch);
        LinkedFunction[] functions = new LinkedFunction[module.functions().size()];
        for (int i = 0; i < functions.length; i++) {
            functions[i] = new Translator(linker, module.functions().get(i)).translate(i);
        }
        linker.completeCalls(functions);
        return new LinkedProgram(linker, functions, linker.hosts);
    }

    private void completeCalls(LinkedFunction[] functions) {
        for (int i = 0; i < calls.size(); i++) {
            int call = calls.get(i);
            LinkedFunction callee = functions[code.get(call, Linked.C)];
            code.aim(call, callee.startWord);
            code.set(call, Linked.D, callee.frameSize);
            code.set(call, Linked.E, callee.callCost);
        }
    }

    /** Notes a call that has, for now, the index of its function in place of its target. */
    void completeLater(int call) {
        calls.add(call);
    }

    HostFunction host(int importIndex, InstructionCursor at) {
        HostImport wanted = module.imports().get(importIndex);
        HostFunction found = available.find(wanted.name());
        if (found == null) {
            throw at.error(ErrorCode.UNRESOLVED, "no host function '" + wanted.name() + "' was provided");
        }
        if (found.arity() != wanted.arity()) {
            throw at.error(
                    ErrorCode.WRONG_ARGUMENT_COUNT,
                    "host function '" + wanted.name() + "' takes " + found.arity() + " arguments, not "
                            + wanted.arity());
        }
        hosts[importIndex] = found;
        return found;
    }

    BytecodeModule module() {
        return module;
    }

    boolean fuses() {
        return fuses;
    }

    /** Whether each instruction is to be seen by itself, with all its operands on the stack. */
    boolean showsSteps() {
        return showsSteps;
    }

    @Nullable
    Probes probes() {
        return probes;
    }

    CodeWriter code() {
        return code;
    }

    List<Object> constants() {
        return constants;
    }

    List<Site> sites() {
        return sites;
    }

    List<JumpTable> jumpTables() {
        return jumpTables;
    }
}
