package dev.undies.spring;

import dev.undies.spring.internal.Transfer;
import jakarta.servlet.Filter;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.ServletRequest;
import jakarta.servlet.ServletResponse;
import java.io.IOException;

/**
 * Keeps the container's error page from being appended to a document that failed after its first bytes. It leaves every
 * other response alone. Boot registers it by itself; without Boot, map it to {@code /*} for the {@code ERROR} and {@code
 * INCLUDE} dispatches.
 */
public final class UndiesErrorFilter implements Filter {
    /** Needs no configuration. */
    public UndiesErrorFilter() {}

    @Override
    public void doFilter(ServletRequest request, ServletResponse response, FilterChain chain)
            throws IOException, ServletException {
        if (!Transfer.hasFailed(request)) {
            chain.doFilter(request, response);
        }
    }
}
