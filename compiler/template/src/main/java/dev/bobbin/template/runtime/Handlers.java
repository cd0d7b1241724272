package dev.bobbin.template.runtime;

import static java.util.Objects.requireNonNull;

import dev.bobbin.template.codegen.Instructions;
import dev.bobbin.template.compiler.CompiledST;
import dev.bobbin.template.misc.Misc;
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

    /** The instructions that most templates are made of. It is small, so that it inlines well. */
    void execute(int opcode, Machine machine) throws IOException {
        Activation running = render.current;
        int previous = running.previous;
        running.previous = opcode;
        switch (opcode) {
            case TemplateDialect.WRITE_TEXT -> running.emission.writeLiteral((String) machine.constant(0), machine);
            case TemplateDialect.WRITE_LINE -> {
                running.emission.writeLiteral((String) machine.constant(0), machine);
                running.previous = Instructions.NEWLINE;
                newline(running, Instructions.WRITE, machine);
            }
            case TemplateDialect.WRITE_LOCAL -> running.emission.write(local(running, machine), machine);
            case TemplateDialect.WRITE_LOCAL_PROPERTY ->
                running.emission.write(localProperty(running, machine), machine);
            case Instructions.NEWLINE -> newline(running, previous, machine);
            case Instructions.INDENT -> running.out.pushIndentation((String) machine.constant(0));
            case Instructions.DEDENT -> running.out.popIndentation();
            case Instructions.BR -> machine.branch();
            default -> onStack(opcode, previous, running, machine);
        }
    }

    private void onStack(int opcode, int previous, Activation running, Machine machine) throws IOException {
        ValueStack stack = machine.stack();
        switch (opcode) {
            case Instructions.LOAD_STR -> stack.pushReference(machine.constant(0));
            case Instructions.LOAD_LOCAL -> stack.pushReference(local(running, machine));
            case Instructions.LOAD_ATTR -> stack.pushReference(attribute((String) machine.constant(0), machine));
            case TemplateDialect.LOCAL_PROPERTY -> stack.pushReference(localProperty(running, machine));
            case Instructions.LOAD_PROP ->
                stack.pushReference(properties.named(stack.pop(), (String) machine.constant(0), machine));
            case Instructions.LOAD_PROP_IND -> {
                Object key = stack.pop();
                stack.pushReference(properties.computed(stack.pop(), key, machine));
            }
            case Instructions.WRITE -> {
                Object value = stack.pop();
                if (previous == Instructions.LOAD_STR && value instanceof String text) {
                    running.emission.writeLiteral(text, machine);
                } else {
                    running.emission.write(value, machine);
                }
            }
            case Instructions.OPTIONS -> stack.pushReference(new Options());
            case Instructions.STORE_OPTION -> {
                Object value = stack.pop();
                boolean isMarkup = previous == Instructions.LOAD_STR && render.settings.escapesHtml();
                top(Options.class, stack)
                        .set((int) machine.operand(0), isMarkup ? new Markup(String.valueOf(value)) : value);
            }
            case Instructions.WRITE_OPT -> {
                Options options = top(Options.class, stack);
                options.renderValues(running, machine);
                stack.drop(1);
                running.emission.write(stack.pop(), options, machine);
            }
            case Instructions.TOSTR -> running.emission.pushText(stack.pop(), machine);
            case Instructions.BRF -> {
                if (!Values.isTrue(stack.pop())) {
                    machine.branch();
                }
            }
            case Instructions.NULL -> stack.pushReference(null);
            case Instructions.TRUE, Instructions.FALSE -> stack.pushBoolean(opcode == Instructions.TRUE);
            case Instructions.NOT -> stack.pushBoolean(!Values.isTrue(stack.pop()));
            case Instructions.AND, Instructions.OR -> {
                Object right = stack.pop();
                boolean left = Values.isTrue(stack.pop());
                stack.pushBoolean(left == (opcode == Instructions.AND) ? Values.isTrue(right) : left);
            }
            default -> build(opcode, stack, machine);
        }
    }

    /** The instructions that make instances and lists. */
    private void build(int opcode, ValueStack stack, Machine machine) {
        switch (opcode) {
            case Instructions.NEW, Instructions.SUPER_NEW ->
                render.calls.positional(opcode == Instructions.SUPER_NEW, machine);
            case Instructions.NEW_IND -> render.calls.indirect(machine);
            case Instructions.NEW_BOX_ARGS, Instructions.SUPER_NEW_BOX_ARGS ->
                render.calls.named(
                        opcode == Instructions.SUPER_NEW_BOX_ARGS, top(NamedArguments.class, stack), machine);
            case Instructions.ARGS -> stack.pushReference(new NamedArguments());
            case Instructions.STORE_ARG -> {
                Object value = stack.pop();
                top(NamedArguments.class, stack).put((String) machine.constant(0), value);
            }
            case Instructions.PASSTHRU -> render.calls.passThrough(top(NamedArguments.class, stack), machine);
            case Instructions.MAP -> mapper.map(1, machine);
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
        return properties.named(local(running, machine), (String) machine.constant(1), machine);
    }

    private @Nullable Object attribute(String name, Machine machine) {
        Object value = Scope.find(render.current, name, machine);
        if (value == Scope.UNDEFINED) {
            render.errors.noSuchAttribute(name, machine);
            return null;
        }
        return Values.isUnset(value) ? null : value;
    }

    private void newline(Activation running, int previous, Machine machine) {
        CompiledST template = running.self.impl;
        if (render.lineHasText
                || previous == Instructions.NEWLINE
                || previous == Instructions.INDENT
                || (previous == Activation.NOTHING && !template.isAnonSubtemplate && !template.isRegion)) {
            try {
                render.wrote(running.out.write(Misc.newline), machine);
            } catch (IOException e) {
                render.errors.cannotWrite(e, null, machine);
            }
        }
        render.lineHasText = false;
    }
}
