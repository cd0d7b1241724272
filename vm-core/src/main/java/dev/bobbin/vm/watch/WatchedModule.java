package dev.bobbin.vm.watch;

import dev.bobbin.vm.code.BytecodeModule;
import dev.bobbin.vm.code.Disassembler;
import dev.bobbin.vm.code.FunctionCode;
import dev.bobbin.vm.internal.value.Slots;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Makes the probes of one module, for the linker. */
public final class WatchedModule {
    private static final int LONGEST_INSTRUCTION = 100;

    private final Watch watch;
    private final BytecodeModule module;

    /** Made when the first instruction runs, by which time all of the module has been verified. */
    private @Nullable List<List<String>> listing;

    /** The module as a watch sees it. */
    public WatchedModule(Watch watch, BytecodeModule module) {
        this.watch = watch;
        this.module = module;
    }

    /** Counts a call of a function. */
    public Probe entry(int function) {
        Routine routine = routineOf(function);
        return (stack, fp, data) -> watch.enter(routine);
    }

    /** Counts a dispatch of linked code. */
    public Probe dispatch(int function, String name) {
        Routine routine = routineOf(function);
        return (stack, fp, data) -> watch.count(routine, name);
    }

    /** Sees the instruction with an index and a byte offset, below which {@code depth} values are in their slots. */
    public Probe instruction(int function, int index, int offset, int depth) {
        return new Probe() {
            private @Nullable Step step;

            @Override
            public void hit(Slots stack, int fp, Slots data) {
                if (step == null) {
                    step = stepAt(function, index, offset);
                }
                int base = fp + module.functions().get(function).localCount();
                watch.see(step, () -> stacks(stack, base, depth, data));
            }
        };
    }

    private String stacks(Slots stack, int base, int depth, Slots data) {
        String operands = watch.glimpse().slots(module.dialect(), stack, base, depth);
        return data.top == 0
                ? operands
                : operands + " data " + watch.glimpse().slots(module.dialect(), data, 0, data.top);
    }

    private Step stepAt(int function, int index, int offset) {
        if (listing == null) {
            listing = Disassembler.instructions(module);
        }
        String text = listing.get(function).get(index);
        int space = text.indexOf(' ');
        return new Step(
                routineOf(function),
                offset,
                space < 0 ? text : text.substring(0, space),
                Glimpse.shorten(text, LONGEST_INSTRUCTION),
                module.positionOf(module.functions().get(function), offset),
                module.sourceText());
    }

    private Routine routineOf(int function) {
        FunctionCode code = module.functions().get(function);
        int first = code.sourceMap().size() > 0 ? code.sourceMap().offset(0) : 0;
        return Routine.at(code.name(), module.positionOf(code, first));
    }
}
