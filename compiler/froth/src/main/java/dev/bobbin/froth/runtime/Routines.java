package dev.bobbin.froth.runtime;

import dev.bobbin.froth.analysis.Analysis;
import dev.bobbin.froth.syntax.Symbol;
import dev.bobbin.froth.syntax.Term;
import dev.bobbin.froth.value.Bytecodes;
import dev.bobbin.froth.value.Env;
import dev.bobbin.froth.value.Equality;
import dev.bobbin.froth.value.FrothArray;
import dev.bobbin.froth.value.FrothClosure;
import dev.bobbin.froth.value.FrothMap;
import dev.bobbin.froth.value.Routine;
import dev.bobbin.froth.value.Scratch;
import dev.bobbin.vm.ErrorCode;
import dev.bobbin.vm.Meter;
import dev.bobbin.vm.RunException;
import dev.bobbin.vm.Sized;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The code addresses that programs see. An address is only a name for a function that has been compiled, so no
 * number that a program makes up can reach anything else.
 */
final class Routines implements Bytecodes, Sized {
    /** The library's words get the addresses below this, as they are first asked for. */
    static final long LIBRARY_END = 1000;

    private static final int BYTES_PER_ROUTINE = 256;

    private final Engine engine;
    private final Map<Long, Routine> byAddress = new HashMap<>();

    /** For the closures that bytecodevals make: the latest routine for each function, by the function's hash. */
    private final Map<Integer, List<Routine>> byFunction = new HashMap<>();

    /** The addresses that the running program has been the first to compile to. */
    private final List<Long> claimed = new ArrayList<>();

    private long nextUnclaimed;

    Routines(Engine engine) {
        this.engine = engine;
    }

    void beginProgram() {
        claimed.clear();
    }

    /** Drops the addresses that the last program claimed. */
    void forgetProgram() {
        claimed.forEach(byAddress::remove);
        byFunction
                .values()
                .forEach(alike -> alike.removeIf(routine -> !routine.equals(byAddress.get(routine.address()))));
        byFunction.values().removeIf(List::isEmpty);
    }

    /** Adds one at an address that the program chose. */
    void claim(Routine routine, Meter meter) {
        if (!byAddress.containsKey(routine.address())) {
            claimed.add(routine.address());
        }
        add(routine, meter);
    }

    private void add(Routine routine, Meter meter) {
        meter.charge(0, BYTES_PER_ROUTINE + routine.ownBytes());
        Routine older = find(routine.function(), routine.freeNames(), meter);
        List<Routine> alike = byFunction.computeIfAbsent(routine.function().hash, absent -> new ArrayList<>(1));
        alike.remove(older);
        alike.add(routine);
        byAddress.put(routine.address(), routine);
    }

    private @Nullable Routine find(Term function, List<Symbol> freeNames, Meter meter) {
        for (Routine routine : byFunction.getOrDefault(function.hash, List.of())) {
            meter.charge(1L + freeNames.size(), 0);
            if (routine.freeNames().equals(freeNames) && Equality.holds(routine.function(), function, this, meter)) {
                return routine;
            }
        }
        return null;
    }

    @Override
    public Routine routineOf(FrothClosure sealed, Meter meter) {
        Routine routine = sealed.routine;
        if (routine == null) {
            long shadowed = Tiers.planOf(sealed).shadowed;
            List<Symbol> free = new Analysis(engine.symbols, new Scratch(meter))
                    .finished(sealed.function, shadowed)
                    .freeNames();
            routine = find(sealed.function, free, meter);
            if (routine == null) {
                while (byAddress.containsKey(nextUnclaimed)) {
                    nextUnclaimed++;
                }
                routine = new Routine(nextUnclaimed, sealed.function, free);
                add(routine, meter);
            }
            sealed.routine = routine;
        }
        return routine;
    }

    @Override
    public FrothArray contextOf(FrothClosure sealed, Meter meter) {
        List<Symbol> names = routineOf(sealed, meter).freeNames();
        meter.charge(names.size(), FrothArray.bytesFor(names.size()));
        // An operator that the host added counts as free, and stands for itself.
        return FrothArray.of(names.stream()
                .map(name -> Objects.requireNonNullElse(sealed.env.get(name), name.identifier()))
                .toList());
    }

    FrothClosure close(FrothArray context, long address, Meter meter) {
        Routine routine = byAddress.get(address);
        if (routine == null) {
            throw refusal(address, "no function has been compiled there, and numeric word code is not run");
        } else if (routine.freeNames().size() != context.size()) {
            throw refusal(address, "its context has " + routine.freeNames().size() + " values, not " + context.size());
        }
        return close(routine, context.asList(), meter);
    }

    static FrothClosure close(Routine routine, List<Object> context, Meter meter) {
        meter.charge(context.size(), (context.size() + 1L) * FrothMap.BYTES_PER_CHANGE);
        FrothMap bindings = FrothMap.EMPTY;
        for (int slot = 0; slot < context.size(); slot++) {
            Symbol name = routine.freeNames().get(slot);
            if (name.extension == null || !context.get(slot).equals(name.identifier())) {
                bindings = bindings.with(name, context.get(slot));
            }
        }
        FrothClosure closure = new FrothClosure(routine.function(), Env.of(bindings), true);
        closure.routine = routine;
        return closure;
    }

    private static RunException refusal(long address, String reason) {
        return new RunException(ErrorCode.BAD_TARGET, "vm error at " + address + ": " + reason);
    }

    @Override
    public long ownBytes() {
        return (long) (byAddress.size() + byFunction.size()) * BYTES_PER_ROUTINE / 2;
    }

    @Override
    public void forEachPart(Consumer<@Nullable Object> visitor) {
        byAddress.values().forEach(visitor);
        byFunction.values().forEach(alike -> alike.forEach(visitor));
    }
}
