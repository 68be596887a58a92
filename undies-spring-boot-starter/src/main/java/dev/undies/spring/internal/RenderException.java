package dev.undies.spring.internal;

import java.io.IOException;
import java.util.Objects;
import java.util.concurrent.TimeoutException;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A view or download failed in a way that its own exception would not explain. */
final class RenderException extends RuntimeException {
    private static final long serialVersionUID = 1;

    RenderException(String message, @Nullable Throwable cause) {
        super(message, cause);
    }

    /** Keeps the failure in the stack trace, but out of the chain of causes, which Spring and Jetty search. */
    static RenderException suppressing(String message, Throwable failure) {
        RenderException exception = new RenderException(message, null);
        exception.addSuppressed(failure);
        return exception;
    }

    /** Of a chain that holds an I/O error or a timeout, Jetty logs only that, without our message. */
    static RenderException forContainerLog(String message, Throwable failure) {
        boolean wouldBeCut = Stream.iterate(failure, Objects::nonNull, Throwable::getCause)
                .limit(100)
                .anyMatch(cause -> cause instanceof IOException || cause instanceof TimeoutException);
        return wouldBeCut ? suppressing(message, failure) : new RenderException(message, failure);
    }
}
