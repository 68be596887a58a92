package dev.undies.spring;

import dev.undies.spring.internal.Config;
import dev.undies.spring.internal.ControllerModels;
import dev.undies.spring.internal.FailureResolver;
import dev.undies.spring.internal.ModelSources;
import dev.undies.spring.internal.Renderer;
import dev.undies.spring.internal.UnknownViews;
import dev.undies.spring.internal.ViewCatalog;
import io.micrometer.observation.ObservationRegistry;
import org.springframework.aot.hint.MemberCategory;
import org.springframework.aot.hint.annotation.RegisterReflection;
import org.springframework.beans.factory.BeanFactory;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Import;
import org.springframework.util.function.SingletonSupplier;
import org.springframework.web.servlet.handler.MappedInterceptor;

/**
 * Everything that views and downloads need. Boot imports it by itself. Without Boot, import it, and register an {@link
 * UndiesErrorFilter}.
 */
@Configuration(proxyBeanMethods = false)
@Import(RenderingConfiguration.class)
public final class UndiesConfiguration {
    UndiesConfiguration() {}

    @Bean
    Renderer undiesRenderer(Config config, ObjectProvider<ObservationRegistry> observations, BeanFactory beans) {
        return new Renderer(config, observations.getIfUnique(() -> ObservationRegistry.NOOP), beans);
    }

    @Bean
    UndiesViewResolver undiesViewResolver(ViewCatalog views, Renderer renderer) {
        return new UndiesViewResolver(views, renderer);
    }

    @Bean
    FailureResolver undiesFailureResolver() {
        return new FailureResolver();
    }

    @Bean
    @RegisterReflection(
            classes = ControllerModels.Advice.class,
            memberCategories = MemberCategory.INVOKE_DECLARED_METHODS)
    static ControllerModels undiesControllerModels(ConfigurableListableBeanFactory beans) {
        return new ControllerModels(beans);
    }

    @Bean
    MappedInterceptor undiesModelSourceCloser() {
        return new MappedInterceptor(null, new ModelSources());
    }

    @Bean
    MappedInterceptor undiesUnknownViews(ViewCatalog views) {
        return new MappedInterceptor(null, new UnknownViews(views));
    }

    @Bean
    static BeanPostProcessor undiesDownloadSupport(ObjectProvider<Renderer> renderer) {
        return new DownloadSupport(SingletonSupplier.of(renderer::getObject)::obtain);
    }

    @Bean
    MisplacedDownloads undiesMisplacedDownloads() {
        return new MisplacedDownloads();
    }
}
