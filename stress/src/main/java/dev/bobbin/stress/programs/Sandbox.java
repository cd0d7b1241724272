package dev.bobbin.stress.programs;

import dev.bobbin.backend.Assembler;
import dev.bobbin.backend.CompileOptions;
import dev.bobbin.backend.Source;
import dev.bobbin.stress.harness.Failure;
import dev.bobbin.vm.BobbinException;
import dev.bobbin.vm.ErrorCode;
import dev.bobbin.vm.HostFunction;
import dev.bobbin.vm.Hosts;
import dev.bobbin.vm.LimitException;
import dev.bobbin.vm.Limits;
import dev.bobbin.vm.LinkOption;
import dev.bobbin.vm.Program;
import dev.bobbin.vm.RunException;
import dev.bobbin.vm.ValueText;
import dev.bobbin.vm.VerifyException;
import dev.bobbin.vm.Vm;
import dev.bobbin.vm.code.BytecodeModule;
import dev.bobbin.vm.code.HostImport;
import org.jspecify.annotations.Nullable;

/**
 * Holds any module to the VM's promise: it is refused with a position, or it runs within its limits, the same fused and
 * unfused, and leaves a {@link Vm} that works. Not thread-safe.
 */
public final class Sandbox {
    /** What became of a module. */
    public enum Fate {
        REFUSED,
        RETURNED,
        FAILED,
        LIMITED
    }

    private static final Limits LIMITS = Limits.defaults()
            .withFuel(30_000)
            .withMemory(1 << 18)
            .withCallDepth(300)
            .withOutput(1 << 13);
    private static final int SHOWN_CHARACTERS = 200;

    /** Stands in for any function that is not a standard one: it writes its argument, and gives it back. */
    private static final HostFunction ECHO = HostFunction.of(1, call -> {
        ValueText.write(call.valueAt(0), call::write);
        call.returnValue(call.valueAt(0));
    });

    /** It takes a call, a handler and a reference to give 42. */
    private static final String PROBE = """
            .function main
            try: push_int 6
                call fail
            end: array_length
                push_int 7
                mul
            .catch try end end
            .function fail n
                load n
                push_null
                new_array
                throw
            """;

    private final Vm vm = new Vm(LIMITS);
    private final Program probe = Assembler.compile(Source.of("probe.basm", PROBE), CompileOptions.defaults());

    private record Run(Fate fate, @Nullable ErrorCode code, String result, String output, long fuel) {}

    /** Links and runs a module, and throws if the promise is broken. */
    public Fate check(BytecodeModule module) {
        Hosts hosts = hostsFor(module);
        Program fused;
        try {
            fused = Program.link(module, hosts);
        } catch (VerifyException refusal) {
            requirePlaced(refusal);
            return Fate.REFUSED;
        }
        Run run = run(fused);
        Run unfused = run(Program.link(module, hosts, LinkOption.UNFUSED));
        // A value counts until its slot is overwritten, and fused code writes fewer slots.
        if (run.code() != ErrorCode.MEMORY && unfused.code() != ErrorCode.MEMORY) {
            Failure.requireEqual(unfused, run, "fused code differs from unfused");
        }
        return run.fate();
    }

    /** Links a module, with a stand-in for each host function that it lacks. */
    public static Program link(BytecodeModule module) {
        return Program.link(module, hostsFor(module));
    }

    /** Fails unless an error says where it is, and gives its report. */
    public static String requirePlaced(BobbinException error) {
        String report = error.report();
        Failure.require(error.position() != null, "an error has no position: " + report);
        return report;
    }

    private static Hosts hostsFor(BytecodeModule module) {
        Hosts hosts = Hosts.standard();
        for (HostImport wanted : module.imports()) {
            hosts = hosts.find(wanted.name()) == null ? hosts.with(wanted.name(), ECHO) : hosts;
        }
        return hosts;
    }

    private Run run(Program program) {
        StringBuilder output = new StringBuilder();
        vm.load(program).setOutput(output);
        int inputs = Math.min(program.module().main().parameterCount(), 16);
        for (int slot = 0; slot < inputs; slot++) {
            vm.set(slot, slot + 1.5);
        }
        Run run;
        try {
            run = new Run(Fate.RETURNED, null, show(vm.run()), output.toString(), vm.fuelUsed());
        } catch (RunException | LimitException error) {
            Failure.require(error.code() != ErrorCode.HOST_FAILED, "a host function threw: " + error.reason());
            Fate fate = error instanceof LimitException ? Fate.LIMITED : Fate.FAILED;
            run = new Run(fate, error.code(), requirePlaced(error), output.toString(), vm.fuelUsed());
        }
        Failure.require(run.fuel() >= 0 && run.fuel() <= LIMITS.fuel(), "it used " + run.fuel() + " fuel");
        Failure.require(output.length() <= LIMITS.output(), "it wrote " + output.length() + " characters");
        Failure.requireEqual(42L, vm.load(probe).runLong(), "the next run on the same Vm");
        return run;
    }

    /** The start of a value's text, all of which may be vast. */
    private static String show(@Nullable Object value) {
        StringBuilder text = new StringBuilder();
        try {
            ValueText.write(value, piece -> {
                if (text.append(piece).length() > SHOWN_CHARACTERS) {
                    throw new LimitException(ErrorCode.OUTPUT, "enough");
                }
            });
        } catch (LimitException enough) {
            text.append("...");
        }
        return text.toString();
    }
}
