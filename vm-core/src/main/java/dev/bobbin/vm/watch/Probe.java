package dev.bobbin.vm.watch;

import dev.bobbin.vm.internal.value.Slots;

/** What a probe in linked code does when control reaches it. It changes nothing of the run. */
public interface Probe {
    /** Looks at a run whose frame starts at {@code fp}. */
    void hit(Slots stack, int fp, Slots data);
}
