package dev.bobbin.template.runtime;

import static java.util.Objects.requireNonNull;

import dev.bobbin.template.ST;
import dev.bobbin.template.STGroup;
import dev.bobbin.template.compiler.CompiledST;
import dev.bobbin.template.compiler.FormalArgument;
import dev.bobbin.template.misc.ErrorType;
import dev.bobbin.vm.Meter;
import dev.bobbin.vm.dialect.Machine;
import dev.bobbin.vm.dialect.ValueStack;
import java.io.IOException;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Finds templates, makes instances of them, and gives those their arguments. */
final class Calls {
    /** How many computed names one site remembers. */
    private static final int MOST_CHOICES = 8;

    private final Render render;

    /** What a site last found. Sites are shared between threads, so it is immutable. */
    private record Target(STGroup group, int epoch, CompiledST template) {}

    /** What a site has found by computed names, the latest first. */
    private record Choice(
            String name,
            STGroup group,
            int epoch,
            CompiledST template,
            @Nullable Choice next,
            int length) {}

    Calls(Render render) {
        this.render = render;
    }

    /** Pops the arguments of a call, and gives its instance. */
    ST positional(boolean isSuper, Machine machine) {
        int count = (int) machine.operand(1);
        ST instance = instance((String) machine.constant(0), isSuper, machine);
        pass(instance, count, machine);
        return instance;
    }

    ST indirect(Machine machine) {
        int count = (int) machine.operand(0);
        Object given = machine.stack().valueAt(count);
        String name = given instanceof String text ? text : String.valueOf(Markup.plain(given));
        ST instance = chosen(name, machine);
        pass(instance, count, machine);
        machine.stack().drop(1);
        return instance;
    }

    void named(boolean isSuper, NamedArguments arguments, Machine machine) {
        ST instance = instance((String) machine.constant(0), isSuper, machine);
        boolean hasStranger = false;
        for (Map.Entry<String, @Nullable Object> argument : arguments.values.entrySet()) {
            int slot = Slots.of(instance.impl).indexOf(argument.getKey());
            if (slot >= 0) {
                Insides.locals(instance)[slot] = argument.getValue();
            } else if (!instance.impl.hasFormalArgs) {
                instance.add(argument.getKey(), argument.getValue());
            } else {
                hasStranger = true;
                render.errors.noSuchParameter(argument.getKey(), instance.impl, machine);
            }
        }
        Slots slots = Slots.of(instance.impl);
        int count = arguments.values.size() + arguments.mapped;
        boolean isWrong = count > slots.size();
        for (int slot = 0; slot < slots.size() && !hasStranger; slot++) {
            isWrong |= !hasDefault(slots.get(slot)) && !arguments.gives(slots.get(slot));
        }
        if (isWrong && instance.impl.hasFormalArgs) {
            render.errors.report(ErrorType.ARGUMENT_COUNT_MISMATCH, machine, count, instance.impl.name, slots.size());
        }
        machine.stack().drop(1);
        machine.stack().pushReference(instance);
    }

    void passThrough(NamedArguments arguments, Machine machine) {
        CompiledST callee = cached(render.group(), machine);
        if (callee == null) {
            int epoch = GroupState.epoch();
            callee = render.group().lookupTemplate(qualified((String) machine.constant(0)));
            if (callee == null) {
                return;
            }
            remember(render.group(), epoch, callee, machine);
        }
        Slots slots = Slots.of(callee);
        machine.charge(slots.size(), 0);
        for (int slot = 0; slot < slots.size(); slot++) {
            FormalArgument parameter = slots.get(slot);
            if (arguments.gives(parameter)) {
                continue;
            }
            Object value = Scope.find(render.current, parameter.name, machine);
            if (value != Scope.UNDEFINED && !Values.isUnset(value)) {
                arguments.put(parameter.name, value);
            } else if (!hasDefault(parameter)) {
                if (value == Scope.UNDEFINED) {
                    render.errors.report(ErrorType.NO_SUCH_ATTRIBUTE_PASS_THROUGH, machine, parameter.name);
                }
                arguments.put(parameter.name, null);
            }
        }
    }

    /** Gives each unset parameter of the running instance its default. */
    void fillDefaults(ST instance, Machine machine) throws IOException {
        Slots slots = Slots.of(instance.impl);
        @Nullable Object[] locals = Insides.locals(instance);
        machine.charge(locals.length, 0);
        for (int slot = 0; slot < Math.min(locals.length, slots.size()); slot++) {
            FormalArgument parameter = slots.get(slot);
            if (!Values.isUnset(locals[slot]) || !hasDefault(parameter)) {
                continue;
            }
            CompiledST code = parameter.compiledDefaultValue;
            Object value = code == null ? parameter.defaultValue : create(render.group(), code, machine);
            locals[slot] = code != null && Body.isEager(code) ? Emission.textOf(value, render.current, machine) : value;
        }
    }

