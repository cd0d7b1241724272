package dev.bobbin.template.runtime;

import dev.bobbin.vm.BobbinException;
import dev.bobbin.vm.ErrorCode;
import dev.bobbin.vm.Position;
import dev.bobbin.vm.RunException;
import dev.bobbin.vm.dialect.Machine;

/** Carries a Java exception out of the template in which it was thrown, whose caller reports it and goes on. */
final class Abort extends RunException {
    private static final long serialVersionUID = 1L;

    final Exception thrown;

    private Abort(Exception thrown, Position at) {
        super(ErrorCode.HOST_FAILED, thrown.toString(), at, thrown);
        this.thrown = thrown;
    }

    /** What a handler throws in place of {@code thrown}. Limits and strict errors go on as they are. */
    static RuntimeException of(Exception thrown, Machine machine) {
        return thrown instanceof BobbinException ours ? ours : new Abort(thrown, machine.position());
    }

    /** As {@link #of}, for the part of an instruction that writes a value. */
    static RuntimeException ofWrite(Exception thrown, int opcode, Machine machine) {
        return thrown instanceof BobbinException ours ? ours : new Abort(thrown, machine.position(opcode));
    }
}
