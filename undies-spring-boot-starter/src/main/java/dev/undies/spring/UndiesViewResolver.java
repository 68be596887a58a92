package dev.undies.spring;

import dev.undies.spring.internal.Renderer;
import dev.undies.spring.internal.ViewCatalog;
import dev.undies.spring.internal.ViewTemplate;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.springframework.core.Ordered;
import org.springframework.web.servlet.View;
import org.springframework.web.servlet.ViewResolver;

/**
 * Resolves the names of {@link UndiesView}s, and {@code "name :: fragment"}. Any other name is left to the resolvers after
 * it. {@link UndiesConfiguration} provides the bean.
 */
public final class UndiesViewResolver implements ViewResolver, Ordered {

    private final ViewCatalog catalog;
    private final Renderer renderer;

    UndiesViewResolver(ViewCatalog catalog, Renderer renderer) {
        this.catalog = catalog;
        this.renderer = renderer;
    }

    @Override
    public @Nullable View resolveViewName(String viewName, Locale locale) {
        ViewName name = ViewName.of(viewName);
        List<ViewTemplate> templates = catalog.find(name.view());
        return templates.isEmpty() ? null : new TemplateView(name.view(), name.fragment(), templates, renderer);
    }

    /** Returns a place ahead of Boot's own resolvers, so that an Undies view wins over theirs of the same name. */
    @Override
    public int getOrder() {
        return Ordered.LOWEST_PRECEDENCE - 20;
    }
}
