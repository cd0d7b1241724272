package dev.bobbin.walc.runtime;

import dev.bobbin.backend.Emitter;
import dev.bobbin.backend.FunctionEmitter;
import dev.bobbin.backend.Source;
import dev.bobbin.vm.BobbinException;
import dev.bobbin.vm.HostCall;
import dev.bobbin.vm.HostFunction;
import dev.bobbin.vm.Hosts;
import dev.bobbin.vm.LimitException;
import dev.bobbin.vm.Position;
import dev.bobbin.vm.Program;
import dev.bobbin.vm.RunException;
import dev.bobbin.vm.Vm;
import dev.bobbin.vm.code.Opcode;
import java.util.stream.IntStream;

/**
 * Calls a function of the host's through a program that does nothing else. The function may do anything that a
 * {@link HostCall} allows, and this way each conversion, limit and error is the VM's own.
 */
final class VmCall implements DoubleCall {
    private static final String FILE = "<host call>";

    private final Vm vm = new Vm();
    private final int arity;

    VmCall(String name, HostFunction function) {
        arity = function.arity();
        Emitter emitter = new Emitter(Source.of(FILE, ""), "walc");
        FunctionEmitter main = emitter.function(
                "main", IntStream.range(0, arity).mapToObj(i -> "a" + i).toList());
        for (int slot = 0; slot < arity; slot++) {
            main.emit(Opcode.LOAD, slot);
        }
        main.callHost(name, arity).emit(Opcode.TO_DOUBLE);
        vm.load(Program.link(emitter.finish(null), Hosts.none().with(name, function)));
    }

    @Override
    public double apply(double[] arguments) {
        for (int slot = 0; slot < arity; slot++) {
            vm.set(slot, arguments[slot]);
        }
        try {
            return vm.runDouble();
        } catch (RunException e) {
            throw isPlacedHere(e) ? new RunException(e.code(), e.reason(), null, e.getCause()) : e;
        } catch (LimitException e) {
            throw isPlacedHere(e) ? new LimitException(e.code(), e.reason()) : e;
        }
    }

    /** A function that runs a script of its own may fail with a position in that script, which must be kept. */
    private static boolean isPlacedHere(BobbinException error) {
        Position position = error.position();
        return position == null || position.file().equals(FILE);
    }
}
