package dev.bobbin.tcl.runtime;

import static java.util.Objects.requireNonNull;

import dev.bobbin.tcl.codegen.Instructions;
import dev.bobbin.tcl.value.TclList;
import dev.bobbin.tcl.value.Value;
import dev.bobbin.vm.dialect.FastPath;
import dev.bobbin.vm.dialect.Machine;
import dev.bobbin.vm.dialect.Registers;
import org.jspecify.annotations.Nullable;

/** The fast paths that call commands. */
final class FastCalls {
    private FastCalls() {}

    static @Nullable FastPath of(FastPath.Instruction instruction) {
        Argument[] arguments = Argument.from(instruction, 0);
        if (instruction.operation().code() == Instructions.INVOKE_WORDS) {
            return new Computed(arguments);
        } else if (!(instruction.resolved(0) instanceof CallSite)) {
            return null;
        }
        CallSite site = (CallSite) instruction.resolved(0);
        FastPath call = new Named(site, arguments);
        return switch (site.name) {
            case "global", "variable", "upvar" -> FastLinks.of(instruction, site, arguments, call);
            case "lindex" -> arguments.length > 2 ? new NestedItem(site, arguments, call) : call;
            default -> call;
        };
    }

    private static int call(
            Command command, Value[] words, int pops, Machine machine, Registers registers, int result) {
        machine.stack().drop(pops);
        Value value = Interp.of(machine).driver.call(command, words, machine);
        if (value == null) {
            return FastPath.HANDLED;
        } else if (registers.cellIn(result) == null) {
            return Argument.put(registers, result, value);
        }
        Stacks.push(machine.stack(), value);
        return FastPath.HANDLED;
    }

    private static final class Named extends FastPath {
        private final CallSite site;
        private final Argument[] arguments;

        Named(CallSite site, Argument[] arguments) {
            this.site = site;
            this.arguments = arguments;
        }

        @Override
        public int run(Machine machine, Registers registers, int result) {
            Value[] words = Argument.values(arguments, 1, registers);
            if (words == null) {
                return DECLINED;
            }
            words[0] = site.shown;
            return call(site.command(Interp.of(machine)), words, arguments.length, machine, registers, result);
        }
    }

    private static final class Computed extends FastPath {
        private final Argument[] arguments;

        Computed(Argument[] arguments) {
            this.arguments = arguments;
        }

        @Override
        public int run(Machine machine, Registers registers, int result) {
            Value[] words = Argument.values(arguments, 0, registers);
            return words == null
                    ? DECLINED
                    : call(
                            CallSite.commandOf(words[0], Interp.of(machine)),
                            words,
                            words.length,
                            machine,
                            registers,
                            result);
        }
    }

    /** {@code lindex} with several indices. */
    private static final class NestedItem extends FastPath {
        private final CallSite site;
        private final Argument[] arguments;
        private final FastPath otherwise;

        NestedItem(CallSite site, Argument[] arguments, FastPath otherwise) {
            this.site = site;
            this.arguments = arguments;
            this.otherwise = otherwise;
        }

        @Override
        public int run(Machine machine, Registers registers, int result) {
            Value found = site.isBuiltin(Interp.of(machine)) ? arguments[0].value(registers) : null;
            for (int i = 1; i < arguments.length; i++) {
                long at = arguments[i].integer(registers);
                if (!(found instanceof TclList list) || at < 0 || at >= list.size()) {
                    return otherwise.run(machine, registers, result);
                }
                found = list.get((int) at);
            }
            return Argument.put(registers, result, requireNonNull(found));
        }
    }
}