    static ST create(STGroup group, CompiledST template, Meter meter) {
        int size = Slots.of(template).size();
        meter.charge(size, Insides.INSTANCE_BYTES + (long) Integer.BYTES * size);
        return group.createStringTemplate(template);
    }

    private static boolean hasDefault(FormalArgument parameter) {
        return parameter.defaultValue != null || parameter.compiledDefaultValue != null;
    }

    /** Pops positional arguments into an instance. */
    private void pass(ST instance, int count, Machine machine) {
        if (count > 0 && !instance.impl.hasFormalArgs && instance.impl.formalArguments == null) {
            instance.add(ST.IMPLICIT_ARG_NAME, null);
        }
        CompiledST template = instance.impl;
        int declared = Body.declaredCount(template);
        if (count > declared || count < declared - template.numberOfArgsWithDefaultValues) {
            render.errors.report(ErrorType.ARGUMENT_COUNT_MISMATCH, machine, count, template.name, declared);
        }
        ValueStack stack = machine.stack();
        @Nullable Object[] locals = Insides.locals(instance);
        for (int slot = Math.min(count, locals.length) - 1; slot >= 0; slot--) {
            locals[slot] = stack.valueAt(count - 1 - slot);
        }
        stack.drop(count);
    }

    private ST instance(String name, boolean isSuper, Machine machine) {
        ST self = render.current.self;
        STGroup searched = isSuper ? self.impl.nativeGroup : self.groupThatCreatedThisInstance;
        CompiledST template = cached(searched, machine);
        if (template == null) {
            int epoch = GroupState.epoch();
            CompiledST part =
                    isSuper ? null : requireNonNull(Body.of(self.impl)).parts().get(name);
            if (part != null && part.isAnonSubtemplate) {
                template = part;
            } else if (isSuper) {
                template = inherited(searched, name);
            } else if (part != null || GroupState.of(searched).isStock()) {
                template = searched.lookupTemplate(qualified(name));
                template = template != null ? template : part;
            }
            if (template == null) {
                return isSuper ? missing(ErrorType.NO_IMPORTED_TEMPLATE, name, machine) : byName(name, machine);
            }
            remember(searched, epoch, template, machine);
        }
        return create(isSuper ? render.group() : searched, template, machine);
    }

    private @Nullable CompiledST inherited(STGroup home, String name) {
        CompiledST nearby = Imports.lookup(home, STGroup::lookupTemplate, qualified(name));
        return nearby != null ? nearby : Imports.lookup(home, STGroup::lookupTemplate, name);
    }

    /** An instance of a template whose name was computed. */
    @SuppressWarnings("ReferenceEquality")
    private ST chosen(String name, Machine machine) {
        STGroup group = render.current.self.groupThatCreatedThisInstance;
        int epoch = GroupState.epoch();
        Choice first =
                machine.cache() instanceof Choice known && known.group == group && known.epoch == epoch ? known : null;
        for (Choice choice = first; choice != null; choice = choice.next) {
            if (choice.name.equals(name)) {
                machine.charge(name.length(), Insides.INSTANCE_BYTES);
                return group.createStringTemplate(choice.template);
            }
        }
        int length = first == null ? 1 : first.length + 1;
        if (length <= MOST_CHOICES && GroupState.of(group).isStock()) {
            CompiledST template = group.lookupTemplate(qualified(name));
            if (template != null) {
                machine.setCache(new Choice(name, group, epoch, template, first, length));
            }
        }
        return byName(name, machine);
    }

    private ST byName(String name, Machine machine) {
        machine.charge(name.length(), Insides.INSTANCE_BYTES);
        ST instance = render.current.self.groupThatCreatedThisInstance.getInstanceOf(qualified(name));
        return instance != null ? instance : missing(ErrorType.NO_SUCH_TEMPLATE, qualified(name), machine);
    }

    private ST missing(ErrorType type, String name, Machine machine) {
        render.errors.noSuchTemplate(type, name, machine);
        return create(render.group(), new CompiledST(), machine);
    }

    private String qualified(String name) {
        return name.startsWith("/") ? name : render.current.self.impl.prefix + name;
    }

    @SuppressWarnings("ReferenceEquality")
    private static @Nullable CompiledST cached(STGroup group, Machine machine) {
        return machine.cache() instanceof Target target && target.group == group && target.epoch == GroupState.epoch()
                ? target.template
                : null;
    }

    private static void remember(STGroup group, int epoch, CompiledST template, Machine machine) {
        if (template.isAnonSubtemplate || GroupState.of(group).isStock()) {
            machine.setCache(new Target(group, epoch, template));
        }
    }
}
