package dev.bobbin.tclweb.runtime;

import dev.bobbin.tcl.runtime.Interp;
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
        Block body = prepare(name, count, machine);
        machine.call(body.code(), body.code().parameterCount());
    }

    /** Lets a command of Tcl's call them, as {@code lsort} does. That interpreter has no commands of its own. */
    void offerTo(Interp in) {
        if (!in.namespaces.global.commands.containsKey("unknown")) {
            in.namespaces.define(in, in.namespaces.global, "unknown", this::callFromTcl);
        }
    }

    private Value callFromTcl(Interp in, Value[] words) {
        TclError.checkCount(words, 1, -1, "procedure ?arg ...?");
        Machine machine = in.machine();
        ValueStack stack = machine.stack();
        for (int i = 2; i < words.length; i++) {
            Stacks.push(stack, words[i]);
        }
        Block body = prepare(words[1].text(), words.length - 2, machine);
        Object[] arguments = Stacks.pop(stack, body.code().parameterCount(), 0);
        stack.push(machine.callNested(body.code(), arguments));
        return Stacks.pop(stack);
    }

    /** Turns the arguments on the stack into the parameters of a procedure's body, and gives that. */
    private Block prepare(String name, int count, Machine machine) {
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
        return procedure.body;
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
