package dev.undies.spring;

import static java.util.Objects.requireNonNull;

import dev.undies.spring.internal.Config;
import dev.undies.spring.internal.JacksonMappers;
import dev.undies.spring.internal.Surroundings;
import dev.undies.spring.internal.ViewBean;
import dev.undies.spring.internal.ViewCatalog;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.springframework.beans.factory.BeanFactory;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.beans.factory.support.BeanDefinitionRegistryPostProcessor;
import org.springframework.context.ApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.ConditionContext;
import org.springframework.context.annotation.Conditional;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.type.AnnotatedTypeMetadata;
import org.springframework.util.function.SingletonSupplier;

/** What views need with or without a web server. */
@Configuration(proxyBeanMethods = false)
final class RenderingConfiguration {
    @Bean
    Config undiesConfig(ObjectProvider<UndiesSettingsCustomizer> customizers, ApplicationContext context) {
        UndiesSettings settings = new UndiesSettings(context);
        customizers.orderedStream().forEach(customizer -> customizer.customize(settings));
        return settings.toConfig();
    }

    @Bean
    ViewCatalog undiesViews(ConfigurableListableBeanFactory beans, Config config) {
        return new ViewCatalog(beans, config, () -> {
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
    ViewRenderer undiesViewRenderer(ViewCatalog views, Config config, BeanFactory beans) {
        return new ViewRenderer(
                views,
                config,
                SingletonSupplier.of(() -> Optional.ofNullable(JacksonMappers.find(beans)))::obtain,
                null);
    }

    /** Spring inspects the methods of a bean that it creates, and one of these names the servlet API, which may be absent. */
    @Bean
    static BeanDefinitionRegistryPostProcessor undiesWebWithoutMvc(ApplicationContext context) {
        return registry -> {
            if (!Surroundings.HAS_MVC && registry instanceof ConfigurableListableBeanFactory beans) {
                beans.registerSingleton("undiesWeb", new Web(context, () -> beans.getBean(Config.class)));
            }
        };
    }

    @Configuration(proxyBeanMethods = false)
    @Conditional(HasMvc.class)
    static class WithMvc {
        @Bean
        Web undiesWeb(ApplicationContext context, ObjectProvider<Config> config) {
            return new Web(context, config::getObject);
        }
    }

    static class HasMvc implements org.springframework.context.annotation.Condition {
        @Override
        public boolean matches(ConditionContext context, AnnotatedTypeMetadata metadata) {
            return Surroundings.HAS_MVC;
        }
    }
}
