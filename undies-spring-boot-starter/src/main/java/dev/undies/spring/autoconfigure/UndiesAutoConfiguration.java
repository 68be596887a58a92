package dev.undies.spring.autoconfigure;

import dev.undies.data.Converters;
import dev.undies.spring.UndiesConfiguration;
import dev.undies.spring.UndiesErrorFilter;
import dev.undies.spring.UndiesSettingsCustomizer;
import jakarta.servlet.DispatcherType;
import org.springframework.aot.hint.annotation.RegisterReflectionForBinding;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.autoconfigure.condition.ConditionalOnProperty;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.boot.web.servlet.FilterRegistrationBean;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Import;
import org.springframework.core.Ordered;
import org.springframework.core.annotation.Order;
import org.springframework.core.env.Environment;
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
@EnableConfigurationProperties(UndiesProperties.class)
@Import(UndiesConfiguration.class)
public final class UndiesAutoConfiguration {
    UndiesAutoConfiguration() {}

    @Bean
    @Order(0)
    @RegisterReflectionForBinding(ServerCompression.class)
    UndiesSettingsCustomizer undiesPropertySettings(
            UndiesProperties properties, ObjectProvider<Converters> converters, Environment environment) {
        ServerCompression compression =
                Binder.get(environment).bindOrCreate("server.compression", ServerCompression.class);
        return new PropertySettings(properties, converters.getIfAvailable(() -> Converters.NONE), compression);
    }

    @Bean
    FilterRegistrationBean<UndiesErrorFilter> undiesErrorFilter() {
        FilterRegistrationBean<UndiesErrorFilter> registration = new FilterRegistrationBean<>(new UndiesErrorFilter());
        registration.setDispatcherTypes(DispatcherType.ERROR, DispatcherType.INCLUDE);
        registration.setOrder(Ordered.HIGHEST_PRECEDENCE);
        return registration;
    }
}
