package dev.undies.spring.autoconfigure;

import dev.undies.spring.data.JpaRows;
import dev.undies.spring.data.SqlRows;
import jakarta.persistence.EntityManagerFactory;
import java.lang.reflect.Method;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.Comparator;
import java.util.Optional;
import javax.sql.DataSource;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.boot.autoconfigure.condition.ConditionalOnProperty;
import org.springframework.boot.autoconfigure.condition.ConditionalOnSingleCandidate;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.boot.convert.DurationStyle;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.env.Environment;
import org.springframework.jdbc.datasource.DataSourceTransactionManager;
import org.springframework.orm.jpa.JpaTransactionManager;
import org.springframework.transaction.PlatformTransactionManager;
import org.springframework.transaction.jta.JtaTransactionManager;
import org.springframework.util.ClassUtils;
import org.springframework.util.ReflectionUtils;

/** Provides {@link SqlRows} and {@link JpaRows} where the application has what they read from. */
@AutoConfiguration(
        afterName = {
            "org.springframework.boot.autoconfigure.jdbc.DataSourceAutoConfiguration",
            "org.springframework.boot.autoconfigure.orm.jpa.HibernateJpaAutoConfiguration",
            "org.springframework.boot.jdbc.autoconfigure.DataSourceAutoConfiguration",
            "org.springframework.boot.hibernate.autoconfigure.HibernateJpaAutoConfiguration"
        })
@ConditionalOnProperty(name = "undies.enabled", matchIfMissing = true)
public final class UndiesRowsAutoConfiguration {
    UndiesRowsAutoConfiguration() {}

    /** As Boot reads these properties: a bare number is seconds. */
    private static Optional<Duration> timeout(Environment environment, String property) {
        return Optional.ofNullable(
                        Binder.get(environment).bind(property, String.class).orElse(""))
                .filter(text -> !text.isBlank())
                .map(text -> DurationStyle.detectAndParse(text.strip(), ChronoUnit.SECONDS))
                .filter(timeout -> timeout.compareTo(Duration.ZERO) > 0);
    }

    @Configuration(proxyBeanMethods = false)
    @ConditionalOnClass(name = "org.springframework.jdbc.core.JdbcTemplate")
    @ConditionalOnSingleCandidate(DataSource.class)
    static class Sql {
        @Bean
        @ConditionalOnMissingBean
        SqlRows undiesSqlRows(
                DataSource dataSource, ObjectProvider<PlatformTransactionManager> managers, Environment environment) {
            SqlRows rows = managers.stream()
                    .filter(manager -> isFor(dataSource, manager))
                    .min(Comparator.comparing(manager -> manager instanceof DataSourceTransactionManager))
                    .map(manager -> new SqlRows(dataSource, manager))
                    .orElseGet(() -> new SqlRows(dataSource));
            return timeout(environment, "spring.jdbc.template.query-timeout")
                    .map(rows::timeout)
                    .orElse(rows);
        }

        /** JPA's manager is asked by name, since its class may be absent. It is preferred, so that rows can use repositories. */
        private static boolean isFor(DataSource dataSource, PlatformTransactionManager manager) {
            Method getter = ClassUtils.getMethodIfAvailable(manager.getClass(), "getDataSource");
            if (getter == null) {
                return manager instanceof JtaTransactionManager;
            }
            ReflectionUtils.makeAccessible(getter);
            return dataSource.equals(ReflectionUtils.invokeMethod(getter, manager));
        }
    }

    @Configuration(proxyBeanMethods = false)
    @ConditionalOnClass(
            name = {"org.springframework.orm.jpa.JpaTransactionManager", "jakarta.persistence.EntityManagerFactory"})
    @ConditionalOnSingleCandidate(type = "jakarta.persistence.EntityManagerFactory")
    static class Jpa {
        @Bean
        @ConditionalOnMissingBean
        JpaRows undiesJpaRows(
                EntityManagerFactory factory,
                ObjectProvider<PlatformTransactionManager> managers,
                Environment environment) {
            Optional<JpaTransactionManager> own = managers.stream()
                    .filter(JpaTransactionManager.class::isInstance)
                    .map(JpaTransactionManager.class::cast)
                    .filter(manager -> factory.equals(manager.getEntityManagerFactory()))
                    .findFirst();
            JpaRows rows = own.map(manager -> new JpaRows(factory, manager)).orElseGet(() -> new JpaRows(factory));
            return timeout(environment, "spring.transaction.default-timeout")
                    .map(rows::timeout)
                    .orElse(rows);
        }
    }
}
