package dev.undies.spring.autoconfigure;

import static java.util.Objects.requireNonNullElse;

import dev.undies.template.Layout;
import dev.undies.template.Template;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.annotation.Autowired;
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
import org.springframework.util.ReflectionUtils;

/**
 * Brings the views, partials and layouts, and the plain components that they need, into a {@code @WebMvcTest}, whose component scan leaves them out. They are lazy,
 * so a test needs mocks only for the views that it renders.
 */
@AutoConfiguration
final class TestSliceAutoConfiguration {
    @Bean
    static BeanDefinitionRegistryPostProcessor undiesSliceScan(ApplicationContext context) {
        return registry -> {
            if (registry instanceof ConfigurableListableBeanFactory beans && AutoConfigurationPackages.has(beans)) {
                String[] packages = AutoConfigurationPackages.get(beans).toArray(String[]::new);
                Set<String> known = new HashSet<>(List.of(registry.getBeanDefinitionNames()));
                TypeFilter wanted = anyOf(Set.of(Template.class, Layout.class));
                while (scanner(registry, beans, context, wanted).scan(packages) > 0) {
                    TypeFilter needed = anyOf(missingFor(
                            beans,
                            Stream.of(registry.getBeanDefinitionNames())
                                    .filter(known::add)
                                    .toList()));
                    // A service or a repository is the test's to mock.
                    wanted = (type, types) -> type.getAnnotationMetadata().hasAnnotation(Component.class.getName())
                            && needed.match(type, types);
                }
            }
        };
    }

    private static ClassPathBeanDefinitionScanner scanner(
            BeanDefinitionRegistry registry,
            ConfigurableListableBeanFactory beans,
            ApplicationContext context,
            TypeFilter wanted) {
        Set<@Nullable String> present = new HashSet<>();
        Arrays.stream(registry.getBeanDefinitionNames())
                .map(registry::getBeanDefinition)
                .map(BeanDefinition::getBeanClassName)
                .forEach(present::add);
        TypeFilter component = new AnnotationTypeFilter(Component.class);

        ClassPathBeanDefinitionScanner scanner =
                new ClassPathBeanDefinitionScanner(registry, false, context.getEnvironment(), context);
        scanner.getBeanDefinitionDefaults().setLazyInit(true);
        scanner.addIncludeFilter((type, types) -> component.match(type, types) && wanted.match(type, types));
        scanner.addExcludeFilter(
                (type, types) -> present.contains(type.getClassMetadata().getClassName()));
        // Of Boot's filters, only the one that hides the classes inside other tests still applies.
        beans.getBeansOfType(TypeExcludeFilter.class, false, false).values().stream()
                .filter(filter -> filter.getClass().getSimpleName().equals("TestTypeExcludeFilter"))
                .forEach(scanner::addExcludeFilter);
        return scanner;
    }

    /** The types that these beans have injected, and that no bean has. */
    private static Set<Class<?>> missingFor(ConfigurableListableBeanFactory beans, List<String> names) {
        Set<Class<?>> missing = new HashSet<>();
        for (String name : names) {
            Class<?> type = requireNonNullElse(beans.getType(name, false), Object.class);
            Stream.of(type.getDeclaredConstructors())
                    .forEach(constructor -> missing.addAll(List.of(constructor.getParameterTypes())));
            ReflectionUtils.doWithFields(
                    type, field -> missing.add(field.getType()), field -> field.isAnnotationPresent(Autowired.class));
            ReflectionUtils.doWithMethods(
                    type,
                    method -> missing.addAll(List.of(method.getParameterTypes())),
                    method -> method.isAnnotationPresent(Autowired.class));
        }
        missing.removeIf(type -> beans.getBeanNamesForType(type, true, false).length > 0);
        return missing;
    }

    private static TypeFilter anyOf(Set<Class<?>> wanted) {
        List<AssignableTypeFilter> filters =
                wanted.stream().map(AssignableTypeFilter::new).toList();
        return (type, types) -> {
            for (TypeFilter filter : filters) {
                if (filter.match(type, types)) {
                    return true;
                }
            }
            return false;
        };
    }
}
