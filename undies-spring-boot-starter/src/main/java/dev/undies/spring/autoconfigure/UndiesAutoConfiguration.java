package dev.undies.spring.autoconfigure;

import dev.undies.spring.UndiesConfiguration;
import dev.undies.spring.UndiesErrorFilter;
import jakarta.servlet.DispatcherType;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.autoconfigure.condition.ConditionalOnProperty;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.boot.web.servlet.FilterRegistrationBean;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Import;
import org.springframework.core.Ordered;
import org.springframework.web.servlet.DispatcherServlet;

/** Sets up views and downloads in a servlet application, from the {@code undies.*} properties and a {@code Converters} bean. */
@AutoConfiguration(
        afterName = {
            "org.springframework.boot.autoconfigure.web.servlet.WebMvcAutoConfiguration",
            "org.springframework.boot.webmvc.autoconfigure.WebMvcAutoConfiguration"
        })
@ConditionalOnWebApplication(type = ConditionalOnWebApplication.Type.SERVLET)
@ConditionalOnClass(DispatcherServlet.class)
@ConditionalOnProperty(name = "undies.enabled", matchIfMissing = true)
@Import({UndiesConfiguration.class, RenderingAutoConfiguration.class})
public final class UndiesAutoConfiguration {
    UndiesAutoConfiguration() {}

    @Bean
    FilterRegistrationBean<UndiesErrorFilter> undiesErrorFilter() {
        FilterRegistrationBean<UndiesErrorFilter> registration = new FilterRegistrationBean<>(new UndiesErrorFilter());
        registration.setDispatcherTypes(DispatcherType.ERROR, DispatcherType.INCLUDE);
        registration.setOrder(Ordered.HIGHEST_PRECEDENCE);
        return registration;
    }
}
