package dev.bobbin.template.runtime;

import dev.bobbin.template.misc.STNoSuchPropertyException;
import dev.bobbin.vm.LimitException;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.Field;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.RecordComponent;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Finds and calls the getters, fields and record components that templates read. It takes no lock. */
public final class BeanProperties {
    private static final MethodType GETTER = MethodType.methodType(Object.class, Object.class);
    private static final List<String> PREFIXES = List.of("get", "is", "has");

    /** Whoever holds one of these can reach every class. */
    private static final List<Class<?>> FORBIDDEN =
            List.of(ClassLoader.class, Module.class, ModuleLayer.class, java.security.ProtectionDomain.class);

    private static final ClassValue<Map<String, MethodHandle>> KNOWN = new ClassValue<>() {
        @Override
        protected Map<String, MethodHandle> computeValue(Class<?> type) {
            return new ConcurrentHashMap<>();
        }
    };

    /** A class's public methods that take nothing, by name. */
    private static final ClassValue<Map<String, Method>> METHODS = new ClassValue<>() {
        @Override
        protected Map<String, Method> computeValue(Class<?> type) {
            return Arrays.stream(type.getMethods())
                    .filter(method -> method.getParameterCount() == 0)
                    .collect(Collectors.toMap(Method::getName, method -> method, (a, b) -> a.isBridge() ? b : a));
        }
    };

    private BeanProperties() {}

    /** What reads a property of a class, as {@code (Object) Object}; or null. */
    public static @Nullable MethodHandle getter(Class<?> type, String name) {
        MethodHandle getter = KNOWN.get(type).get(name);
        if (getter == null && !name.isEmpty() && !isForbidden(type)) {
            getter = search(type, name);
            if (getter != null) {
                KNOWN.get(type).put(name, getter);
            }
        }
        return getter;
    }

    /** Calls a {@link #getter}. One that throws counts as a missing property. */
    public static @Nullable Object read(MethodHandle getter, Object object, String name) {
        try {
            return (Object) getter.invokeExact(object);
        } catch (VirtualMachineError | LimitException e) {
            throw e;
        } catch (Throwable e) {
            throw new STNoSuchPropertyException(
                    new InvocationTargetException(e), null, object.getClass().getName() + "." + name);
        }
    }

    /** The names of a class's properties, for suggestions. */
    static List<String> names(Class<?> type) {
        List<String> names = new ArrayList<>();
        for (String method : new TreeSet<>(METHODS.get(type).keySet())) {
            for (String prefix : PREFIXES) {
                if (method.startsWith(prefix) && method.length() > prefix.length()) {
                    names.add(Character.toLowerCase(method.charAt(prefix.length()))
                            + method.substring(prefix.length() + 1));
                }
            }
        }
        Arrays.stream(type.getFields()).forEach(field -> names.add(field.getName()));
        names.addAll(components(type));
        return names;
    }

    private static List<String> components(Class<?> type) {
        return type.isRecord()
                ? Arrays.stream(type.getRecordComponents())
                        .map(RecordComponent::getName)
                        .toList()
                : List.of();
    }

    private static @Nullable MethodHandle search(Class<?> type, String name) {
        Map<String, Method> methods = METHODS.get(type);
        int initial = name.codePointAt(0);
        String suffix =
                Character.toString(Character.toUpperCase(initial)) + name.substring(Character.charCount(initial));
        Method method = PREFIXES.stream()
                .map(prefix -> methods.get(prefix + suffix))
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(components(type).contains(name) ? methods.get(name) : null);
        try {
            return method != null ? handle(callable(method, type)) : handle(type.getField(name));
        } catch (NoSuchFieldException | IllegalAccessException missing) {
            return null;
        }
    }

    /** A method of a class that a module hides is called as that of a public supertype. */
    private static Method callable(Method method, Class<?> type) throws IllegalAccessException {
        if (method.trySetAccessible()) {
            return method;
        }
        Deque<Class<?>> supertypes = new ArrayDeque<>(List.of(type));
        while (!supertypes.isEmpty()) {
            Class<?> supertype = supertypes.pop();
            Method inherited = METHODS.get(supertype).get(method.getName());
            if (inherited != null && inherited.trySetAccessible()) {
                return inherited;
            }
            Optional.ofNullable(supertype.getSuperclass()).ifPresent(supertypes::add);
            supertypes.addAll(List.of(supertype.getInterfaces()));
        }
        throw new IllegalAccessException(method.toString());
    }

    private static @Nullable MethodHandle handle(Method method) throws IllegalAccessException {
        return adapted(MethodHandles.lookup().unreflect(method), method);
    }

    private static @Nullable MethodHandle handle(Field field) throws IllegalAccessException {
        return field.trySetAccessible() ? adapted(MethodHandles.lookup().unreflectGetter(field), field) : null;
    }

    private static @Nullable MethodHandle adapted(MethodHandle handle, Member member) {
        if (isForbidden(handle.type().returnType())) {
            return null;
        }
        boolean isStatic = Modifier.isStatic(member.getModifiers());
        return (isStatic ? MethodHandles.dropArguments(handle, 0, Object.class) : handle).asType(GETTER);
    }

    private static boolean isForbidden(Class<?> type) {
        return FORBIDDEN.stream().anyMatch(forbidden -> forbidden.isAssignableFrom(type));
    }
}
