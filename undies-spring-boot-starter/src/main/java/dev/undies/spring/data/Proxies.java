package dev.undies.spring.data;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Proxy;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ClassUtils;

/** Dynamic proxies that stand in for an object under all its public interfaces. */
final class Proxies {
    private static final ClassValue<Class<?>[]> INTERFACES = new ClassValue<>() {
        @Override
        protected Class<?>[] computeValue(Class<?> type) {
            return ClassUtils.getAllInterfacesForClassAsSet(type).stream()
                    .filter(each -> Modifier.isPublic(each.getModifiers()) && !each.isSealed())
                    .toArray(Class<?>[]::new);
        }
    };

    private Proxies() {}

    static <T> T of(T target, Class<T> type, InvocationHandler handler) {
        return type.cast(Proxy.newProxyInstance(
                target.getClass().getClassLoader(),
                INTERFACES.get(target.getClass()),
                (proxy, method, arguments) -> method.getName().equals("equals") && method.getParameterCount() == 1
                        ? (Object) (proxy == arguments[0])
                        : handler.invoke(proxy, method, arguments)));
    }

    static @Nullable Object call(Object target, Method method, @Nullable Object @Nullable [] arguments)
            throws Throwable {
        try {
            return method.invoke(target, arguments);
        } catch (InvocationTargetException e) {
            throw e.getTargetException();
        }
    }
}
