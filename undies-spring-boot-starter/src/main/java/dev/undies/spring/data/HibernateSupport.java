package dev.undies.spring.data;

import jakarta.persistence.EntityManager;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ClassUtils;

/** Keeps Hibernate's classes from being loaded where another provider is in use. */
final class HibernateSupport {
    private static final boolean PRESENT =
            ClassUtils.isPresent("org.hibernate.Session", HibernateSupport.class.getClassLoader());

    private HibernateSupport() {}

    /** Null unless the provider is Hibernate. */
    static @Nullable HibernateSession sessionOf(EntityManager entities) {
        return PRESENT && entities.isOpen() ? HibernateSession.of(entities) : null;
    }
}
