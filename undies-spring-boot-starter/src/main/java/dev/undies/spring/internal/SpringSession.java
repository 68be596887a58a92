package dev.undies.spring.internal;

import jakarta.servlet.ServletResponse;
import jakarta.servlet.ServletResponseWrapper;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.servlet.http.HttpServletResponseWrapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import org.jspecify.annotations.Nullable;

/**
 * Spring Session saves the session when the response is committed. By then a source holds a connection, and waiting for a
 * second one deadlocks the pool as soon as there are as many slow pages as connections. So the session is saved before.
 */
record SpringSession(ServletResponseWrapper wrapper) {
    /** Null unless Spring Session handles this request. */
    static @Nullable SpringSession of(HttpServletResponse response) {
        ServletResponseWrapper wrapper = Placement.wrapperIn(response, "org.springframework.session.");
        return wrapper == null ? null : new SpringSession(wrapper);
    }

    /** Shows the wrapper a flush that goes no further. It saves, sets its cookie, and does neither at the real commit. */
    void saveNow(HttpServletRequest request) {
        if (request.getSession(false) == null) {
            return;
        }
        ServletResponse below = wrapper.getResponse();
        wrapper.setResponse(new HttpServletResponseWrapper((HttpServletResponse) below) {
            @Override
            public void flushBuffer() {}
        });
        try {
            wrapper.flushBuffer();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } finally {
            wrapper.setResponse(below);
        }
    }
}
