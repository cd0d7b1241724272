package dev.bobbin.template.runtime;

import static java.util.Objects.requireNonNull;

import dev.bobbin.template.codegen.Instructions;
import dev.bobbin.vm.dialect.Machine;
import dev.bobbin.vm.dialect.ValueStack;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** The handler of each instruction. */
final class Handlers {
    private final Render render;
    private final Properties properties;
    private final Mapper mapper;

    Handlers(Render render) {
        this.render = render;
        this.properties = new Properties(render);
        this.mapper = new Mapper(render);
    }

    /** One switch, since each level of them costs a jump that the processor must guess. */
    void execute(int opcode, Activation running, Machine machine) throws IOException {
        int previous = running.previous;
        running.previous = opcode;
        switch (opcode) {
            case Fusions.LAYOUT -> Layout.follow(running, 0, previous, machine);
            case Fusions.WRITE_OUTERMOST -> running.write(running.parent == null ? running.self : null, machine);
            case Instructions.NEWLINE -> Layout.newline(running, previous, machine);
            case Instructions.INDENT -> running.out.pushIndentation((String) machine.constant(0));
            case Instructions.DEDENT -> running.out.popIndentation();
            case Instructions.WRITE -> write(pop(machine), previous, running, machine);
            case Fusions.WRITE_LOCAL -> running.write(local(running, machine), machine);
            case Fusions.WRITE_LOCAL_PROPERTY -> running.write(localProperty(running, machine), machine);
            case Fusions.WRITE_PROPERTY -> running.write(properties.named(pop(machine), 0, machine), machine);
            case Fusions.WRITE_ATTRIBUTE -> running.write(attribute(machine), machine);
            case Fusions.WRITE_NEW -> running.write(render.calls.positional(false, machine), machine);
            case Instructions.TOSTR -> running.emission.pushText(pop(machine), machine);
            case Fusions.LOCAL_PROPERTY_TEXT -> running.emission.pushText(localProperty(running, machine), machine);
            case Instructions.BR -> machine.branch();
            case Instructions.BRF -> branchUnless(pop(machine), machine);
            case Fusions.TEST_LOCAL -> branchUnless(local(running, machine), machine);
            case Fusions.TEST_LOCAL_PROPERTY -> branchUnless(localProperty(running, machine), machine);
            case Instructions.LOAD_STR -> push(machine.constant(0), machine);
            case Instructions.LOAD_LOCAL -> push(local(running, machine), machine);
            case Instructions.LOAD_ATTR -> push(attribute(machine), machine);
            case Fusions.LOCAL_PROPERTY -> push(localProperty(running, machine), machine);
            case Instructions.LOAD_PROP -> push(properties.named(pop(machine), 0, machine), machine);
            case Instructions.LOAD_PROP_IND -> {
                Object key = pop(machine);
                push(properties.computed(pop(machine), key, machine), machine);
            }
            case Instructions.NULL -> push(null, machine);
            case Instructions.NEW, Instructions.SUPER_NEW ->
                push(render.calls.positional(opcode == Instructions.SUPER_NEW, machine), machine);
            case Fusions.LOCAL_NULL, Fusions.LOCAL_PROPERTY_NULL -> {
                push(opcode == Fusions.LOCAL_NULL ? local(running, machine) : localProperty(running, machine), machine);
                push(null, machine);
            }
            case Fusions.NEW_MAP -> {
                push(render.calls.positional(false, machine), machine);
                mapper.map(1, machine);
            }
            case Fusions.WRITE_NEW_IND -> running.write(render.calls.indirect(machine), machine);
            case Instructions.NEW_IND -> push(render.calls.indirect(machine), machine);
            case Instructions.MAP -> mapper.map(1, machine);
            default -> {
                if (opcode > Fusions.OPTIONS) {
                    constantOptions(opcode, running, machine);
                } else {
                    rare(opcode, previous, running, machine);
                }
            }
        }
    }

    private static void write(@Nullable Object value, int previous, Activation running, Machine machine)
            throws IOException {
        if (previous == Instructions.LOAD_STR && value instanceof String text) {
            running.emission.writeLiteral(text, machine);
            Layout.follow(running, 0, Instructions.WRITE, machine);
        } else {
            running.write(value, machine);
        }
    }

