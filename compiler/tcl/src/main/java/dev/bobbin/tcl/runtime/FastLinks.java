package dev.bobbin.tcl.runtime;

import static java.util.Objects.requireNonNull;

import dev.bobbin.tcl.value.Text;
import dev.bobbin.tcl.value.Value;
import dev.bobbin.vm.dialect.FastPath;
import dev.bobbin.vm.dialect.Machine;
import dev.bobbin.vm.dialect.Registers;
import org.jspecify.annotations.Nullable;

/** The fast paths of {@code global}, {@code variable} and {@code upvar}, for a local that is still unset. */
final class FastLinks {
    private FastLinks() {}

    /** That for a call of one of them, or {@code otherwise} if its words do not allow one. */
    static FastPath of(FastPath.Instruction instruction, CallSite site, Argument[] arguments, FastPath otherwise) {
        boolean isUpvar = site.name.equals("upvar");
        int first = isUpvar ? arguments.length % 2 : 0;
        Link[] links = new Link[isUpvar ? arguments.length / 2 : arguments.length];
        if (links.length == 0 || (links.length > 1 && site.name.equals("variable"))) {
            return otherwise;
        }
        for (int i = 0; i < links.length; i++) {
            Value given = arguments[isUpvar ? first + 2 * i + 1 : i].constant;
            String name = given == null ? "" : given.text();
            int slot = Names.elementStart(name) >= 0 ? -1 : instruction.slotOf(name);
            if (slot < 0) {
                return otherwise;
            }
            links[i] = new Link(name, instruction.registerOfLocal(slot), arguments[isUpvar ? first + 2 * i : i]);
        }
        if (!isUpvar) {
            return new ToNamespace(site, links, otherwise);
        }
        Value level = first == 0 ? Value.of(1) : arguments[0].constant;
        boolean isPlain = level != null && (level.is("#0") || level.is("0") || level.is("1"));
        return isPlain
                ? new ToFrame(site, links, otherwise, requireNonNull(level).text())
                : otherwise;
    }

    /** One local, and the name of what it is to stand for. */
    private static final class Link {
        final String name;
        final int register;
        final Argument other;

        /** What that name last meant in a namespace. */
        @Nullable
        Variable known;

        Link(String name, int register, Argument other) {
            this.name = name;
            this.register = register;
            this.other = other;
        }

        boolean tryLink(Variable target, CallFrame frame, Machine machine, Registers registers) {
            if (!registers.isUnset(register)) {
                return false;
            }
            machine.charge(0, Variable.BYTES);
            Variable local = new Variable(name, null, null);
            local.link = target;
            target.links++;
            frame.addLocal(local);
            registers.putCell(register, local);
            return true;
        }
    }

    /** Linking a local again does no harm, so the command can take over at any point. */
    private abstract static class Linking extends FastPath {
        private final CallSite site;
        private final Link[] links;
        private final FastPath otherwise;

        Linking(CallSite site, Link[] links, FastPath otherwise) {
            this.site = site;
            this.links = links;
            this.otherwise = otherwise;
        }

        abstract @Nullable Variable targetOf(Link link, Interp in, Registers registers);

        @Override
        public int run(Machine machine, Registers registers, int result) {
            Interp in = Interp.of(machine);
            boolean isDone = site.isBuiltin(in) && in.frame.procedure != null;
            for (int i = 0; isDone && i < links.length; i++) {
                Variable target = targetOf(links[i], in, registers);
                isDone = target != null && links[i].tryLink(target, in.frame, machine, registers);
            }
            if (!isDone) {
                return otherwise.run(machine, registers, result);
            } else if (registers.cellIn(result) != null) {
                return DECLINED;
            }
            registers.putReference(result, Text.EMPTY);
            return DONE;
        }
    }

    private static final class ToNamespace extends Linking {
        private final boolean isGlobal;

        ToNamespace(CallSite site, Link[] links, FastPath otherwise) {
            super(site, links, otherwise);
            this.isGlobal = site.name.equals("global");
        }

        @Override
        @SuppressWarnings("ReferenceEquality")
        @Nullable
        Variable targetOf(Link link, Interp in, Registers registers) {
            Namespace home = isGlobal ? in.namespaces.global : in.frame.namespace;
            Variable known = link.known;
            if (known == null || known.isDetached || known.namespace != home) {
                known = home.variables.get(link.name);
                link.known = known;
            }
            Variable target = known == null ? null : known.resolved();
            return target == null || isGlobal || target.isDeclared ? target : null;
        }
    }

    private static final class ToFrame extends Linking {
        private final boolean isGlobal;
        private final boolean isCaller;

        ToFrame(CallSite site, Link[] links, FastPath otherwise, String level) {
            super(site, links, otherwise);
            this.isGlobal = level.equals("#0");
            this.isCaller = level.equals("1");
        }

        @Override
        @Nullable
        Variable targetOf(Link link, Interp in, Registers registers) {
            CallFrame frame = isGlobal ? in.globalFrame : isCaller ? in.frame.caller : in.frame;
            Value name = link.other.value(registers);
            if (frame == null || name == null || Names.elementStart(name.text()) >= 0) {
                return null;
            }
            VariableSite site = name.form(VariableSite.class);
            site = site != null ? site : name.remember(new VariableSite(name.text(), -1));
            return site.isLocalIn(frame) ? in.variables.scopes.find(frame, site.name) : site.inNamespace(in, frame);
        }
    }
}
