package dev.undies.spring.internal;

import org.jspecify.annotations.Nullable;

/** A view or download failed in a way that its own exception would not explain. */
final class RenderException extends RuntimeException {
    private static final long serialVersionUID = 1;

    RenderException(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
