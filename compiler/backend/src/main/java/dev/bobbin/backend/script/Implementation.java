package dev.bobbin.backend.script;

import dev.bobbin.backend.script.Evaluator.Script;
import dev.bobbin.vm.BobbinException;
import dev.bobbin.vm.ErrorCode;
import dev.bobbin.vm.RunException;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Proxy;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import javax.script.ScriptException;
import org.jspecify.annotations.Nullable;

/** A Java interface whose methods are a script's functions, or the methods of one of its objects. */
final class Implementation implements InvocationHandler {
    private static final Set<Class<?>> INTEGERS = Set.of(Long.class, Integer.class, Short.class, Byte.class);

    private final InvocableEngine engine;
    private final @Nullable Object target;

    private Implementation(InvocableEngine engine, @Nullable Object target) {
        this.engine = engine;
        this.target = target;
    }

    /** Gives null if the script lacks an abstract method. */
    static <T> @Nullable T of(InvocableEngine engine, @Nullable Object target, @Nullable Class<T> type) {
        if (type == null || !type.isInterface()) {
            throw new IllegalArgumentException(type + " is not an interface");
        }
        try {
            for (Method method : type.getMethods()) {
                boolean isNeeded = Modifier.isAbstract(method.getModifiers()) && !isObjects(method);
                if (isNeeded && engine.callOf(target, method.getName(), null) == null) {
                    return null;
                }
            }
        } catch (ScriptException failure) {
            throw unchecked(failure);
        }
        return type.cast(Proxy.newProxyInstance(
                type.getClassLoader(), new Class<?>[] {type}, new Implementation(engine, target)));
    }

    /** An interface may declare these again, as {@code Comparator} does {@code equals}. */
    private static boolean isObjects(Method method) {
        return Arrays.stream(Object.class.getMethods())
                .anyMatch(own -> own.getName().equals(method.getName())
                        && Arrays.equals(own.getParameterTypes(), method.getParameterTypes()));
    }

    @Override
    public @Nullable Object invoke(Object proxy, Method method, Object @Nullable [] given) throws Throwable {
        Object[] arguments = given == null ? new Object[0] : given;
        if (method.getDeclaringClass() == Object.class) {
            return switch (method.getName()) {
                case "equals" -> proxy == arguments[0];
                case "hashCode" -> System.identityHashCode(proxy);
                default ->
                    proxy.getClass().getInterfaces()[0].getName() + " in "
                            + engine.getFactory().getLanguageName();
            };
        }
        try {
            Script call = engine.callOf(target, method.getName(), arguments);
            if (call != null) {
                Invoker invoker = engine.evaluatorFor(engine.getContext());
                return engine.run(scope -> resultOf(method, call.run(scope), invoker), engine.getContext());
            } else if (!method.isDefault()) {
                throw Engine.exceptionOf(
                        new RunException(ErrorCode.UNKNOWN_NAME, "'" + method.getName() + "' is no longer defined"));
            }
        } catch (ScriptException failure) {
            boolean isDeclared = Arrays.stream(method.getExceptionTypes()).anyMatch(type -> type.isInstance(failure));
            throw isDeclared ? failure : unchecked(failure);
        }
        return invokeDefault(proxy, method, arguments);
    }

    private static @Nullable Object invokeDefault(Object proxy, Method method, Object[] arguments) throws Throwable {
        Class<?> owner = method.getDeclaringClass();
        if (method.canAccess(proxy)) {
            return InvocationHandler.invokeDefault(proxy, method, arguments);
        }
        Implementation.class.getModule().addReads(owner.getModule());
        return MethodHandles.privateLookupIn(owner, MethodHandles.lookup())
                .unreflectSpecial(method, owner)
                .asFixedArity()
                .bindTo(proxy)
                .invokeWithArguments(arguments);
    }

    private static RuntimeException unchecked(ScriptException failure) {
        return failure.getCause() instanceof BobbinException fault
                ? fault
                : new IllegalStateException(failure.getMessage(), failure);
    }

    private static @Nullable Object resultOf(Method method, @Nullable Object result, Invoker invoker) {
        Class<?> declared = method.getReturnType();
        if (declared == void.class || (result == null && !declared.isPrimitive())) {
            return null;
        }
        Class<?> type = MethodType.methodType(declared).wrap().returnType();
        Object converted = result == null || type.isInstance(result) ? result : convert(result, type, invoker);
        if (!type.isInstance(converted)) {
            throw new RunException(
                    ErrorCode.TYPE_MISMATCH,
                    "the result of '" + method.getName() + "' does not fit the type " + declared.getSimpleName());
        }
        return converted;
    }

    private static Object convert(Object result, Class<?> type, Invoker invoker) {
        if (INTEGERS.contains(type)) {
            return invoker.convert(result, Long.class) instanceof Long number ? narrow(number, type) : result;
        } else if (type == Float.class) {
            return invoker.convert(result, Double.class) instanceof Double number ? number.floatValue() : result;
        }
        return invoker.convert(result, type == Collection.class || type == Iterable.class ? List.class : type);
    }

    /** Leaves a number that does not fit as it is. */
    private static Object narrow(long number, Class<?> type) {
        if (type == Integer.class && number == (int) number) {
            return (int) number;
        } else if (type == Short.class && number == (short) number) {
            return (short) number;
        } else if (type == Byte.class && number == (byte) number) {
            return (byte) number;
        }
        return number;
    }
}