    private static void push(@Nullable Object value, Machine machine) {
        machine.stack().pushReference(value);
    }

    private static @Nullable Object pop(Machine machine) {
        return machine.stack().pop();
    }

    private void constantOptions(int opcode, Activation running, Machine machine) throws IOException {
        boolean writes = opcode > Fusions.WRITE_WITH_OPTIONS;
        int operands = opcode - (writes ? Fusions.WRITE_WITH_OPTIONS : Fusions.OPTIONS);
        Options options = Options.ofSite(operands / 2, running, machine);
        if (writes) {
            running.emission.write(machine.stack().pop(), options, machine);
            return;
        }
        machine.stack().pushReference(options);
        if (operands % 2 == 1) {
            machine.stack().pushReference(machine.constant(operands - 1));
            running.previous = Instructions.LOAD_STR;
        }
    }

    private static void branchUnless(@Nullable Object condition, Machine machine) {
        if (!Values.isTrue(condition)) {
            machine.branch();
        }
    }

    private void rare(int opcode, int previous, Activation running, Machine machine) throws IOException {
        ValueStack stack = machine.stack();
        switch (opcode) {
            case Instructions.OPTIONS -> stack.pushReference(new Options());
            case Instructions.STORE_OPTION -> {
                Object value = stack.pop();
                Options options = top(Options.class, stack).unshared();
                options.set(
                        (int) machine.operand(0),
                        value,
                        previous == Instructions.LOAD_STR && render.settings.escapesHtml());
                stack.drop(1);
                stack.pushReference(options);
            }
            case Instructions.WRITE_OPT -> {
                Options options = top(Options.class, stack).unshared();
                options.renderValues(running, machine);
                stack.drop(1);
                running.emission.write(stack.pop(), options, machine);
            }
            case Instructions.TRUE, Instructions.FALSE -> stack.pushBoolean(opcode == Instructions.TRUE);
            case Instructions.NOT -> stack.pushBoolean(!Values.isTrue(stack.pop()));
            case Instructions.AND, Instructions.OR -> {
                Object right = stack.pop();
                boolean left = Values.isTrue(stack.pop());
                stack.pushBoolean(left == (opcode == Instructions.AND) ? Values.isTrue(right) : left);
            }
            case Instructions.NEW_BOX_ARGS, Instructions.SUPER_NEW_BOX_ARGS ->
                render.calls.named(
                        opcode == Instructions.SUPER_NEW_BOX_ARGS, top(NamedArguments.class, stack), machine);
            case Instructions.ARGS -> stack.pushReference(new NamedArguments());
            case Instructions.STORE_ARG -> {
                Object value = stack.pop();
                top(NamedArguments.class, stack).put((String) machine.constant(0), value);
            }
            case Instructions.PASSTHRU -> render.calls.passThrough(top(NamedArguments.class, stack), machine);
            case Instructions.ROT_MAP -> mapper.map((int) machine.operand(0), machine);
            case Instructions.ZIP_MAP -> mapper.zip((int) machine.operand(0), machine);
            case Instructions.LIST -> stack.pushReference(new ValueList(0));
            case Instructions.ADD -> {
                Object value = stack.valueAt(0);
                ((ValueList) requireNonNull(stack.valueAt(1))).splice(value, render.current.self, machine);
                stack.drop(1);
            }
            default -> stack.pushReference(Functions.apply(opcode, stack.pop(), render, machine));
        }
    }

    private static <T> T top(Class<T> type, ValueStack stack) {
        return requireNonNull(type.cast(stack.valueAt(0)));
    }

    private static @Nullable Object local(Activation running, Machine machine) {
        return running.local((int) machine.operand(0));
    }

    private @Nullable Object localProperty(Activation running, Machine machine) throws IOException {
        return properties.named(local(running, machine), 1, machine);
    }

    private @Nullable Object attribute(Machine machine) {
        String name = (String) machine.constant(0);
        Object value = Scope.find(render.current, name, machine);
        if (value == Scope.UNDEFINED) {
            render.errors.noSuchAttribute(name, machine);
            return null;
        }
        return Values.isUnset(value) ? null : value;
    }
}
