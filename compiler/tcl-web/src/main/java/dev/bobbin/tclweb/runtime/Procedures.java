package dev.bobbin.tclweb.runtime;

import dev.bobbin.tcl.runtime.Stacks;
import dev.bobbin.tcl.value.TclError;
import dev.bobbin.tcl.value.TclList;
import dev.bobbin.tcl.value.Value;
import dev.bobbin.vm.Sized;
import dev.bobbin.vm.dialect.Machine;
import dev.bobbin.vm.dialect.ValueStack;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The procedures that a tab has defined so far. */
final class Procedures implements Sized {
    private final Map<String, Procedure> byName = new HashMap<>();

    private record Procedure(Signature signature, Block body) {}

    void define(String name, Signature signature, Block body) {
        byName.put(name, new Procedure(signature, body));
    }

    /** Transfers control to a procedure, whose arguments are on the stack. */
    void call(String name, int count, Machine machine) {
        Procedure procedure = byName.get(name);
        if (procedure == null) {
            String hint = Session.hint(name, byName.keySet());
            throw new TclError("no procedure '" + name + "' is defined yet"
                    + (hint.isEmpty() ? "; put its proc above the first call" : hint));
        }
        Signature signature = procedure.signature;
        if (!signature.takes(count)) {
            throw TclError.usage((name + " " + signature.usage()).strip());
        }
        ValueStack stack = machine.stack();
        int total = procedure.body.code().parameterCount();
        machine.charge(total, (long) Long.BYTES * count);
        Value[] rest = Stacks.pop(stack, Math.max(0, count - signature.named()), 0);
        for (int i = count; i < signature.named(); i++) {
            Stacks.push(stack, Value.of(signature.defaults().get(i - signature.required())));
        }
        if (signature.hasRest()) {
            stack.pushReference(TclList.of(rest));
        }
        for (Value captured : procedure.body.captured()) {
            Stacks.push(stack, captured);
        }
        machine.call(procedure.body.code(), total);
    }

    @Override
    public long ownBytes() {
        return (long) Session.ENTRY_BYTES * byName.size();
    }

    @Override
    public void forEachPart(Consumer<@Nullable Object> visitor) {
        byName.forEach((name, procedure) -> {
            visitor.accept(name);
            visitor.accept(procedure.body);
            procedure.signature.names().forEach(visitor);
            procedure.signature.defaults().forEach(visitor);
        });
    }
}
