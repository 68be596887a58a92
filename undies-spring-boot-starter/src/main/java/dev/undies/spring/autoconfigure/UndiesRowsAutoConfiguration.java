package dev.undies.spring.autoconfigure;

import dev.undies.spring.data.JpaRows;
import dev.undies.spring.data.SqlRows;
import jakarta.persistence.EntityManagerFactory;
import javax.sql.DataSource;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.boot.autoconfigure.condition.ConditionalOnProperty;
import org.springframework.boot.autoconfigure.condition.ConditionalOnSingleCandidate;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.transaction.PlatformTransactionManager;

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

    @Configuration(proxyBeanMethods = false)
    @ConditionalOnClass(name = "org.springframework.jdbc.core.JdbcTemplate")
    @ConditionalOnSingleCandidate(DataSource.class)
    static class Sql {
        @Bean
        @ConditionalOnMissingBean
        SqlRows undiesSqlRows(DataSource dataSource, ObjectProvider<PlatformTransactionManager> managers) {
            var manager = managers.getIfUnique();
            return manager == null ? new SqlRows(dataSource) : new SqlRows(dataSource, manager);
        }
    }

    @Configuration(proxyBeanMethods = false)
    @ConditionalOnClass(
            name = {"org.springframework.orm.jpa.JpaTransactionManager", "jakarta.persistence.EntityManagerFactory"})
    @ConditionalOnSingleCandidate(type = "jakarta.persistence.EntityManagerFactory")
    static class Jpa {
        @Bean
        @ConditionalOnMissingBean
        JpaRows undiesJpaRows(EntityManagerFactory factory) {
            return new JpaRows(factory);
        }
    }
}
