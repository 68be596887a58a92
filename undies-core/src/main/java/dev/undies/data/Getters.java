package dev.undies.data;

import dev.undies.data.internal.column.DoubleGetter;
import dev.undies.data.internal.column.WholeGetter;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.InaccessibleObjectException;
import java.lang.reflect.Method;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Turns getters into functions that need no reflection for each call, and no box for a number. */
final class Getters {
    /** The JIT compiles a handle only after many calls, so one is kept for all the columns that are made of its getter. */
    private static final ClassValue<Map<Method, Function<Object, @Nullable Object>>> MADE = new ClassValue<>() {
        @Override
        protected Map<Method, Function<Object, @Nullable Object>> computeValue(Class<?> type) {
            return new ConcurrentHashMap<>();
        }
    };

    private Getters() {}

    static Function<Object, @Nullable Object> of(Method getter) {
        return MADE.get(getter.getDeclaringClass()).computeIfAbsent(getter, Getters::make);
    }

    private static Function<Object, @Nullable Object> make(Method getter) {
        Class<?> type = getter.getReturnType();
        if (type == long.class || type == int.class) {
            MethodHandle whole = handle(getter, long.class);
            return new WholeGetter<>(
                    row -> {
                        try {
                            return (long) whole.invokeExact(row);
                        } catch (Throwable failure) {
                            throw unchecked(getter, failure);
                        }
                    },
                    type == int.class);
        } else if (type == double.class) {
            MethodHandle floating = handle(getter, double.class);
            return new DoubleGetter<>(row -> {
                try {
                    return (double) floating.invokeExact(row);
                } catch (Throwable failure) {
                    throw unchecked(getter, failure);
                }
            });
        }
        MethodHandle any = handle(getter, Object.class);
        return row -> {
            try {
                return (Object) any.invokeExact(row);
            } catch (Throwable failure) {
                throw unchecked(getter, failure);
            }
        };
    }

    private static MethodHandle handle(Method getter, Class<?> result) {
        try {
            getter.setAccessible(true);
            return MethodHandles.lookup().unreflect(getter).asType(MethodType.methodType(result, Object.class));
        } catch (IllegalAccessException | InaccessibleObjectException e) {
            throw new IllegalArgumentException(
                    "Undies cannot call " + getter + "; open the package "
                            + getter.getDeclaringClass().getPackageName() + " to the module dev.undies.",
                    e);
        }
    }

    private static RuntimeException unchecked(Method getter, Throwable failure) {
        if (failure instanceof Error error) {
            throw error;
        }
        return failure instanceof RuntimeException same ? same : new SourceException(getter + " failed", failure);
    }
}
