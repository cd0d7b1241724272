package dev.bobbin.template.runtime;

import dev.bobbin.template.Interpreter;
import dev.bobbin.template.ModelAdaptor;
import dev.bobbin.template.ST;
import dev.bobbin.template.STGroup;
import dev.bobbin.template.misc.ObjectModelAdaptor;
import dev.bobbin.template.misc.STNoSuchPropertyException;
import dev.bobbin.vm.dialect.Machine;
import java.io.IOException;
import java.lang.invoke.MethodHandle;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads properties through a group's adaptors, and remembers for each site how it read them last. */
final class Properties {
    /** How many classes one site remembers. */
    private static final int MOST_ROUTES = 6;

    /** In place of an operand, for a site whose property has a computed name. */
    private static final int COMPUTED = -1;

    private final Render render;

    /**
     * How a site reads from one class. Sites are shared between threads, so it is immutable.
     *
     * @param getter what the stock adaptor would call, or null to ask the adaptor
     */
    private record Route(
            Class<?> type,
            String name,
            STGroup group,
            int epoch,
            @Nullable Set<Class<?>> readable,
            @Nullable MethodHandle getter,
            ModelAdaptor<Object> adaptor,
            @Nullable Route next,
            int length) {}

    Properties(Render render) {
        this.render = render;
    }

    /** Reads the property that an operand of the running instruction names. */
    @Nullable
    Object named(@Nullable Object object, int operand, Machine machine) throws IOException {
        if (object == null || object instanceof Markup) {
            Object name = machine.constant(operand);
            return object == null ? computed(null, name, machine) : named(Markup.plain(object), operand, machine);
        }
        Route route = route(object.getClass(), operand, machine);
        String name = route.name;
        try {
            return route.getter != null
                    ? BeanProperties.read(route.getter, object, name)
                    : route.adaptor.getProperty(render.interpreter(), render.current.self, object, name, name);
        } catch (STNoSuchPropertyException e) {
            render.errors.noSuchProperty(object, name, e, machine);
            return null;
        }
    }

    @SuppressWarnings("ReferenceEquality")
    private Route route(Class<?> type, int operand, Machine machine) {
        STGroup group = render.current.self.groupThatCreatedThisInstance;
        Route first = machine.cache() instanceof Route route
                        && route.group == group
                        && route.epoch == GroupState.epoch()
                        && route.readable == render.settings.readable()
                ? route
                : null;
        for (Route route = first; route != null; route = route.next) {
            if (route.type == type) {
                return route;
            }
        }
        return addRoute(type, operand == COMPUTED ? "" : (String) machine.constant(operand), first, machine);
    }

    @Nullable
    Object computed(@Nullable Object given, @Nullable Object givenKey, Machine machine) throws IOException {
        Object object = given instanceof Markup ? Markup.plain(given) : given;
        Object key = givenKey instanceof Markup ? Markup.plain(givenKey) : givenKey;
        if (object == null) {
            render.errors.noSuchProperty(null, key, null, machine);
            return null;
        }
        ST self = render.current.self;
        ModelAdaptor<Object> adaptor = route(object.getClass(), COMPUTED, machine).adaptor;
        String name = Markup.plain(Emission.textOf(key, render.current, machine));
        machine.charge(name == null ? 0 : name.length(), 0);
        try {
            return adaptor.getProperty(render.interpreter(), self, object, key, name);
        } catch (STNoSuchPropertyException e) {
            render.errors.noSuchProperty(object, key, e, machine);
            return null;
        }
    }

    private Route addRoute(Class<?> type, String name, @Nullable Route others, Machine machine) {
        STGroup group = render.current.self.groupThatCreatedThisInstance;
        int epoch = others != null ? others.epoch : GroupState.epoch();
        ModelAdaptor<Object> adaptor = adaptor(type, group);
        MethodHandle getter = adaptor.getClass() == ObjectModelAdaptor.class ? BeanProperties.getter(type, name) : null;
        int length = others == null ? 1 : others.length + 1;
        Route route = new Route(type, name, group, epoch, render.settings.readable(), getter, adaptor, others, length);
        if (length <= MOST_ROUTES && GroupState.of(group).isStock()) {
            machine.setCache(route);
        }
        return route;
    }

    @SuppressWarnings("unchecked") // An adaptor is registered only for a type that it takes.
    private ModelAdaptor<Object> adaptor(Class<?> type, STGroup group) {
        ModelAdaptor<?> adaptor = group.getModelAdaptor(type);
        if (adaptor instanceof ObjectModelAdaptor && !render.settings.mayRead(type)) {
            return Properties::refuse;
        }
        return (ModelAdaptor<Object>) adaptor;
    }

    private static Object refuse(
            Interpreter interpreter, ST self, Object model, @Nullable Object key, @Nullable String name) {
        String reason = model.getClass().getName() + " is not among the readable classes";
        throw new STNoSuchPropertyException(new IllegalAccessException(reason), model, name);
    }
}
