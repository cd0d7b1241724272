package dev.bobbin.froth;

import dev.bobbin.froth.runtime.Engine;
import dev.bobbin.froth.syntax.Symbol;
import dev.bobbin.froth.value.Faults;
import dev.bobbin.froth.value.Stacks;
import dev.bobbin.vm.ErrorCode;
import dev.bobbin.vm.RunException;
import dev.bobbin.vm.dialect.ValueStack;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The stack that a host sees: the interpreter's own between runs, or the VM's within an operator. */
final class HostStack implements FrothStack {
    private final Conversions conversions;
    private final List<Object> resting;
    private final @Nullable ValueStack running;

    HostStack(Engine engine, @Nullable ValueStack running) {
        this.conversions = new Conversions(engine);
        this.resting = engine.stack;
        this.running = running;
    }

    @Override
    public int size() {
        return running != null ? running.size() : resting.size();
    }

    @Override
    public FrothStack push(@Nullable Object value) {
        if (running != null) {
            Stacks.push(running, conversions.toFroth(value));
        } else {
            resting.add(conversions.toFroth(value));
        }
        return this;
    }

    @Override
    public @Nullable Object pop() {
        return conversions.toJava(take(Object.class, ""));
    }

    @Override
    public long popLong() {
        return take(Long.class, "int");
    }

    @Override
    public String popString() {
        return take(Symbol.class, "string").text;
    }

    private <T> T take(Class<T> type, String expected) {
        if (size() == 0) {
            throw new RunException(ErrorCode.STACK_UNDERFLOW, "stack underflow in 'pop'");
        }
        T value = Faults.as(type, expected, running != null ? Stacks.at(running, 0) : resting.get(resting.size() - 1));
        if (running != null) {
            running.drop(1);
        } else {
            resting.remove(resting.size() - 1);
        }
        return value;
    }
}
