package dev.bobbin.froth.value;

import dev.bobbin.vm.Meter;

/** What programs can see of a bytecodeval. */
public interface Bytecodes {
    /** Its address and what that stands for. */
    Routine routineOf(FrothClosure sealed, Meter meter);

    /** The values of its free variables. */
    FrothArray contextOf(FrothClosure sealed, Meter meter);
}
