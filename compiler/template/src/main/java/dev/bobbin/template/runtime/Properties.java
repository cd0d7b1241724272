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

    private final Render render;

    /**
     * How a site reads from one class. Sites are shared between threads, so it is immutable.
     *
     * @param getter what the stock adaptor would call, or null to ask the adaptor
     */
    private record Route(
            Class<?> type,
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

    @SuppressWarnings("ReferenceEquality")
    @Nullable
    Object named(@Nullable Object object, String name, Machine machine) throws IOException {
        if (object == null || object instanceof Markup) {
            return computed(object, name, machine);
        }
        STGroup group = render.current.self.groupThatCreatedThisInstance;
        Route first = machine.cache() instanceof Route route
                        && route.group == group
                        && route.epoch == GroupState.epoch()
                        && route.readable == render.settings.readable()
                ? route
                : null;
        Route route = first;
        while (route != null && route.type != object.getClass()) {
            route = route.next;
        }
        if (route == null) {
            route = route(object.getClass(), name, group, first);
            if (route.length <= MOST_ROUTES && GroupState.of(group).isStock()) {
                machine.setCache(route);
            }
        }
        try {
            return route.getter != null
                    ? BeanProperties.read(route.getter, object, name)
                    : route.adaptor.getProperty(interpreter(), render.current.self, object, name, name);
        } catch (STNoSuchPropertyException e) {
            render.errors.noSuchProperty(object, name, e, machine);
            return null;
        }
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
        ModelAdaptor<Object> adaptor = adaptor(object.getClass(), self.groupThatCreatedThisInstance);
        String name = Markup.plain(Emission.textOf(key, render.current, machine));
        machine.charge(name == null ? 0 : name.length(), 0);
        try {
            return adaptor.getProperty(interpreter(), self, object, key, name);
        } catch (STNoSuchPropertyException e) {
            render.errors.noSuchProperty(object, key, e, machine);
            return null;
        }
    }

    private Route route(Class<?> type, String name, STGroup group, @Nullable Route others) {
        int epoch = others != null ? others.epoch : GroupState.epoch();
        ModelAdaptor<Object> adaptor = adaptor(type, group);
        MethodHandle getter = adaptor.getClass() == ObjectModelAdaptor.class ? BeanProperties.getter(type, name) : null;
        int length = others == null ? 1 : others.length + 1;
        return new Route(type, group, epoch, render.settings.readable(), getter, adaptor, others, length);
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

    private Interpreter interpreter() {
        return new Interpreter(render.group, render.locale, false);
    }
}
