package dev.undies.spring;

import static java.util.Objects.requireNonNull;

import dev.undies.spring.internal.ControllerModels;
import dev.undies.spring.internal.FailureResolver;
import dev.undies.spring.internal.ModelSources;
import dev.undies.spring.internal.Renderer;
import dev.undies.spring.internal.UnknownViews;
import dev.undies.spring.internal.ViewBean;
import dev.undies.spring.internal.ViewCatalog;
import io.micrometer.observation.ObservationRegistry;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.springframework.aot.hint.MemberCategory;
import org.springframework.aot.hint.annotation.RegisterReflection;
import org.springframework.beans.factory.BeanFactory;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.util.function.SingletonSupplier;
import org.springframework.web.servlet.handler.MappedInterceptor;

/**
 * Everything that views and downloads need. Boot imports it by itself. Without Boot, import it, and register an {@link
 * UndiesErrorFilter}.
 */
@Configuration(proxyBeanMethods = false)
public final class UndiesConfiguration {
    UndiesConfiguration() {}

    @Bean
    Renderer undiesRenderer(
            ObjectProvider<UndiesSettingsCustomizer> customizers,
            ObjectProvider<ObservationRegistry> observations,
            BeanFactory beans) {
        UndiesSettings settings = new UndiesSettings();
        customizers.orderedStream().forEach(customizer -> customizer.customize(settings));
        return new Renderer(settings.toConfig(), observations.getIfUnique(() -> ObservationRegistry.NOOP), beans);
    }

    @Bean
    ViewCatalog undiesViews(ConfigurableListableBeanFactory beans, Renderer renderer) {
        return new ViewCatalog(beans, renderer.config(), () -> {
            List<ViewBean> views = new ArrayList<>();
            for (String bean : beans.getBeanNamesForAnnotation(UndiesView.class)) {
                UndiesView view = requireNonNull(beans.findAnnotationOnBean(bean, UndiesView.class));
                // A scoped view is there twice: as its proxy, and as the target behind that.
                if (!bean.startsWith("scopedTarget.")) {
                    Arrays.stream(view.value())
                            .forEach(name -> views.add(new ViewBean(
                                    bean, name, view.fileName(), view.contentType(), view.formatParameter())));
                }
            }
            return views;
        });
    }

    @Bean
    UndiesViewResolver undiesViewResolver(ViewCatalog views, Renderer renderer) {
        return new UndiesViewResolver(views, renderer);
    }

    @Bean
    Web undiesWeb() {
        return new Web();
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
