package dev.undies.spring.autoconfigure;

import dev.undies.spring.internal.ViewCatalog;
import org.springframework.boot.autoconfigure.template.TemplateAvailabilityProvider;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.core.env.Environment;
import org.springframework.core.io.ResourceLoader;

/** Tells Boot which views exist, so that it uses {@code error/404}, {@code error/5xx} and {@code index}. */
final class ViewAvailability implements TemplateAvailabilityProvider {
    @Override
    public boolean isTemplateAvailable(
            String view, Environment environment, ClassLoader classLoader, ResourceLoader loader) {
        // Boot also asks while it still reads the configuration, when no bean may be created.
        return loader instanceof ConfigurableApplicationContext context
                && context.getBeanFactory().isConfigurationFrozen()
                && context.getBeanProvider(ViewCatalog.class).stream()
                        .anyMatch(catalog -> !catalog.find(view).isEmpty());
    }
}
