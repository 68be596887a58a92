package dev.undies.spring.autoconfigure;

import dev.undies.template.Layout;
import dev.undies.template.Template;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.config.BeanDefinition;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.beans.factory.support.BeanDefinitionRegistry;
import org.springframework.beans.factory.support.BeanDefinitionRegistryPostProcessor;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.AutoConfigurationPackages;
import org.springframework.boot.context.TypeExcludeFilter;
import org.springframework.context.ApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.ClassPathBeanDefinitionScanner;
import org.springframework.core.type.filter.AnnotationTypeFilter;
import org.springframework.core.type.filter.AssignableTypeFilter;
import org.springframework.core.type.filter.TypeFilter;
import org.springframework.stereotype.Component;

/**
 * Brings the views, partials and layouts into a {@code @WebMvcTest}, whose component scan leaves them out. They are lazy,
 * so a test needs mocks only for the views that it renders.
 */
@AutoConfiguration
final class TestSliceAutoConfiguration {
    @Bean
    static BeanDefinitionRegistryPostProcessor undiesSliceScan(ApplicationContext context) {
        return registry -> {
            if (registry instanceof ConfigurableListableBeanFactory beans && AutoConfigurationPackages.has(beans)) {
                scanner(registry, beans, context)
                        .scan(AutoConfigurationPackages.get(beans).toArray(String[]::new));
            }
        };
    }

    private static ClassPathBeanDefinitionScanner scanner(
            BeanDefinitionRegistry registry, ConfigurableListableBeanFactory beans, ApplicationContext context) {
        Set<@Nullable String> present = new HashSet<>();
        Arrays.stream(registry.getBeanDefinitionNames())
                .map(registry::getBeanDefinition)
                .map(BeanDefinition::getBeanClassName)
                .forEach(present::add);
        TypeFilter component = new AnnotationTypeFilter(Component.class);
        TypeFilter template = new AssignableTypeFilter(Template.class);
        TypeFilter layout = new AssignableTypeFilter(Layout.class);
        ClassPathBeanDefinitionScanner scanner =
                new ClassPathBeanDefinitionScanner(registry, false, context.getEnvironment(), context);
        scanner.getBeanDefinitionDefaults().setLazyInit(true);
        scanner.addIncludeFilter((type, types) ->
                component.match(type, types) && (template.match(type, types) || layout.match(type, types)));
        scanner.addExcludeFilter(
                (type, types) -> present.contains(type.getClassMetadata().getClassName()));
        // Of Boot's filters, only the one that hides the classes inside other tests still applies.
        beans.getBeansOfType(TypeExcludeFilter.class, false, false).values().stream()
                .filter(filter -> filter.getClass().getSimpleName().equals("TestTypeExcludeFilter"))
                .forEach(scanner::addExcludeFilter);
        return scanner;
    }
}
