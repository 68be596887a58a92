package dev.undies.spring.internal;

import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.BeanFactory;
import org.springframework.context.i18n.LocaleContext;
import org.springframework.context.i18n.LocaleContextHolder;
import org.springframework.security.core.context.SecurityContext;
import org.springframework.security.core.context.SecurityContextHolder;
import org.springframework.security.core.context.SecurityContextHolderStrategy;
import org.springframework.util.ClassUtils;
import org.springframework.util.function.SingletonSupplier;
import org.springframework.web.context.request.RequestAttributes;
import org.springframework.web.context.request.RequestContextHolder;

/**
 * Lends a background thread what filters expect of the request's own. Committing a response runs their code: Spring
 * Security would take a missing context for a logout, and the CSRF token may need request-scoped beans.
 */
final class RequestThread {
    private static final boolean HAS_SECURITY = ClassUtils.isPresent(
            "org.springframework.security.core.context.SecurityContextHolder", RequestThread.class.getClassLoader());

    private final @Nullable RequestAttributes attributes = RequestContextHolder.getRequestAttributes();
    private final @Nullable LocaleContext locale = LocaleContextHolder.getLocaleContext();
    private final @Nullable ClassLoader loader = Thread.currentThread().getContextClassLoader();
    private final Consumer<Runnable> secured;

    private RequestThread(Consumer<Runnable> secured) {
        this.secured = secured;
    }

    /** Returns what captures the calling thread. */
    static Supplier<RequestThread> in(BeanFactory beans) {
        Supplier<Consumer<Runnable>> security = HAS_SECURITY ? new WithSecurity(beans) : () -> Runnable::run;
        return () -> new RequestThread(security.get());
    }

    void run(Runnable code) {
        Thread thread = Thread.currentThread();
        ClassLoader ownLoader = thread.getContextClassLoader();
        thread.setContextClassLoader(loader);
        RequestContextHolder.setRequestAttributes(attributes);
        LocaleContextHolder.setLocaleContext(locale);
        try {
            secured.accept(code);
        } finally {
            LocaleContextHolder.resetLocaleContext();
            RequestContextHolder.resetRequestAttributes();
            thread.setContextClassLoader(ownLoader);
        }
    }

    /** A class of its own, so that it is loaded only with Spring Security. */
    private static final class WithSecurity implements Supplier<Consumer<Runnable>> {
        private final SingletonSupplier<SecurityContextHolderStrategy> strategy;

        WithSecurity(BeanFactory beans) {
            strategy = SingletonSupplier.of(() -> beans.getBeanProvider(SecurityContextHolderStrategy.class)
                    .getIfUnique(SecurityContextHolder::getContextHolderStrategy));
        }

        @Override
        public Consumer<Runnable> get() {
            SecurityContextHolderStrategy holder = strategy.obtain();
            Supplier<SecurityContext> context = holder.getDeferredContext();
            return code -> {
                Supplier<SecurityContext> own = holder.getDeferredContext();
                holder.setDeferredContext(context);
                try {
                    code.run();
                } finally {
                    holder.setDeferredContext(own);
                }
            };
        }
    }
}
