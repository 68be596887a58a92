package dev.undies.spring.internal;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import org.apache.commons.logging.LogFactory;
import org.jspecify.annotations.Nullable;
import org.springframework.core.log.LogFormatUtils;
import org.springframework.web.servlet.HandlerInterceptor;
import org.springframework.web.servlet.ModelAndView;

/**
 * Explains the 404 that a mistyped view name gives. Boot's last resolver takes any name and forwards to it, so only the
 * outcome tells a mistake from another technology's view.
 */
public final class UnknownViews implements HandlerInterceptor {
    private static final String ATTRIBUTE = UnknownViews.class.getName();

    private final ViewCatalog catalog;

    public UnknownViews(ViewCatalog catalog) {
        this.catalog = catalog;
    }

    @Override
    public void postHandle(
            HttpServletRequest request, HttpServletResponse response, Object handler, @Nullable ModelAndView result) {
        if (result != null && result.getStatus() == null && response.getStatus() == HttpServletResponse.SC_OK) {
            request.setAttribute(ATTRIBUTE, result.getViewName());
        }
    }

    @Override
    public void afterCompletion(
            HttpServletRequest request, HttpServletResponse response, Object handler, @Nullable Exception failure) {
        if (response.getStatus() == HttpServletResponse.SC_NOT_FOUND
                && request.getAttribute(ATTRIBUTE) instanceof String name) {
            request.removeAttribute(ATTRIBUTE);
            if (!name.contains(":") && catalog.find(name).isEmpty()) {
                LogFactory.getLog(UnknownViews.class)
                        .warn("The view " + LogFormatUtils.formatValue(name, true) + " was not found. If it is meant "
                                + "for Undies, mark a template with @UndiesView of that name; the names are "
                                + catalog.names() + ".");
            }
        }
    }
}
