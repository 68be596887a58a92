package dev.undies.spring.data;

import static java.util.Objects.requireNonNullElseGet;

import jakarta.persistence.EntityManager;
import jakarta.persistence.EntityManagerFactory;
import java.lang.ref.WeakReference;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.orm.jpa.EntityManagerHolder;
import org.springframework.transaction.support.TransactionSynchronizationManager;
import org.springframework.util.ClassUtils;
import org.springframework.web.context.request.RequestAttributes;
import org.springframework.web.context.request.RequestContextHolder;

/**
 * Which rows a persistence context can see: its Hibernate tenant and filters. They belong to one session, and a new one
 * has none of them.
 *
 * @param known whether there was a session to take them from
 * @param filters the parameters of each enabled filter
 * @param request the request in which they were taken, if any
 */
record Visibility(
        boolean known,
        @Nullable Object tenant,
        Map<String, Map<String, ?>> filters,
        WeakReference<@Nullable Object> request) {
    private static final String ATTRIBUTE = Visibility.class.getName();
    private static final boolean HAS_WEB = ClassUtils.isPresent(
            "org.springframework.web.context.request.RequestContextHolder", Visibility.class.getClassLoader());

    /** That of the persistence context that is bound to this thread: a transaction's, or that of "open in view". */
    static Visibility current(EntityManagerFactory factory) {
        HibernateSession session =
                TransactionSynchronizationManager.getResource(factory) instanceof EntityManagerHolder holder
                        ? HibernateSupport.sessionOf(holder.getEntityManager())
                        : null;
        WeakReference<@Nullable Object> request = new WeakReference<>(currentRequest());
        return session == null
                ? new Visibility(false, null, Map.of(), request)
                : new Visibility(true, session.tenant(), session.filters(), request);
    }

    /**
     * This, from when the rows were made, with what holds when they are read. Rows may be kept for later requests, which
     * must get their own tenant and their own filters' parameters.
     */
    Visibility and(Visibility now) {
        Object then = request.get();
        boolean sameRequest = then != null && then.equals(now.request.get());
        Map<String, Map<String, ?>> both = new HashMap<>(sameRequest ? now.filters : filters);
        both.putAll(sameRequest ? filters : now.filters);
        return new Visibility(
                (known && sameRequest) || now.known,
                sameRequest && tenant != null ? tenant : now.tenant,
                both,
                now.request);
    }

    /** Returns what undoes this. */
    Runnable applyTo(EntityManager entities) {
        HibernateSession session = HibernateSupport.sessionOf(entities);
        if (session == null) {
            return () -> {};
        }
        if (tenant != null && !tenant.equals(session.tenant())) {
            throw new IllegalStateException(
                    "These rows were made for the tenant " + tenant + ", but are read in a transaction of "
                            + session.tenant() + ". Read them outside that transaction.");
        }
        return session.useFilters(filters, known);
    }

    /** A mark of its own, since servers reuse their request objects. Outside a request, the thread stands for one. */
    private static Object currentRequest() {
        return HAS_WEB ? Requests.mark() : Thread.currentThread();
    }

    /** A class of its own, so that it is loaded only with Spring's web support. */
    private static final class Requests {
        static Object mark() {
            RequestAttributes attributes = RequestContextHolder.getRequestAttributes();
            if (attributes == null) {
                return Thread.currentThread();
            }
            try {
                Object mark = requireNonNullElseGet(
                        attributes.getAttribute(ATTRIBUTE, RequestAttributes.SCOPE_REQUEST), Object::new);
                attributes.setAttribute(ATTRIBUTE, mark, RequestAttributes.SCOPE_REQUEST);
                return mark;
            } catch (IllegalStateException requestHasEnded) {
                return Thread.currentThread();
            }
        }
    }
}
